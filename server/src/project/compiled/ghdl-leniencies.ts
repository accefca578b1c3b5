import { LENIENCIES, type LeniencyName, type Relaxed } from '../../semantics';

/** What GHDL accepts under any standard. The order of units counts only for `-a`, where a later one is not there yet. */
const ALWAYS: readonly LeniencyName[] = ['attribute-in-package-body', 'impure-actual', 'unit-order'];

/** What its default, `--std=93c`, accepts too. */
const BY_DEFAULT: readonly LeniencyName[] = [
  'attribute-of-unit',
  'file-as-variable',
  'file-of-other-standard',
  'impure-function',
  'operations-of-used-type',
  'own-name-in-declaration',
  'resolution-profile',
  'unbounded-others',
];

/** `-frelaxed` accepts more with each release of GHDL, but never another standard or a unit that is not there. */
const NEVER: readonly string[] = ['other-standard', 'vendor-primitive'] satisfies LeniencyName[];

export function ghdlLeniencies(level: 'strict' | 'default' | 'relaxed'): Relaxed {
  if (level === 'relaxed') return new Set(Object.keys(LENIENCIES).filter((name) => !NEVER.includes(name)));
  return new Set(level === 'default' ? [...ALWAYS, ...BY_DEFAULT] : ALWAYS);
}
