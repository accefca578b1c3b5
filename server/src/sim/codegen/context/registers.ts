import type { Data } from '../../runtime/data';
import { ANY_NUMBER } from '../../runtime/layout';
import * as js from '../js/expressions';
import type { Node } from '../js/tree';
import type { Context } from './context';
import type { Shape } from './shape';

/**
 * Carry what a call gives back besides its value: parameters that are copied out, and then the bounds of the result.
 * V8 stores a field as what it has held so far, so whole numbers and reals have fields of their own, and are not boxed.
 */
export class Registers {
  n0 = 0;
  n1 = 0;
  n2 = 0;
  n3 = 0;
  r0 = ANY_NUMBER;
  r1 = ANY_NUMBER;
  r2 = ANY_NUMBER;
  r3 = ANY_NUMBER;
  x0: Data = null;
  x1: Data = null;
  x2: Data = null;
  x3: Data = null;
  /** By position, from the first that has no field. */
  readonly rest: Data[] = [null];

  /** Of the result of a function that copies nothing out. */
  bound(position: number): Data {
    return position < FIELDS ? [this.n0, this.n1, this.n2, this.n3][position] : this.rest[position - FIELDS];
  }
}

const FIELDS = 4;

/** `shape` is that of a formal as declared; a bound has none. */
export function register(cx: Context, position: number, shape?: Shape): Node {
  const registers = js.ref(cx.compiler.registers);
  if (position >= FIELDS) return js.item(js.field(registers, 'rest'), position - FIELDS);
  const kind = shape?.type.kind ?? 'integer';
  const letter = kind === 'integer' || kind === 'enumeration' ? 'n' : kind === 'floating' ? 'r' : 'x';
  return js.field(registers, `${letter}${position as 0 | 1 | 2 | 3}`);
}
