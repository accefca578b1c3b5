import type { Expression } from '../../../semantics';
import { invert, logical, LOGIC_BIAS, logicTable, parity, reduce, type LogicalOperator } from '../../runtime/logic';
import { rotate, shift, shiftArithmetic, type Vector } from '../../runtime/vectors';
import { maskOf } from '../../runtime/words';
import { netsCode } from '../access';
import { repeated } from '../arrays';
import { eventTest } from '../attributes';
import { boundsFrom, downtoZero } from '../bounds';
import type { Context } from '../context';
import { compileCondition } from '../expressions';
import { all, any, compare, js, not, type Test } from '../operand';
import type { Place } from '../places';
import { biasOf, boundsOf, isLeaf, lengthOf, withBounds, wordWidth, type ArrayShape, type Shape } from '../shape';
import { atomOf, constant, fromTest, given, operate, shortened, testOf, text, withShape, type Value } from '../value';
import { fromWords, operateWide, shiftedWords, unrolledLength, wordShapes, wordsOf } from '../wide';
import { intervalOf } from './arithmetic';

/** Which bounds a result has: those of its operand, `1 to n`, or `n - 1 downto 0`. */
export type ResultBounds = 'operand' | 'from-one' | 'downto-zero';

export function resultShape(cx: Context, result: Shape, operand: Shape, rule: ResultBounds): ArrayShape {
  const bounds = boundsOf(operand);
  if (rule === 'operand') return withBounds(result as ArrayShape, bounds);
  return withBounds(
    result as ArrayShape,
    rule === 'from-one' ? boundsFrom(cx, 1, 1, bounds.length) : downtoZero(cx, bounds.length),
  );
}

/** AND, OR, NAND and NOR of BIT and BOOLEAN, which evaluate the right operand only if it matters. */
export function compileShortCircuit(
  cx: Context,
  name: string,
  [left, right]: readonly Expression[],
  result: Shape,
): Value {
  const conjunction = name.endsWith('and');
  const first = compileCondition(cx, left);
  let test: Test = first;
  if (first === conjunction) test = compileCondition(cx, right);
  else if (typeof first === 'string') {
    const { result: second = false, lines } = cx.collect(() => cx.attempt(() => compileCondition(cx, right)));
    // The left operand may report, so it stays even where the right one decides.
    if (lines.length === 0)
      test = second === !conjunction ? `(${first},${second})` : (conjunction ? all : any)(first, second);
    else {
      test = cx.variable(first);
      cx.line(`if(${conjunction ? test : not(test)}){\n${lines.join('\n')}\n${test}=${second};}`);
    }
  }
  if (typeof test === 'string' && test.length > 2000) test = cx.temp(test);
  return fromTest(cx, result, name.startsWith('n') ? not(test) : test);
}

/** A function of one or two STD_ULOGIC values, from its table. */
export function lookUp(cx: Context, result: Shape, table: Uint8Array, left: Value | undefined, right: Value): Value {
  const row = left ? (left.constant as number | undefined) : 0;
  if (row !== undefined && right.constant !== undefined)
    return constant(cx, result, table[16 * row + (right.constant as number)]);
  const start = row === undefined ? `${text(left as Value)}<<4|` : row === 0 ? '' : `${16 * row}|`;
  return shortened(cx, { shape: result, code: `${cx.ref(table)}[${start}${text(right)}]` });
}

const SYMBOLS = { and: '&', or: '|', xor: '^' } as const;

function plainOperator(name: LogicalOperator): keyof typeof SYMBOLS {
  return name === 'xnor' ? 'xor' : (name.replace(/^n/, '') as 'and' | 'or');
}

function scalarLogical(cx: Context, name: LogicalOperator | 'not', [a, b]: readonly Value[], result: Shape): Value {
  if (biasOf(result) === LOGIC_BIAS) {
    return name === 'not'
      ? lookUp(cx, result, logicTable('xor'), constant(cx, result, 3), a)
      : lookUp(cx, result, logicTable(name), a, b);
  }
  if (name === 'not')
    return a.test || a.constant !== undefined
      ? fromTest(cx, result, not(testOf(a)))
      : { shape: result, code: `(${text(a)}^1)` };
  const inverted = name !== plainOperator(name);
  return operate(cx, result, logical, [given(name), a, b, 1], {
    fast: (x, y) => `(${x}${SYMBOLS[plainOperator(name)]}${y})${inverted ? '^1' : ''}`,
  });
}

function reduced(name: 'and' | 'or' | 'xor', vector: Vector, length: number, bias: number): number {
  return reduce(name, vector, length) ^ bias;
}

function reduction(cx: Context, name: LogicalOperator, vector: Value, result: Shape): Value {
  const plain = plainOperator(name);
  const bias = biasOf(result) ?? 0;
  const mask = js(maskOf(wordWidth(vector.shape) ?? 0));
  const value = operate(cx, result, reduced, [given(plain), vector, lengthOf(vector.shape), bias], {
    fast: (word) =>
      plain === 'xor'
        ? `${cx.call(parity, word)}|${bias}`
        : `${word}${plain === 'and' ? `===${mask}` : '!==0'}?${bias | 1}:${bias}`,
  });
  return name === plain ? value : scalarLogical(cx, 'not', [value], result);
}

function rowLogical(cx: Context, name: LogicalOperator | 'not', operands: readonly Value[], shape: ArrayShape): Value {
  const length = lengthOf(shape);
  if (unrolledLength(cx, shape) && !isLeaf(shape)) {
    const rows = operands.map((operand) => wordsOf(cx, operand));
    return fromWords(
      cx,
      shape,
      wordShapes(shape).map((word, i) =>
        rowLogical(
          cx,
          name,
          rows.map((row) => row[i]),
          word,
        ),
      ),
    );
  }
  const mask = js(maskOf(wordWidth(shape) ?? 0));
  if (name === 'not') return operate(cx, shape, invert, [operands[0], length], { fast: (word) => `${word}^${mask}` });
  const plain = plainOperator(name);
  return operate(cx, shape, logical, [given(name), ...operands, length], {
    fast: (x, y) => `(${x}${SYMBOLS[plain]}${y})${name === plain ? '' : `^${mask}`}`,
  });
}

/** Every form of the logical operators on BIT, BOOLEAN, STD_ULOGIC and their arrays, but for the short circuits. */
export function compileLogical(
  cx: Context,
  name: LogicalOperator | 'not',
  operands: readonly Value[],
  result: Shape,
  rule: ResultBounds,
): Value {
  const arrays = operands.filter(({ shape }) => shape.kind === 'array');
  if (arrays.length === 0) return scalarLogical(cx, name, operands, result);
  if (result.kind === 'scalar') return reduction(cx, name as LogicalOperator, arrays[0], result);
  const lengths = arrays.map(({ shape }) => lengthOf(shape));
  const [first, last] = [lengths[0], lengths[lengths.length - 1]];
  const message = (a: number, b: number): string =>
    `length mismatch: the operands of ${name} have ${a} and ${b} elements`;
  cx.require(compare(first, '===', last), message, first, last);
  const shape = resultShape(cx, result, arrays[0].shape, rule);
  // The lengths are equal by now, though only one of them may be known.
  const rows = operands.map((operand) =>
    operand.shape.kind === 'array' ? withShape(operand, shape) : repeated(cx, shape, operand),
  );
  return rowLogical(cx, name, rows, shape);
}

export type ShiftOperator = 'sll' | 'srl' | 'sla' | 'sra' | 'rol' | 'ror';

/** Integer arithmetic for a shift by a count that is not negative, where `signed` keeps the sign on the way right. */
export function fastShift(
  cx: Context,
  left: boolean,
  width: number,
  count: Value,
  signed = false,
): ((word: string, by: string) => string) | false {
  const [low, high] = intervalOf(cx, count);
  const mask = js(maskOf(width));
  if (low < 0 || width === 0 || high > 2 ** 31) return false;
  if (signed && !left)
    return (word, by) => `((${word}<<${32 - width}>>${32 - width})>>${high < 32 ? by : `Math.min(${by},31)`})&${mask}`;
  const shifted = (word: string, by: string): string => `(${word}${left ? '<<' : '>>>'}${by})&${mask}`;
  return high < 32 ? shifted : (word, by) => `${by}<32?${shifted(word, by)}:0`;
}

const shiftBy = (vector: Vector, length: number, count: number, sign: number): Vector =>
  shift(vector, length, sign * count, 0);
const rotateBy = (vector: Vector, length: number, count: number, sign: number): Vector =>
  rotate(vector, length, sign * count);
const copyBy = (vector: Vector, length: number, count: number, sign: number): Vector =>
  shiftArithmetic(vector, length, sign * count);

export function compileShift(cx: Context, name: ShiftOperator, operand: Value, by: Value, shape: ArrayShape): Value {
  const left = name === 'rol' || name[1] === 'l';
  const width = wordWidth(shape) ?? 0;
  const count = atomOf(cx, by);
  const apply = (callee: typeof shiftBy, vector: Value, fast: ((word: string, by: string) => string) | false): Value =>
    operate(cx, shape, callee, [vector, lengthOf(shape), count, left ? 1 : -1], { fast });
  if ((name === 'sll' || name === 'srl') && typeof count.constant === 'number' && !isLeaf(shape)) {
    const by = left ? count.constant : -count.constant;
    return operateWide(cx, shape, shift, [operand, lengthOf(shape), by, 0], (row) => shiftedWords(row, by, false));
  }
  if (name === 'sll' || name === 'srl') return apply(shiftBy, operand, fastShift(cx, left, width, count));
  if (name === 'sla' || name === 'sra')
    return apply(copyBy, operand, !left && fastShift(cx, false, width, count, true));
  if (width === 0 || intervalOf(cx, count)[0] < 0) return apply(rotateBy, operand, false);
  return apply(rotateBy, atomOf(cx, operand), (word, amount) => {
    const [up, down] = [`(${amount}%${width})`, `((${width}-${amount}%${width})%${width})`];
    return `((${word}<<${left ? up : down})|(${word}>>>${left ? down : up}))&${js(maskOf(width))}`;
  });
}

/** RISING_EDGE and FALLING_EDGE. The lowest two bits of a position in STD_ULOGIC are 3 for '1' and 'H', 2 for '0' and 'L'. */
export function compileEdge(cx: Context, name: 'rising_edge' | 'falling_edge', signal: Place, result: Shape): Value {
  const net = cx.atom(netsCode(cx, signal));
  const level = Number(name === 'rising_edge');
  const change =
    biasOf(signal.shape) === 0
      ? `${net}.value===${level}`
      : `(${net}.value&3)===${2 | level}&&(${net}.last&3)===${3 - level}`;
  return fromTest(cx, result, `(${eventTest(cx, net)}&&${change})`);
}
