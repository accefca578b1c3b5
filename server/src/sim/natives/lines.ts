import type { Pointer } from '../runtime/data';
import { requireSize } from '../runtime/lists';
import { withoutPrefix, withSuffix } from '../runtime/long-lines';
import { SEVERITY_LEVELS } from '../runtime/reports';
import { characterAt, textBetween, type Characters } from '../runtime/text';
import { lineCharacters, newLine, type NativeContext, type NativeFunction, type Reference } from './native';

export type Line = Reference<Pointer | null>;

/** Takes a value from the start of a line and tells whether there was one. */
export type Reader<Target> = (line: Line, target: Target) => boolean;

const SPACE = 32;
const NO_BREAK_SPACE = 160;
const TAB = 9;
const CR = 13;
/** The position of LEFT in SIDE. */
const LEFT = 1;
/** How much of a line an error message quotes. */
const QUOTED_LENGTH = 40;

export function isBlank(character: number): boolean {
  return character === SPACE || character === TAB || character === NO_BREAK_SPACE || character === CR;
}

/** The offset of the first character that is not blank. */
export function skipBlanks(text: Characters): number {
  let offset = 0;
  while (offset < text.length && isBlank(characterAt(text, offset))) offset++;
  return offset;
}

/** Removes the first `count` characters. */
export function discard(line: Line, count: number): void {
  if (line.value && count > 0) line.value = newLine(withoutPrefix(lineCharacters(line.value), count));
}

export function append(line: Line, text: string, justified: number, field: number): void {
  if (field > text.length) {
    requireSize(field);
    text = justified === LEFT ? text.padEnd(field) : text.padStart(field);
  }
  line.value = newLine(withSuffix(lineCharacters(line.value), text));
}

/** Both forms of a read procedure: with `good`, and with an error in its place. */
export function readProcedure<Target>(
  context: NativeContext,
  expected: (target: Target) => string,
  reader: Reader<Target>,
): NativeFunction {
  return (line: Line, target: Target, good?: Reference<number>): undefined => {
    if (good) {
      good.value = Number(reader(line, target));
      return;
    }
    const before = line.value;
    if (reader(line, target)) return;
    const start = textBetween(lineCharacters(before), 0, QUOTED_LENGTH);
    const found = start.length === 0 ? 'an empty line' : `"${start}"`;
    context.assertion(
      SEVERITY_LEVELS[context.assertions.readSeverity],
      `cannot read ${expected(target)} from ${found}`,
    );
  };
}
