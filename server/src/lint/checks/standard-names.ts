import type { NamedEntity, Package } from '../../semantics';
import { cached, groupBy } from '../collections';
import { LintedFile } from '../linted-file';
import { libraryOf } from './units';
import { namesOf } from './unused';

const ALWAYS = [
  ['std', 'standard'],
  ['std', 'textio'],
  ['ieee', 'std_logic_1164'],
  ['ieee', 'numeric_std'],
  ['ieee', 'math_real'],
  ['ieee', 'math_complex'],
  ['ieee', 'vital_timing'],
  ['ieee', 'vital_primitives'],
];

const namesIn = cached((owner: Package): Map<string, NamedEntity[]> => {
  const names = owner.declarations.flatMap((item) => ('key' in item ? namesOf(item) : []));
  return groupBy([owner, ...names], ({ key }) => key);
});

const standardPackages = cached((file: LintedFile): Package[] => {
  const used = file.units.flatMap((unit) => [...unit.dependencies, ...(unit.primary?.dependencies ?? [])]);
  const units = [...ALWAYS.map(([library, key]) => file.target.design.primaryUnit(library, key)), ...used];
  return [
    ...new Set(units.flatMap((found) => (found?.builtIn && found.unit.kind === 'package' ? [found.unit] : []))),
  ].filter((found) => ['std', 'ieee'].includes(libraryOf(found)));
});

/** What has a name in the packages that STD and IEEE have in VHDL-93, and in the others that the file uses. */
export function standardNamesakes(file: LintedFile, key: string): NamedEntity[] {
  return standardPackages(file).flatMap((owner) => namesIn(owner).get(key) ?? []);
}
