import { printSource } from '../../semantics';
import type { Location } from '../../syntax';

const texts = new WeakMap<Location, () => Location>();

/** For a construct that does not read as the place where it stands, such as one from the body of a call. */
export function setText(construct: Location, text: () => Location): void {
  texts.set(construct, text);
}

/** As `printSource`, also for what comes from an inlined call. */
export function textOf(construct: Location, limit?: number): string {
  return printSource(texts.get(construct)?.() ?? construct, limit);
}

export function sameName(a: Location, b: Location): boolean {
  return textOf(a, Infinity).toLowerCase() === textOf(b, Infinity).toLowerCase();
}
