import { formatPhysical, TIME_UNITS } from './image';
import { SEVERITY_LEVELS } from './reports';
import type { Time } from './time';

/** `{r}`, `{S:>8}` or `{t:.ns}`: a variable, with a fill and an alignment, a width and a unit. */
const FIELD = /\{([sSrti])(?::(?:(.)?([<>^]))?(\d{1,4})?(?:\.(fs|ps|ns|us|ms|sec|min|hr))?)?\}/g;

function aligned(text: string, fill: string, side: string, width: number): string {
  if (side === '^') return text.padStart((width + text.length) >> 1, fill).padEnd(width, fill);
  return side === '<' ? text.padEnd(width, fill) : text.padStart(width, fill);
}

/** What a design can ask and set about its reports, through STD.ENV. A severity is a position in SEVERITY_LEVEL. */
export class AssertionControl {
  readonly counts = SEVERITY_LEVELS.map(() => 0);
  readonly enabled = SEVERITY_LEVELS.map(() => true);
  readonly formats = SEVERITY_LEVELS.map(() => '{r}');
  /** Of a READ that fails. */
  readSeverity = SEVERITY_LEVELS.indexOf('error');

  /** Counts a report, unless those of its severity are turned off. */
  admit(severity: number): boolean {
    if (this.enabled[severity]) this.counts[severity]++;
    return this.enabled[severity];
  }

  /** Gives whether the format is valid. */
  setFormat(severity: number, format: string): boolean {
    const valid = !/[{}]/.test(
      format.replace(FIELD, (field, name, _fill, _side, _width, unit) => (unit && name !== 't' ? field : '')),
    );
    if (valid) this.formats[severity] = format;
    return valid;
  }

  formatted(severity: number, message: string, time: Time, path: string): string {
    if (this.formats[severity] === '{r}') return message;
    const level = SEVERITY_LEVELS[severity];
    const field = (
      _: string,
      name: string,
      fill = ' ',
      side = name === 't' ? '>' : '<',
      width = '0',
      unit = 'fs',
    ): string => {
      const t = `${formatPhysical(time, TIME_UNITS.get(unit) ?? 1n)} ${unit}`;
      return aligned({ s: level, S: level.toUpperCase(), r: message, i: path }[name] ?? t, fill, side, Number(width));
    };
    return this.formats[severity].replace(FIELD, field);
  }
}
