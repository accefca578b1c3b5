// A column of a list of packed rows: the element at one bit of `count` rows, from `first` on in steps of 1 or -1.
import { elementAt, filled, overlay, withElement, wordAt, type Vector } from './vectors';
import { codeAt, type Word } from './words';

/** The element of the first row is the rightmost. */
export function columnOf(rows: readonly Vector[], first: number, step: number, count: number, bit: number): Vector {
  let column = filled(0, count);
  for (let done = 0, at = first; done < count;) {
    const start = done;
    let bits = 0;
    let mask = 0;
    for (const end = Math.min(count, done + 32); done < end; done++, at += step) {
      const code = elementAt(rows[at], bit);
      if (code > 1) column = withElement(column, done, code);
      else {
        bits |= code << done;
        mask |= 1 << done;
      }
    }
    column = overlay(column, start >>> 5, bits, mask);
  }
  return column;
}

export function assignColumn(
  rows: Vector[],
  first: number,
  step: number,
  count: number,
  bit: number,
  column: Vector,
): void {
  for (let done = 0; done < count; done += 32) {
    const part = wordAt(column, done >>> 5);
    const width = Math.min(32, count - done);
    const start = first + done * step;
    const quick = typeof part === 'number' ? assignBits(rows, start, step, width, bit, part) : 0;
    for (let i = quick, at = start + quick * step; i < width; i++, at += step)
      rows[at] = withElement(rows[at], bit, codeAt(part, i));
  }
}

/** Stops at the first word with a metavalue, and tells how many it has assigned. */
function assignBits(rows: Vector[], first: number, step: number, count: number, bit: number, bits: number): number {
  const index = bit >>> 5;
  const mask = 1 << bit;
  const isLong = Array.isArray(rows[first]);
  for (let i = 0, at = first | 0; i < count; i++, at += step) {
    const old = isLong ? (rows[at] as Word[])[index] : rows[at];
    if (typeof old !== 'number') return i;
    const word = old ^ ((old ^ -((bits >> i) & 1)) & mask);
    if (isLong) (rows[at] as Word[])[index] = word;
    else rows[at] = word;
  }
  return count;
}
