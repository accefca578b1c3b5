import type { Scalar } from '../../semantics';
import { fail } from '../runtime/errors';
import type { Outside } from '../runtime/outside';
import { round } from '../runtime/scalars';
import { fromText } from '../runtime/text';
import type { Native, NativePackage } from './native';

/** A TIME_RECORD: microsecond, second, minute, hour, day, month, year, weekday and day of the year. */
type TimeRecord = number[];

/** Whole seconds since the epoch, and microseconds. One double cannot hold both for every year. */
type Moment = readonly [seconds: number, microseconds: number];

const MILLION = 1e6;
const MILLISECONDS_IN_A_DAY = 86_400_000;

function moved([seconds, microseconds]: Moment, by: number): Moment {
  const sum = microseconds + Math.round((by - Math.trunc(by)) * MILLION);
  const carry = Math.floor(sum / MILLION);
  return [seconds + Math.trunc(by) + carry, sum - carry * MILLION];
}

function present({ wallClock }: Outside): Moment {
  return moved([0, 0], wallClock() / 1000);
}

type Zone = Outside['zoneAt'];

const UTC: Zone = () => 0;

function toRecord([seconds, microseconds]: Moment, zoneAt: Zone): TimeRecord {
  const date = new Date((seconds + zoneAt(seconds)) * 1000);
  const year = date.getUTCFullYear();
  if (!(year >= 1 && year <= 4095)) fail('the date is outside the years 1 to 4095');
  const day = Math.floor((date.getTime() - new Date(0).setUTCFullYear(year)) / MILLISECONDS_IN_A_DAY);
  const clock = [microseconds, date.getUTCSeconds(), date.getUTCMinutes(), date.getUTCHours()];
  return [...clock, date.getUTCDate(), date.getUTCMonth(), year, date.getUTCDay(), day];
}

function toMoment([microseconds, second, minute, hour, day, month, year]: TimeRecord, zoneAt: Zone): Moment {
  const seconds = new Date(0).setUTCFullYear(year, month, day) / 1000 + 3600 * hour + 60 * minute + second;
  return [seconds - zoneAt(seconds - zoneAt(seconds)), microseconds];
}

/** LOCALTIME or GMTIME: of the present, of seconds since the epoch, or of a date in the other zone. */
function dateIn(local: boolean): Native {
  return (_, { files: { outside } }) => {
    const [own, other] = local ? [outside.zoneAt, UTC] : [UTC, outside.zoneAt];
    return (from?: number | TimeRecord) =>
      toRecord(
        Array.isArray(from) ? toMoment(from, other) : from === undefined ? present(outside) : moved([0, 0], from),
        own,
      );
  };
}

function difference(a: Moment, b: Moment): number {
  return a[0] - b[0] + (a[1] - b[1]) / MILLION;
}

/** Dates have no zone, so their arithmetic knows no summer time. */
function arithmetic(sign: number): Native {
  return () => (a: number | TimeRecord, b: number | TimeRecord) => {
    if (Array.isArray(a) && Array.isArray(b)) return difference(toMoment(a, UTC), toMoment(b, UTC));
    const [date, seconds] = (Array.isArray(a) ? [a, b] : [b, a]) as [TimeRecord, number];
    return toRecord(moved(toMoment(date, UTC), sign * seconds), UTC);
  };
}

export function dateImage(
  [microseconds, second, minute, hour, day, month, year]: TimeRecord,
  digits: number,
): number[] {
  const padded = (value: number, width = 2): string => String(value).padStart(width, '0');
  const fraction = digits > 0 ? `.${padded(microseconds, 6).slice(0, digits)}` : '';
  return fromText(
    `${padded(year, 4)}-${padded(month + 1)}-${padded(day)}T${padded(hour)}:${padded(minute)}:${padded(second)}${fraction}`,
  );
}

const FEMTOSECONDS_IN_A_SECOND = 1e15;

export const CALENDAR: NativePackage = {
  localtime: dateIn(true),
  gmtime: dateIn(false),
  epoch:
    (_, { files: { outside } }) =>
    (date?: TimeRecord) =>
      difference(date ? toMoment(date, outside.zoneAt) : present(outside), [0, 0]),
  '"+"': arithmetic(1),
  '"-"': arithmetic(-1),
  time_to_seconds: () => (time: Scalar) => Number(time) / FEMTOSECONDS_IN_A_SECOND,
  seconds_to_time: () => (seconds: number) => round(seconds * FEMTOSECONDS_IN_A_SECOND),
};
