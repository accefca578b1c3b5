import type { Location } from '../../syntax';
import type { Choice, Scalar, Type } from '../model';
import { distance, evaluateChoice, highOf, isNullRange, lowOf, offset, printValue, type Bounds } from '../static';
import type { Place } from './place';
import { listed, relatedPlace } from '../wording';

export interface Interval {
  readonly low: Scalar;
  readonly high: Scalar;
}

export interface PlacedInterval extends Interval {
  readonly at: Location;
}

export function locationOf(choice: Choice): Location {
  return choice.kind === 'value' ? choice.value : choice.kind === 'range' ? choice.range : choice;
}

export function printIntervals(intervals: readonly Interval[], type: Type): string {
  return listed(
    intervals.flatMap(({ low, high }) => {
      const length = distance(low, high) + 1;
      if (length > (type.kind === 'enumeration' ? 4 : 1))
        return `${printValue(low, type)} to ${printValue(high, type)}`;
      return Array.from({ length }, (_, i) => printValue(offset(low, i), type));
    }),
  );
}

/** `others` stands alone, and last. Gives whether there is one. */
export function checkOthers(alternatives: readonly { readonly choices: readonly Choice[] }[], place: Place): boolean {
  let found = false;
  alternatives.forEach(({ choices }, i) => {
    const others = choices.find((choice) => choice.kind === 'others');
    if (!others || found) return;
    found = true;
    if (choices.length > 1)
      place.findings.error('misplaced-others', others, 'others must be the only choice of its list');
    else if (i < alternatives.length - 1) place.findings.error('misplaced-others', others, 'others must come last');
  });
  return found;
}

/** The values of the choices but `others`, lowest first; nothing if any is not known. */
export function intervalsOf(choices: readonly Choice[]): PlacedInterval[] | undefined {
  const intervals: PlacedInterval[] = [];
  for (const choice of choices) {
    if (choice.kind === 'others') continue;
    const bounds = evaluateChoice(choice);
    if (!bounds) return undefined;
    if (!isNullRange(bounds)) intervals.push({ low: lowOf(bounds), high: highOf(bounds), at: locationOf(choice) });
  }
  return intervals.sort((a, b) => (a.low < b.low ? -1 : a.low > b.low ? 1 : 0));
}

export function reportDuplicate(one: Location, other: Location, value: string, place: Place): void {
  const [first, second] = one.start < other.start ? [one, other] : [other, one];
  place.findings.error(
    'duplicate-choice',
    second,
    `${value} already has a choice`,
    relatedPlace(first, 'the first choice'),
  );
}

/** Gives whether no value is chosen twice. */
export function checkDisjoint(sorted: readonly PlacedInterval[], type: Type, place: Place): boolean {
  let disjoint = true;
  let furthest: PlacedInterval | undefined;
  for (const interval of sorted) {
    if (furthest && interval.low <= furthest.high) {
      reportDuplicate(furthest.at, interval.at, printValue(interval.low, type), place);
      disjoint = false;
    }
    if (!furthest || interval.high > furthest.high) furthest = interval;
  }
  return disjoint;
}

/** The parts of a range that no interval covers. */
export function gapsIn(sorted: readonly Interval[], bounds: Bounds): Interval[] {
  const gaps: Interval[] = [];
  const last = highOf(bounds);
  let next = lowOf(bounds);
  for (const { low, high } of sorted) {
    if (low > next && next <= last) gaps.push({ low: next, high: low > last ? last : offset(low, -1) });
    if (high >= next) next = offset(high, 1);
  }
  return next <= last ? [...gaps, { low: next, high: last }] : gaps;
}

export function firstOutside(intervals: readonly PlacedInterval[], bounds: Bounds): PlacedInterval | undefined {
  return intervals.find(({ low, high }) => low < lowOf(bounds) || high > highOf(bounds));
}
