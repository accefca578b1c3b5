import type { Scalar } from '../../../../semantics';
import { LOGIC_BIAS, logicTable } from '../../../runtime/logic';
import {
  absolute,
  add,
  INTEGER_OPERAND,
  multiply,
  Numeric,
  resize,
  shiftNumber,
  type Division,
} from '../../../runtime/numeric';
import type { Vector } from '../../../runtime/vectors';
import type { Context } from '../../context/context';
import {
  between,
  highOf,
  INT_HIGH,
  INT_LOW,
  isLeaf,
  lengthOf,
  withBounds,
  wordShape,
  wordWidth,
  type ArrayShape,
  type ScalarShape,
  type Shape,
} from '../../context/shape';
import { codeOf, constant, fromTest, operandOf, withShape, type Value } from '../../context/value';
import { downtoZero } from '../../data/bounds';
import { decide, operate } from '../../data/operate';
import { asRow } from '../../data/packed-rows';
import { atomOf } from '../../data/temporaries';
import * as bits from '../../js/bits';
import * as js from '../../js/expressions';
import { any, choose, compare, larger, plus } from '../../js/operands';
import * as reals from '../../js/reals';
import type { Node, Operand, Test } from '../../js/tree';
import type { Formula } from '../../optimise/fast-words';
import { isExact, operateExactly } from '../../optimise/exact-numbers';
import { fitsIn, productOf, relationOfLimbs, resizedWords, sumOf } from '../../optimise/limbs';
import { intervalOf } from '../../optimise/range-proofs';
import { fromWords, measureWide, operateWide, unrolledLength, wordShapes } from '../../optimise/wide-words';
import { fromTable } from '../logical';
import { patternTest, relationOf, type RelationalOperator } from '../relational';
import { compileShift, fastShift, shiftWide, type Shifter, type ShiftOperator } from '../shifts';
import { compileToString } from '../to-string';
import { entries, operatorOf, valuesOf, type Intrinsic, type Intrinsics, type Invocation } from './invocation';
import { isX, logicalEntries, stripStrength } from './std-logic';

/** Of the types that the two packages declare. */
const SIGNED_TYPES: ReadonlySet<string | undefined> = new Set(['signed', 'unresolved_signed']);

function isSigned({ type }: Shape): boolean {
  return SIGNED_TYPES.has(type.declaration?.key);
}

/** A word as the integer that it stands for, but for an unsigned one of 32 bits. */
function extended(word: Operand, { shape }: Value): Operand {
  return isSigned(shape) ? bits.signed(word, wordWidth(shape) ?? 32) : word;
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

/** Each is a scalar, or a row of one word that is not null. */
const areWords = (...shapes: Shape[]): boolean =>
  shapes.every((shape) => shape.kind === 'scalar' || !!wordWidth(shape));

const fromInteger = (numeric: Numeric, value: Scalar, size: number, signed: boolean): Vector =>
  numeric.fromInteger(value, size, signed);
const toInteger = (numeric: Numeric, ...rest: Parameters<Numeric['toInteger']>): Scalar => numeric.toInteger(...rest);
const divide = (numeric: Numeric, ...rest: Parameters<Numeric['divide']>): Vector => numeric.divide(...rest);
const matches = (numeric: Numeric, ...rest: Parameters<Numeric['matches']>): boolean => numeric.matches(...rest);
const to01 = (numeric: Numeric, vector: Vector, length: number, position: number): Vector =>
  numeric.to01(vector, length, position ^ LOGIC_BIAS);

function relationHolds(
  numeric: Numeric,
  operator: RelationalOperator,
  a: Vector,
  aLength: number,
  b: Vector,
  bLength: number,
  signed: boolean,
): boolean {
  const order = numeric.compare(operator, a, aLength, b, bLength, signed);
  if (order === 0) return operator === '=' || operator === '<=' || operator === '>=';
  if (operator === '/=') return true;
  return order < 0 ? operator === '<' || operator === '<=' : order > 0 && (operator === '>' || operator === '>=');
}

const relationAsBoolean = (...inputs: Parameters<typeof relationHolds>): number => Number(relationHolds(...inputs));

/** An integer of 32 bits is a word as it is. */
function integerAsRow(cx: Context, operand: Value, like: ArrayShape): Value {
  if (operand.shape.kind !== 'scalar') return operand;
  const [low, high] = intervalOf(cx, operand);
  return low >= INT_LOW && high <= INT_HIGH ? withShape(atomOf(cx, operand), wordShape(like, 32)) : operand;
}

const shiftBy: Shifter = (vector, length, count, sign) => shiftNumber(vector, length, sign * count, true);

function resized(cx: Context, operand: Value, size: Operand, signed: boolean): Value {
  const shape = sized(cx, operand.shape, size);
  const length = lengthOf(operand.shape);
  if (js.same(length, lengthOf(shape))) return withShape(operand, shape);
  const [from = 0, to = 0] = [wordWidth(operand.shape), wordWidth(shape)];
  if (from === 0 || to === 0) {
    const inputs = [operand, length, lengthOf(shape), signed];
    return operateWide(cx, shape, resize, inputs, (a) => resizedWords(a, Number(lengthOf(shape)), signed));
  }
  const keepsSign = signed && to < from;
  const value = keepsSign ? atomOf(cx, operand) : operand;
  const fast = (word: Operand): Operand =>
    keepsSign
      ? bits.or(bits.low(word, to - 1), bits.left(bits.right(word, from - 1), to - 1))
      : bits.low(signed ? extended(word, value) : word, to);
  return operate(cx, shape, resize, [value, length, lengthOf(shape), signed], { fast });
}

/** The intrinsics of NUMERIC_STD or NUMERIC_BIT, which differ only in the name that their warnings give. */
class NumericPackage {
  constructor(private readonly name: string) {}

  private runtime({ compiler }: Context): Node {
    if (!compiler.numerics.has(this.name)) compiler.numerics.set(this.name, new Numeric(this.name, compiler.reporter));
    return js.ref(compiler.numerics.get(this.name));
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
      const word = cx.atom(codeOf(integer));
      const words = wordShapes(shape).map((part, i) => ({
        shape: part,
        code: i === 0 ? word : bits.low(bits.signedRight(word, 31), Number(lengthOf(part))),
      }));
      return fromWords(shape, words);
    }
    const value = width ? atomOf(cx, integer) : integer;
    const [lowest, highest] = signed ? [-(2 ** (width - 1)), 2 ** (width - 1) - 1] : [0, 2 ** width - 1];
    return operate(cx, shape, fromInteger, [this.runtime(cx), value, lengthOf(shape), signed], {
      reports: true,
      fast: width > 0 && ((word) => bits.low(word, width)),
      guards: [
        ...(low < lowest ? [js.op(value.code, '>=', lowest)] : []),
        ...(high > highest ? [js.op(value.code, '<=', highest)] : []),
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
    const subtracts = operatorOf(call) === '-';
    const operands = this.vectors(cx, valuesOf(call));
    const [a, b] = operands.length === 2 ? operands : [constant(sized(cx, call.result, 1), 0), operands[0]];
    const [aLength, bLength] = [a, b].map(operandLength);
    const shape = sized(cx, call.result, unlessNull([a, b], larger(aLength, bLength)));
    // An operand that is as long as the result needs no sign.
    const term = (word: Operand, operand: Value): Operand =>
      lengthOf(operand.shape) === lengthOf(shape) ? word : extended(word, operand);
    const signed = isSigned(shape);
    const inputs = [a, aLength, b, bLength, signed, subtracts];
    if (!areWords(shape)) return operateWide(cx, shape, add, inputs, (x, y) => sumOf(cx, x, y, signed, subtracts));
    return operate(cx, shape, add, inputs, {
      fast: (x, y) => bits.low(js.op(term(x, a), subtracts ? '-' : '+', term(y, b)), wordWidth(shape) ?? 0),
    });
  };

  readonly product: Intrinsic = (cx, call) => {
    const [a, b] = this.vectors(cx, valuesOf(call));
    const [aLength, bLength] = [a, b].map(operandLength);
    const shape = sized(cx, call.result, unlessNull([a, b], plus(aLength, bLength)));
    const inputs = [a, aLength, b, bLength, isSigned(shape)];
    if (!areWords(shape))
      return operateWide(cx, shape, multiply, inputs, (x, y) => productOf(cx, x, y, isSigned(shape)));
    return operate(cx, shape, multiply, inputs, {
      fast: (x, y) => bits.low(js.math('imul', extended(x, a), extended(y, b)), wordWidth(shape) ?? 0),
    });
  };

  readonly quotient: Intrinsic = (cx, call) => {
    const operator = operatorOf(call) as Division;
    const [a, b] = valuesOf(call);
    const [aLength, bLength] = [a, b].map(operandLength);
    const length = bLength === INTEGER_OPERAND || (operator === '/' && aLength !== INTEGER_OPERAND) ? aLength : bLength;
    const shape = sized(cx, call.result, unlessNull([a, b], length));
    const inputs = [this.runtime(cx), js.ref(operator), a, aLength, b, bLength, isSigned(shape)];
    if (![a, b].every((operand) => isExact(cx, operand.shape)))
      return operate(cx, shape, divide, inputs, { reports: true });
    const signed = isSigned(shape);
    // An integer that is longer than the vector has rules of its own.
    const limit = 2 ** (Number(length) - Number(signed));
    const fits = (number: Operand, { shape }: Value): Test[] =>
      shape.kind === 'scalar' ? [compare(number, '>=', -limit), compare(number, '<', limit)] : [];
    return operateExactly(cx, shape, divide, inputs, {
      signed,
      guards: (x, y) => [compare(y, '!==', 0), ...fits(x, a), ...fits(y, b)],
      formula(x, y) {
        const whole = reals.apply(operator === 'mod' ? 'floor' : 'trunc', reals.quotient(x, y));
        return operator === '/' ? whole : reals.difference(x, reals.product(whole, y));
      },
      wraps: true,
      reports: true,
    });
  };

  readonly relation: Intrinsic = (cx, call) => {
    const operator = operatorOf(call) as RelationalOperator;
    const operands = valuesOf(call);
    const row = operands.find(({ shape }) => shape.kind === 'array')?.shape as ArrayShape;
    const signed = isSigned(row);
    const [a, b] = isLeaf(row) ? operands : operands.map((operand) => integerAsRow(cx, operand, row));
    const term = (word: Operand, operand: Value): Operand =>
      !signed && wordWidth(operand.shape) === 32 ? bits.unsigned(word) : extended(word, operand);
    const inputs = [this.runtime(cx), js.ref(operator), a, operandLength(a), b, operandLength(b), signed];
    if (!areWords(a.shape, b.shape) && a.shape.kind === b.shape.kind) {
      return measureWide(
        cx,
        call.result,
        relationAsBoolean,
        inputs,
        (x, y) => choose(relationOfLimbs(x, relationOf(operator), y, signed), 1, 0),
        { reports: true },
      );
    }
    const fast: Formula = (x, y) => js.op(term(x, a), relationOf(operator), term(y, b));
    return fromTest(
      call.result,
      decide(cx, relationHolds, inputs, { reports: true, fast: areWords(a.shape, b.shape) && fast }),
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
    const inputs = [this.runtime(cx), value, lengthOf(value.shape), signed, highOf(result.range)];
    if (width === undefined) {
      return measureWide(cx, shape, toInteger, inputs, (limbs) => limbs.words[0], {
        reports: true,
        holds: (limbs) => fitsIn(limbs, signed ? 32 : 31, signed),
      });
    }
    return operate(cx, shape, toInteger, inputs, {
      reports: true,
      fast: !!width && ((word) => extended(word, value)),
      guards: mayOverflow ? [js.op(value.code, '>=', 0)] : [],
    });
  };

  readonly fromInteger: Intrinsic = (cx, call) => {
    const [integer, size] = valuesOf(call);
    return this.toVector(cx, integer, call.result, sizeGiven(size));
  };

  readonly to01: Intrinsic = (cx, call) => {
    const [value, unknown] = valuesOf(call);
    const shape = sized(cx, call.result, lengthOf(value.shape));
    const inputs = [this.runtime(cx), value, lengthOf(shape), unknown];
    if (!isLeaf(shape)) return operateWide(cx, shape, to01, inputs, ({ words }) => words, { reports: true });
    return operate(cx, shape, to01, inputs, { reports: true, fast: areWords(shape) && ((word) => word) });
  };

  readonly match: Intrinsic = (cx, call) => {
    const [a, b] = valuesOf(call);
    if (a.shape.kind === 'scalar')
      return fromTest(call.result, compare(operandOf(fromTable(cx, a.shape, logicTable('match'), a, b)), '===', 3));
    const alike = areWords(a.shape) && operandLength(a) === operandLength(b);
    const pattern = alike && patternTest(b);
    const inputs = [this.runtime(cx), a, operandLength(a), pattern ? js.ref(b.constant) : b, operandLength(b)];
    const fast = pattern || (alike && ((x: Operand, y: Operand): Operand => js.op(x, '===', y)));
    return fromTest(call.result, decide(cx, matches, inputs, { reports: true, fast }));
  };
}

/** A size is given as a number, or as a vector of that length. */
function sizeGiven(size: Value): Operand {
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
  if (!isLeaf(shape)) return shiftWide(cx, shape, shiftBy, [value, count], { left, signed: true });
  return operate(cx, shape, shiftBy, [value, lengthOf(shape), count, left ? 1 : -1], {
    fast: fastShift(cx, left, wordWidth(shape) ?? 0, count, true),
  });
}

const compileAbsolute: Intrinsic = (cx, { actuals: [{ value }], result }) => {
  const shape = sized(cx, result, lengthOf(value.shape));
  const inputs = [value, lengthOf(shape)];
  if (!isExact(cx, shape)) return operate(cx, shape, absolute, inputs);
  return operateExactly(cx, shape, absolute, inputs, {
    signed: true,
    formula: (x) => reals.apply('abs', x),
    wraps: true,
  });
};

export function numericIntrinsics(name: string): Intrinsics {
  const numeric = new NumericPackage(name);
  return new Map([
    ...logicalEntries('downto-zero', name === 'NUMERIC_BIT' ? 'operand' : 'from-one'),
    ...entries('"+" "-"', numeric.sum),
    ...entries('"*"', numeric.product),
    ...entries('"/" "rem" "mod"', numeric.quotient),
    ...entries('"=" "/=" "<" "<=" ">" ">="', numeric.relation),
    ...entries('"abs"', compileAbsolute),
    ...entries(
      'shift_left shift_right rotate_left rotate_right "sll" "srl" "rol" "ror" "sla" "sra"',
      compileNumericShift,
    ),
    ...entries('resize', (cx, { actuals: [value, size], result }) =>
      resized(cx, value.value, sizeGiven(size.value), isSigned(result)),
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
