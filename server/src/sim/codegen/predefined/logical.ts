import type { Expression } from '../../../semantics';
import {
  invert,
  LOGIC_BIAS,
  logical,
  logicTable,
  parity,
  reduce,
  WORD_OPERATORS,
  type LogicalOperator,
} from '../../runtime/logic';
import type { Vector } from '../../runtime/vectors';
import { maskOf } from '../../runtime/words';
import type { Context } from '../context/context';
import {
  biasOf,
  boundsOf,
  isLeaf,
  lengthOf,
  withBounds,
  wordWidth,
  type ArrayShape,
  type Shape,
} from '../context/shape';
import { codeOf, constant, fromTest, testOf, withShape, type Value } from '../context/value';
import { repeated } from '../data/arrays';
import { boundsFrom, downtoZero } from '../data/bounds';
import { operate } from '../data/operate';
import { shortened } from '../data/temporaries';
import * as bits from '../js/bits';
import * as js from '../js/expressions';
import { all, any, choose, compare, not } from '../js/operands';
import { sizeOf, type Operand, type Test } from '../js/tree';
import { asWords, fastFormOf, type Formula } from '../optimise/fast-words';
import { fromWords, measureWide, unrolledLength, wordShapes, wordsOf } from '../optimise/wide-words';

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

/** In nodes. A larger condition goes into a temporary, which keeps a long chain flat. */
const MAX_TEST_SIZE = 600;

/** AND, OR, NAND and NOR of BIT and BOOLEAN, which evaluate the right operand only if it matters. */
export function compileShortCircuit(
  cx: Context,
  name: string,
  [left, right]: readonly Expression[],
  result: Shape,
): Value {
  const conjunction = name.endsWith('and');
  const first = cx.condition(left);
  let test: Test = first;
  if (first === conjunction) test = cx.condition(right);
  else if (typeof first === 'object') {
    const { result: second = false, statements } = cx.collect(() => cx.attempt(() => cx.condition(right)));
    if (statements.length > 0) {
      const outcome = (test = cx.variable(first));
      cx.if(conjunction ? outcome : not(outcome), () => {
        cx.emitAll(statements);
        cx.assign(outcome, second);
      });
    } else {
      // The left operand may fail, so it stays even where the right one decides.
      test = second === !conjunction ? js.op(first, ',', second) : (conjunction ? all : any)(first, second);
    }
  }
  if (sizeOf(test) > MAX_TEST_SIZE) test = cx.temp(test);
  return fromTest(result, name.startsWith('n') ? not(test) : test);
}

/** A function of one or two STD_ULOGIC values, from its table. */
export function fromTable(cx: Context, result: Shape, table: Uint8Array, left: Value | undefined, right: Value): Value {
  const row = left ? (left.constant as number | undefined) : 0;
  if (row !== undefined && right.constant !== undefined)
    return constant(result, table[16 * row + (right.constant as number)]);
  const index = bits.or(codeOf(right), bits.left(left ? codeOf(left) : 0, 4));
  return shortened(cx, { shape: result, code: js.item(js.ref(table), index) });
}

function plainOperator(name: LogicalOperator): 'and' | 'or' | 'xor' {
  return name === 'xnor' ? 'xor' : name === 'nand' ? 'and' : name === 'nor' ? 'or' : name;
}

function formulaOf(name: LogicalOperator, width: number): Formula {
  const plain = plainOperator(name);
  return (x, y) => bits.xor(bits[plain](x, y), name === plain ? 0 : maskOf(width));
}

/** An element of a word has a fast form, which is '0' or '1', and so has an operation on such elements. */
function logicOf(cx: Context, name: LogicalOperator, a: Value, b: Value, result: Shape): Value {
  const isBinary = ({ fast, constant: known }: Value): boolean => !!fast || known === 2 || known === 3;
  const words = a.fast || b.fast ? [a, b].every(isBinary) && asWords(cx, [a, b]) : undefined;
  if (!words) return fromTable(cx, result, logicTable(name), a, b);
  const [x, y] = words;
  const fast = fastFormOf((...positions) => bits.or(formulaOf(name, 1)(...positions), LOGIC_BIAS), words);
  const code = js.item(js.ref(logicTable(name)), bits.or(y.code, bits.left(x.code, 4)));
  return shortened(cx, { shape: result, code, fast });
}

function scalarLogical(cx: Context, name: LogicalOperator | 'not', [a, b]: readonly Value[], result: Shape): Value {
  if (biasOf(result) === LOGIC_BIAS) {
    return name === 'not' ? logicOf(cx, 'xor', constant(result, 3), a, result) : logicOf(cx, name, a, b, result);
  }
  if (name === 'not')
    return a.test || a.constant !== undefined
      ? fromTest(result, not(testOf(a)))
      : { shape: result, code: bits.xor(codeOf(a), 1) };
  return operate(cx, result, logical, [js.ref(name), a, b, 1], { fast: formulaOf(name, 1) });
}

function reduced(name: 'and' | 'or' | 'xor', vector: Vector, length: number, bias: number): number {
  return reduce(name, vector, length) ^ bias;
}

function reduction(cx: Context, name: LogicalOperator, vector: Value, result: Shape): Value {
  const plain = plainOperator(name);
  const bias = biasOf(result) ?? 0;
  const length = lengthOf(vector.shape);
  const inputs = [js.ref(plain), vector, length, bias];
  const formula = (words: readonly Operand[]): Operand => {
    if (plain === 'xor') return bits.or(js.call(parity, words.reduce(bits.xor)), bias);
    const holds =
      plain === 'and'
        ? all(...words.map((word, i) => compare(word, '===', maskOf(Number(length) - 32 * i))))
        : compare(words.reduce(bits.or), '!==', 0);
    return choose(holds, bias | 1, bias);
  };
  const value = isLeaf(vector.shape)
    ? operate(cx, result, reduced, inputs, { fast: (word) => formula([word]) })
    : measureWide(cx, result, reduced, inputs, ({ words }) => formula(words));
  return name === plain ? value : scalarLogical(cx, 'not', [value], result);
}

function rowLogical(cx: Context, name: LogicalOperator | 'not', operands: readonly Value[], shape: ArrayShape): Value {
  const length = lengthOf(shape);
  if (unrolledLength(cx, shape) && !isLeaf(shape)) {
    const rows = operands.map((operand) => wordsOf(cx, operand));
    return fromWords(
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
  const width = wordWidth(shape);
  if (width === undefined)
    return name === 'not'
      ? operate(cx, shape, invert, [operands[0], length])
      : operate(cx, shape, logical, [js.ref(name), ...operands, length]);
  const mask = maskOf(width);
  if (name === 'not')
    return operate(cx, shape, WORD_OPERATORS.xor, [operands[0], mask], { fast: (word) => bits.xor(word, mask) });
  return operate(cx, shape, WORD_OPERATORS[name], [...operands, mask], { fast: formulaOf(name, width) });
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
