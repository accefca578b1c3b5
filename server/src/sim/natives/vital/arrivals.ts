import { ONE, toX01, U, X, Z, ZERO } from './logic';

/**
 * When an output would take each level because of its inputs, and when it last headed for '0' and for '1'. A level that
 * the inputs do not give is at infinity. Times are on the gate's own clock, where 0 is never ahead.
 */
export type Arrival = readonly [low: number, high: number, unknown: number, lastLow: number, lastHigh: number];

export const [LOW, HIGH, UNKNOWN, LAST_LOW, LAST_HIGH] = [0, 1, 2, 3, 4] as const;

const NO_ARRIVAL: Arrival = [Infinity, Infinity, 0, 0, 0];
const DONT_CARE = 8;

/** The earlier of the times that are not past, or 0. */
export function firstAhead(a: number, b: number, now: number): number {
  if (a >= now) return b < now || a <= b ? a : b;
  return b >= now ? b : 0;
}

export function not(a: Arrival): Arrival {
  return [a[HIGH], a[LOW], a[UNKNOWN], a[LAST_HIGH], a[LAST_LOW]];
}

export function and(a: Arrival, b: Arrival, now: number): Arrival {
  return [
    Math.min(a[LOW], b[LOW]),
    Math.max(a[HIGH], b[HIGH]),
    firstAhead(a[UNKNOWN], b[UNKNOWN], now),
    firstAhead(a[LAST_LOW], b[LAST_LOW], now),
    Math.max(a[LAST_HIGH], b[LAST_HIGH]),
  ];
}

export function or(a: Arrival, b: Arrival, now: number): Arrival {
  return [
    Math.max(a[LOW], b[LOW]),
    Math.min(a[HIGH], b[HIGH]),
    firstAhead(a[UNKNOWN], b[UNKNOWN], now),
    Math.max(a[LAST_LOW], b[LAST_LOW]),
    firstAhead(a[LAST_HIGH], b[LAST_HIGH], now),
  ];
}

/** The arrivals through a path that does not invert, and through one that does. */
export interface Paths {
  readonly straight: Arrival;
  readonly inverted: Arrival;
}

export function odd(a: Arrival, aInverted: Arrival, b: Arrival, bInverted: Arrival, now: number): Arrival {
  const times = and(not(and(aInverted, bInverted, now)), or(a, b, now), now);
  const unknown = Math.max(a[UNKNOWN], b[UNKNOWN], aInverted[UNKNOWN], bInverted[UNKNOWN]);
  return [times[LOW], times[HIGH], unknown, times[LAST_LOW], times[LAST_HIGH]];
}

function moved(path: Arrival, oldLevel: number, level: number, rise: number, fall: number): Arrival {
  if (level === ONE) return [Infinity, rise, rise, path[LAST_LOW], rise];
  if (level === ZERO) return [fall, Infinity, fall, fall, path[LAST_HIGH]];
  const unknown = oldLevel === ZERO ? rise : oldLevel === ONE ? fall : Math.min(rise, fall);
  return [Infinity, Infinity, unknown, path[LAST_LOW], path[LAST_HIGH]];
}

/** Whether a change from one metavalue to another counts as an edge. */
function isUnknownEdge(old: number, value: number): boolean {
  return old === U || value === U || value === Z || (old === Z && value !== X);
}

/** An input of a gate, with its effect on the output. */
export class Input implements Paths {
  last = DONT_CARE;
  straight = NO_ARRIVAL;
  inverted = NO_ARRIVAL;

  /** Whether a new value is an edge. */
  isEdge(value: number): boolean {
    const { last } = this;
    const level = toX01(value);
    return value !== last && (level !== toX01(last) || (level === X && isUnknownEdge(last, value)));
  }

  /** Notes a value. The times are when its rise and its fall would arrive, through each of the two paths. */
  follow(value: number, rise: number, fall: number, invertedRise = fall, invertedFall = rise): void {
    if (this.isEdge(value)) {
      const old = toX01(this.last);
      this.straight = moved(this.straight, old, toX01(value), rise, fall);
      this.inverted = moved(this.inverted, old, toX01(value), invertedRise, invertedFall);
    }
    this.last = value;
  }

  /** Follows the gate's clock when that is set back. */
  shift(by: number): void {
    const shifted = (path: Arrival): Arrival => path.map((time) => time - by) as unknown as Arrival;
    [this.straight, this.inverted] = [shifted(this.straight), shifted(this.inverted)];
  }
}
