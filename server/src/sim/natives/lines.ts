import { SEVERITY_LEVELS } from '../options';
import type { Pointer } from '../runtime/data';
import {
  lineCharacters,
  newLine,
  type NativeContext,
  type NativeFunction,
  type NativeValue,
  type Reference,
} from './native';

export type Line = Reference<Pointer | null>;

/** Takes a value from the start of a line and tells whether there was one. */
export type Reader<T extends NativeValue> = (line: Line, target: Reference<T>) => boolean;

const SPACE = 32;
const NO_BREAK_SPACE = 160;
const TAB = 9;
const CR = 13;
/** The position of LEFT in SIDE. */
const LEFT = 1;
/** How much of a line an error message quotes. */
const QUOTED_LENGTH = 40;
const SHORT_LINE = 100;

export function isBlank(character: number): boolean {
  return character === SPACE || character === TAB || character === NO_BREAK_SPACE || character === CR;
}

/** The offset of the first character that is not blank. */
export function skipBlanks(characters: readonly number[]): number {
  let offset = 0;
  while (offset < characters.length && isBlank(characters[offset])) offset++;
  return offset;
}

/** Lines change in place, so that building or reading a long one piece by piece takes linear time. */
function resized(line: Pointer): void {
  line.bounds = [1, lineCharacters(line).length, 1];
}

/** Removes the first `count` characters and gives them. */
export function consume(line: Line, count: number): number[] {
  if (!line.value) return [];
  const characters = lineCharacters(line.value);
  const taken = count === 1 ? [characters.shift() ?? 0] : characters.splice(0, count);
  resized(line.value);
  return taken;
}

/** As `consume`. For a short line, moving the rest is quicker than any of the engine's own operations. */
export function discard(line: Line, count: number): void {
  const characters = lineCharacters(line.value);
  if (!line.value || characters.length > SHORT_LINE) return void consume(line, count);
  for (let i = count; i < characters.length; i++) characters[i - count] = characters[i];
  for (let i = 0; i < count; i++) characters.pop();
  resized(line.value);
}

export function append(line: Line, text: readonly number[], justified: number, field: number): void {
  const pointer = (line.value ??= newLine([]));
  const characters = lineCharacters(pointer);
  const added = text === characters ? text.slice() : text;
  const pad = (): void => {
    for (let i = added.length; i < field; i++) characters.push(SPACE);
  };
  if (justified !== LEFT) pad();
  for (const character of added) characters.push(character);
  if (justified === LEFT) pad();
  resized(pointer);
}

/** Both forms of a read procedure: with `good`, and with an error in its place. */
export function readProcedure<T extends NativeValue>(
  context: NativeContext,
  expected: (value: T) => string,
  reader: Reader<T>,
): NativeFunction {
  return (line: Line, target: Reference<T>, good?: Reference<number>): undefined => {
    if (good) {
      good.value = Number(reader(line, target));
      return;
    }
    const start = lineCharacters(line.value).slice(0, QUOTED_LENGTH);
    if (reader(line, target)) return;
    const found = start.length === 0 ? 'an empty line' : `"${String.fromCharCode(...start)}"`;
    context.assertion(
      SEVERITY_LEVELS[context.assertions.readSeverity],
      `cannot read ${expected(target.value)} from ${found}`,
    );
  };
}
