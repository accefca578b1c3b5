import type { Scalar } from '../../../semantics';
import { LOGIC_BIAS, logicTable } from '../../runtime/logic';
import {
  absolute,
  add,
  INTEGER_OPERAND,
  multiply,
  Numeric,
  resize,
  shiftNumber,
  type Division,
} from '../../runtime/numeric';
import type { Vector } from '../../runtime/vectors';
import { maskOf } from '../../runtime/words';
import { asRow } from '../access';
import { downtoZero } from '../bounds';
import type { Compiler } from '../compiler';
import type { Context } from '../context';
import { any, choose, compare, js, larger, plus, type Operand } from '../operand';
import { intervalOf } from '../predefined/arithmetic';
import { compileShift, fastShift, lookUp, type ShiftOperator } from '../predefined/logical';
import { relationOf, type RelationalOperator } from '../predefined/relational';
import { compileToString } from '../predefined/strings';
import {
  between,
  highOf,
  INT_HIGH,
  INT_LOW,
  lengthOf,
  withBounds,
  wordWidth,
  type ArrayShape,
  type ScalarShape,
  type Shape,
} from '../shape';
import {
  atomOf,
  constant,
  decide,
  fromTest,
  given,
  operandOf,
  operate,
  text,
  withShape,
  type Given,
  type Value,
} from '../value';
import {
  fromWords,
  operateWide,
  productOf,
  resizedWords,
  shiftedWords,
  sumOf,
  unrolledLength,
  wordShapes,
} from '../wide';
import type { Intrinsic, Intrinsics, Invocation } from './index';
import { entries, isX, logicalEntries, operatorOf, stripStrength, valuesOf } from './logic';

function isSigned({ type }: Shape): boolean {
  return /(^|_)signed$/i.test(type.name);
}

/** A word as the integer that it stands for, but for an unsigned one of 32 bits. */
function extended(word: string, { shape }: Value): string {
  const spare = 32 - (wordWidth(shape) ?? 32);
  return isSigned(shape) && spare > 0 ? `(${word}<<${spare}>>${spare})` : word;
}

function sized(cx: Context, like: Shape, length: Operand): ArrayShape {
  return withBounds(like as ArrayShape, downtoZero(cx, length));
}

/** The length of an operand, which tells an integer from a vector. */
function operandLength({ shape }: Value): Operand {
  return shape.kind === 'array' ? lengthOf(shape) : INTEGER_OPERAND;
}

function unlessNull(operands: readonly Value[], length: Operand): Operand {
  return choose(any(...operands.map((operand) => compare(operandLength(operand), '===', 0))), 0, length);
}

const isFilled = (...shapes: Shape[]): boolean =>
  shapes.every((shape) => shape.kind === 'scalar' || !!wordWidth(shape));

const fromInteger = (numeric: Numeric, value: Scalar, size: number, signed: boolean): Vector =>
  numeric.fromInteger(value, size, signed);
const toInteger = (numeric: Numeric, ...rest: Parameters<Numeric['toInteger']>): Scalar => numeric.toInteger(...rest);
const divide = (numeric: Numeric, ...rest: Parameters<Numeric['divide']>): Vector => numeric.divide(...rest);
const matches = (numeric: Numeric, ...rest: Parameters<Numeric['matches']>): boolean => numeric.matches(...rest);
const to01 = (numeric: Numeric, vector: Vector, length: number, position: number): Vector =>
  numeric.to01(vector, length, position ^ LOGIC_BIAS);

function holds(
  numeric: Numeric,
  operator: RelationalOperator,
  a: Vector,
  aLength: number,
  b: Vector,
  bLength: number,
  signed: boolean,
): boolean {
  const order = numeric.compare(operator, a, aLength, b, bLength, signed);
  if (operator === '/=') return order !== 0;
  return order === 0 ? operator.endsWith('=') : order < 0 ? operator[0] === '<' : order > 0 && operator[0] === '>';
}

const shiftBy = (vector: Vector, length: number, count: number, sign: number): Vector =>
  shiftNumber(vector, length, sign * count, true);

function resized(cx: Context, operand: Value, size: Operand, signed: boolean): Value {
  const shape = sized(cx, operand.shape, size);
  const length = lengthOf(operand.shape);
  if (length === lengthOf(shape)) return withShape(operand, shape);
  const [from = 0, to = 0] = [wordWidth(operand.shape), wordWidth(shape)];
  if (from === 0 || to === 0) {
    const inputs = [operand, length, lengthOf(shape), given(signed)];
    return operateWide(cx, shape, resize, inputs, (a) => resizedWords(a, Number(lengthOf(shape)), signed));
  }
  const keepsSign = signed && to < from;
  const value = keepsSign ? atomOf(cx, operand) : operand;
  const fast = (word: string): string =>
    keepsSign
      ? `(${word}&${js(maskOf(to - 1))})|(${word}>>>${from - 1}<<${to - 1})`
      : `${signed ? extended(word, value) : word}&${js(maskOf(to))}`;
  return operate(cx, shape, resize, [value, length, lengthOf(shape), given(signed)], { fast });
}

/** The intrinsics of NUMERIC_STD or NUMERIC_BIT, which differ only in the name that their warnings give. */
class NumericPackage {
  private readonly instances = new WeakMap<Compiler, Given>();

  constructor(private readonly name: string) {}

  private runtime({ compiler }: Context): Given {
    if (!this.instances.has(compiler)) this.instances.set(compiler, given(new Numeric(this.name, compiler.reporter)));
    return this.instances.get(compiler) as Given;
  }

  private toVector(cx: Context, integer: Value, like: Shape, size: Operand): Value {
    const shape = sized(cx, like, size);
    const signed = isSigned(like);
    const width = wordWidth(shape) ?? 0;
    const [low, high] = intervalOf(cx, integer);
    if (
      wordWidth(shape) === undefined &&
      unrolledLength(cx, shape) &&
      integer.constant === undefined &&
      low >= (signed ? INT_LOW : 0) &&
      high <= INT_HIGH
    ) {
      const word = cx.atom(text(integer));
      const words = wordShapes(shape).map((part, i) => ({
        shape: part,
        code: i === 0 ? word : `((${word}>>31)&${js(maskOf(Number(lengthOf(part))))})`,
      }));
      return fromWords(cx, shape, words);
    }
    const value = width ? atomOf(cx, integer) : integer;
    const [lowest, highest] = signed ? [-(2 ** (width - 1)), 2 ** (width - 1) - 1] : [0, 2 ** width - 1];
    return operate(cx, shape, fromInteger, [this.runtime(cx), value, lengthOf(shape), given(signed)], {
      reports: true,
      fast: width > 0 && ((word) => `${word}&${js(maskOf(width))}`),
      guards: [
        ...(low < lowest ? [`${value.code}>=${js(lowest)}`] : []),
        ...(high > highest ? [`${value.code}<=${highest}`] : []),
      ],
    });
  }

  /** An integer or a single element takes the length of the other operand. */
  private vectors(cx: Context, operands: readonly Value[]): Value[] {
    const { shape } = operands.find((operand) => operand.shape.kind === 'array') as Value;
    return operands.map((operand) => {
      if (operand.shape.kind === 'array') return operand;
      if (operand.shape.type.kind === 'integer') return this.toVector(cx, operand, shape, lengthOf(shape));
      return resized(cx, asRow(cx, operand, shape as ArrayShape), lengthOf(shape), false);
    });
  }

  readonly sum: Intrinsic = (cx, call) => {
    const minus = operatorOf(call) === '-';
    const operands = this.vectors(cx, valuesOf(call));
    const [a, b] = operands.length === 2 ? operands : [constant(cx, sized(cx, call.result, 1), 0), operands[0]];
    const [aLength, bLength] = [a, b].map(operandLength);
    const shape = sized(cx, call.result, unlessNull([a, b], larger(aLength, bLength)));
    const mask = js(maskOf(wordWidth(shape) ?? 0));
    // An operand that is as long as the result needs no sign.
    const term = (word: string, operand: Value): string =>
      lengthOf(operand.shape) === lengthOf(shape) ? word : extended(word, operand);
    const signed = isSigned(shape);
    const inputs = [a, aLength, b, bLength, given(signed), given(minus)];
    if (!isFilled(shape)) return operateWide(cx, shape, add, inputs, (x, y) => sumOf(cx, x, y, signed, minus));
    return operate(cx, shape, add, inputs, {
      fast: (x, y) => `(${term(x, a)}${minus ? '-' : '+'}${term(y, b)})&${mask}`,
    });
  };

  readonly product: Intrinsic = (cx, call) => {
    const [a, b] = this.vectors(cx, valuesOf(call));
    const [aLength, bLength] = [a, b].map(operandLength);
    const shape = sized(cx, call.result, unlessNull([a, b], plus(aLength, bLength)));
    const inputs = [a, aLength, b, bLength, given(isSigned(shape))];
    const wide =
      unrolledLength(cx, shape) &&
      !isFilled(shape) &&
      productOf(cx, [Number(aLength), Number(bLength)], isSigned(shape));
    if (wide) return operateWide(cx, shape, multiply, inputs, wide);
    return operate(cx, shape, multiply, inputs, {
      fast:
        isFilled(shape) &&
        ((x, y) => `Math.imul(${extended(x, a)},${extended(y, b)})&${js(maskOf(wordWidth(shape) ?? 0))}`),
    });
  };

  readonly quotient: Intrinsic = (cx, call) => {
    const operator = operatorOf(call) as Division;
    const [a, b] = valuesOf(call);
    const [aLength, bLength] = [a, b].map(operandLength);
    const length = bLength === INTEGER_OPERAND || (operator === '/' && aLength !== INTEGER_OPERAND) ? aLength : bLength;
    const shape = sized(cx, call.result, unlessNull([a, b], length));
    const inputs = [this.runtime(cx), given(operator), a, aLength, b, bLength, given(isSigned(shape))];
    return operate(cx, shape, divide, inputs, { reports: true });
  };

  readonly relation: Intrinsic = (cx, call) => {
    const operator = operatorOf(call) as RelationalOperator;
    const [a, b] = valuesOf(call);
    const signed = isSigned(a.shape) || isSigned(b.shape);
    const term = (word: string, operand: Value): string =>
      !signed && wordWidth(operand.shape) === 32 ? `(${word}>>>0)` : extended(word, operand);
    const inputs = [this.runtime(cx), given(operator), a, operandLength(a), b, operandLength(b), given(signed)];
    const fast = (x: string, y: string): string => `${term(x, a)}${relationOf(operator)}${term(y, b)}`;
    return fromTest(
      cx,
      call.result,
      decide(cx, holds, inputs, { reports: true, fast: isFilled(a.shape, b.shape) && fast }),
    );
  };

  readonly toInteger: Intrinsic = (cx, call) => {
    const result = call.result as ScalarShape;
    const signed = isSigned(call.actuals[0].value.shape);
    const width = wordWidth(call.actuals[0].value.shape);
    const mayOverflow = width === 32 && !signed;
    const value = mayOverflow ? atomOf(cx, call.actuals[0].value) : call.actuals[0].value;
    const size = width && !mayOverflow ? 2 ** (signed ? width - 1 : width) : undefined;
    const shape = size ? between(result, signed ? -size : 0, size - 1) : result;
    const inputs = [this.runtime(cx), value, lengthOf(value.shape), given(signed), highOf(result.range)];
    return operate(cx, shape, toInteger, inputs, {
      reports: true,
      fast: !!width && ((word) => extended(word, value)),
      guards: mayOverflow ? [`${value.code}>=0`] : [],
    });
  };

  readonly fromInteger: Intrinsic = (cx, call) => {
    const [integer, size] = valuesOf(call);
    return this.toVector(cx, integer, call.result, sizeOf(size));
  };

  readonly to01: Intrinsic = (cx, call) => {
    const [value, unknown] = valuesOf(call);
    const shape = sized(cx, call.result, lengthOf(value.shape));
    return operate(cx, shape, to01, [this.runtime(cx), value, lengthOf(shape), unknown], {
      reports: true,
      fast: isFilled(shape) && ((word) => word),
    });
  };

  readonly match: Intrinsic = (cx, call) => {
    const [a, b] = valuesOf(call);
    if (a.shape.kind === 'scalar')
      return fromTest(cx, call.result, compare(operandOf(lookUp(cx, a.shape, logicTable('match'), a, b)), '===', 3));
    const inputs = [this.runtime(cx), a, operandLength(a), b, operandLength(b)];
    const alike = isFilled(a.shape) && operandLength(a) === operandLength(b);
    return fromTest(
      cx,
      call.result,
      decide(cx, matches, inputs, { reports: true, fast: alike && ((x, y) => `${x}===${y}`) }),
    );
  };
}

/** A size is given as a number, or as a vector of that length. */
function sizeOf(size: Value): Operand {
  return size.shape.kind === 'array' ? lengthOf(size.shape) : operandOf(size);
}

const SHIFTS: Readonly<Record<string, ShiftOperator>> = {
  shift_left: 'sla',
  shift_right: 'sra',
  rotate_left: 'rol',
  rotate_right: 'ror',
};

function compileNumericShift(cx: Context, call: Invocation): Value {
  const [value, by] = valuesOf(call);
  const name = SHIFTS[call.key] ?? (operatorOf(call) as ShiftOperator);
  const shape = sized(cx, call.result, lengthOf(value.shape));
  if (name.startsWith('r')) return compileShift(cx, name, value, by, shape);
  const left = name[1] === 'l';
  // SLL and SRL shift zeros into a signed number too.
  if (!isSigned(shape) || name === 'sll' || name === 'srl')
    return compileShift(cx, left ? 'sll' : 'srl', value, by, shape);
  const count = atomOf(cx, by);
  if (typeof count.constant === 'number' && !isFilled(shape)) {
    const steps = left ? count.constant : -count.constant;
    return operateWide(cx, shape, shiftBy, [value, lengthOf(shape), steps, 1], (row) => shiftedWords(row, steps, true));
  }
  return operate(cx, shape, shiftBy, [value, lengthOf(shape), count, left ? 1 : -1], {
    fast: fastShift(cx, left, wordWidth(shape) ?? 0, count, true),
  });
}

export function numericIntrinsics(name: string): Intrinsics {
  const numeric = new NumericPackage(name);
  return new Map([
    ...logicalEntries('downto-zero', name === 'NUMERIC_BIT' ? 'operand' : 'from-one'),
    ...entries('"+" "-"', numeric.sum),
    ...entries('"*"', numeric.product),
    ...entries('"/" "rem" "mod"', numeric.quotient),
    ...entries('"=" "/=" "<" "<=" ">" ">="', numeric.relation),
    ...entries('"abs"', (cx, { actuals: [{ value }], result }) => {
      return operate(cx, sized(cx, result, lengthOf(value.shape)), absolute, [value, lengthOf(value.shape)]);
    }),
    ...entries(
      'shift_left shift_right rotate_left rotate_right "sll" "srl" "rol" "ror" "sla" "sra"',
      compileNumericShift,
    ),
    ...entries('resize', (cx, { actuals: [value, size], result }) =>
      resized(cx, value.value, sizeOf(size.value), isSigned(result)),
    ),
    ...entries('to_integer', numeric.toInteger),
    ...entries('to_unsigned to_signed', numeric.fromInteger),
    ...entries('to_hstring to_ostring', (cx, call) => {
      return compileToString(
        cx,
        call.key,
        valuesOf(call),
        call.result as ArrayShape,
        isSigned(call.actuals[0].value.shape),
      );
    }),
    ...entries('to_01', numeric.to01),
    ...entries('to_x01 to_x01z to_ux01', stripStrength),
    ...entries('is_x', isX),
    ...entries('std_match', numeric.match),
  ]);
}
