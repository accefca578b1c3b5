import type { LibraryFinder } from './finder';
import { osvvmComponentsFinder, osvvmFinder, vunitFinder } from './installed-vunit';
import { quartusFinder, xilinxFinder } from './vendor-libraries';

const FINDERS: readonly LibraryFinder[] = [
  vunitFinder,
  osvvmFinder,
  osvvmComponentsFinder,
  xilinxFinder,
  quartusFinder,
];

export function finderOf(library: string): LibraryFinder | undefined {
  return FINDERS.find(({ libraries }) => libraries.test(library));
}

/** How to get a missing library, if it is a known one. */
export function adviceOn(library: string): string | undefined {
  return finderOf(library)?.advice(library);
}
