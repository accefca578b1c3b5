import type { Generics } from './instance';

const SETUPS = ['tsetup', 'trecovery'];
const HOLDS = ['thold', 'tremoval'];

/**
 * VITAL's negative constraint calculation. A negative setup time delays the clock inside the model (`ticd`), and a
 * negative hold time the data (`tisd`). The other constraints and the path delays then make up for those delays.
 * Whatever is negative after that becomes zero; the names of those generics are returned.
 */
export function removeNegativeTimes(generics: Generics): string[] {
  if (![...generics.changed.values()].some((values) => values.some((value) => value < 0n))) return [];
  const setups = generics.withPrefix(...SETUPS);
  const holds = generics.withPrefix(...HOLDS);
  const paths = generics.withPrefix('tpd');

  for (const { name, ports } of generics.withPrefix('ticd')) {
    const clocked = ({ ports: [, clock] }: { ports: string[] }): boolean => clock === ports[0];
    absorb(generics, name, setups.filter(clocked), 'second');
    for (const setup of setups.filter(clocked)) shift(generics, setup.name, name, 1n, 'second');
    for (const hold of holds.filter(clocked)) shift(generics, hold.name, name, -1n, 'second');
    for (const path of paths) if (path.ports[0] === ports[0]) shift(generics, path.name, name, -1n, 'first');
  }

  const adjusted = new Set<string>();
  const biased = generics.withPrefix('tbpd');
  for (const { name } of biased) copyPathDelay(generics, name, paths);
  for (const { name, ports } of generics.withPrefix('tisd')) {
    const checked = (check: { ports: string[] }): boolean => check.ports.join() === ports.join();
    absorb(generics, name, holds.filter(checked), 'first');
    for (const setup of setups.filter(checked)) shift(generics, setup.name, name, -1n, 'first');
    for (const hold of holds.filter(checked)) shift(generics, hold.name, name, 1n, 'first');
    // A signal that is delayed for several clocks has a biased path delay for each.
    const ownPaths = biased.filter((path) => path.ports[0] === ports[0]);
    for (const path of ownPaths)
      if (`${path.name}_`.startsWith(`tbpd_${path.ports.join('_')}_${ports[1]}_`))
        shift(generics, path.name, name, -1n, 'first');
    for (const path of paths) {
      if (path.ports[0] !== ports[0] || adjusted.has(path.name)) continue;
      if (ownPaths.some((own) => own.ports[1] === path.ports[1])) continue;
      shift(generics, path.name, name, -1n, 'first');
      adjusted.add(path.name);
    }
  }

  const negative = [...generics.changed].filter(([, values]) => values.some((value) => value < 0n));
  for (const [, values] of negative) values.forEach((value, index) => (values[index] = value < 0n ? 0n : value));
  return negative.map(([name]) => name);
}

/** Which of a generic's two ports an internal delay is on. */
type Side = 'first' | 'second';

/** The element of an internal delay, of which a bus has one for each bit, that goes with a time of another generic. */
function elementFor(generics: Generics, delay: string, other: string, index: number, side: Side): number {
  const count = generics.read(delay).length;
  if (side === 'second') return Math.floor(index / generics.transitions(other)) % count;
  return Math.floor((index * count) / generics.read(other).length);
}

/** Sets an internal delay to just what makes the constraints zero or more. */
function absorb(generics: Generics, delay: string, constraints: readonly { name: string }[], side: Side): void {
  const values = generics.edit(delay).fill(0n);
  for (const { name } of constraints)
    generics.read(name).forEach((value, index) => {
      const at = elementFor(generics, delay, name, index, side);
      if (-value > values[at]) values[at] = -value;
    });
}

function shift(generics: Generics, name: string, delay: string, sign: bigint, side: Side): void {
  const delays = generics.read(delay);
  if (delays.every((value) => value === 0n)) return;
  const values = generics.edit(name);
  values.forEach((_, index) => (values[index] += sign * delays[elementFor(generics, delay, name, index, side)]));
}

/** `tbpd_IN_OUT_CLOCK[_SUFFIX]` starts from `tpd_IN_OUT[_SUFFIX]`. */
function copyPathDelay(generics: Generics, biased: string, paths: readonly { name: string; ports: string[] }[]): void {
  const path = paths.findLast(({ name, ports }) => {
    const stem = ports.join('_');
    return biased.startsWith(`tbpd_${stem}_`) && biased.endsWith(name.slice(`tpd_${stem}`.length));
  });
  const values = generics.edit(biased);
  if (path)
    generics
      .read(path.name)
      .slice(0, values.length)
      .forEach((value, index) => (values[index] = value));
}
