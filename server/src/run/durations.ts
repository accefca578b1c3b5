import type { Time } from '../sim';

const FEMTOSECONDS: Readonly<Record<string, bigint | undefined>> = {
  fs: 1n,
  ps: 10n ** 3n,
  ns: 10n ** 6n,
  us: 10n ** 9n,
  ms: 10n ** 12n,
  s: 10n ** 15n,
  sec: 10n ** 15n,
  min: 60n * 10n ** 15n,
  h: 3600n * 10n ** 15n,
  hr: 3600n * 10n ** 15n,
};

/** Reads a time such as `10us` or `1.5 ms`, exactly. */
export function parseTime(text: string): Time | undefined {
  const [, whole, fraction = '', unit] =
    /^(\d+)(?:\.(\d+))?\s*([a-z]+)$/.exec(text.trim().toLowerCase().replaceAll('_', '')) ?? [];
  const scale = Object.hasOwn(FEMTOSECONDS, unit) ? FEMTOSECONDS[unit] : undefined;
  if (scale === undefined) return undefined;
  const time = (BigInt(whole + fraction) * scale) / 10n ** BigInt(fraction.length);
  if (time >= 2n ** 63n) return undefined;
  return time <= Number.MAX_SAFE_INTEGER ? Number(time) : time;
}

/** Reads a wall-clock duration such as `90s` or `10min`, as milliseconds. A bare number counts seconds. */
export function parseTimeout(text: string): number | undefined {
  if (text === 'none') return Infinity;
  const [, count, unit] = /^(\d+(?:\.\d+)?)\s*(ms|s|sec|min|h|hr)?$/.exec(text.trim()) ?? [];
  return Number(count) * Number((FEMTOSECONDS[unit ?? 's'] ?? 0n) / 10n ** 12n) || undefined;
}
