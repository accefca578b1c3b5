// `bit-chains`: a chain of one logical operator takes the elements of a word together, as generated CRC, ECC and scrambler
// equations have dozens of them:
//
//     d(0) xor d(3) xor carry xor d(4) xor d(7)     becomes     carry xor (xor (d and "10011001"))
//
// AND, OR and XOR are associative and commutative on metavalues too. No operand may change anything.
import { isSameExpression, type Expression, type FunctionCall, type IndexedName } from '../../../semantics';
import { maskOf } from '../../runtime/words';
import type { Context } from '../context/context';
import type { Place } from '../context/place';
import { isPacked, lengthOf, scalarBase, wordShape, type ArrayShape, type ScalarShape } from '../context/shape';
import { constant, type Value } from '../context/value';
import { partOf } from '../data/parts';
import { read } from '../data/read';
import { indexOffset } from '../names/indexing';
import { layFillingOver } from '../optimise/fill';
import { logicalOperation, REDUCING, type Reducing } from '../optimise/independent-rounds';
import { compileLogical } from './logical';

/** Fewer elements of one array are read each by itself. */
const MIN_ELEMENTS = 4;
/** The elements of further arrays are too. */
const MAX_ARRAYS = 8;

/** The elements of an array that a chain names. */
interface Group {
  readonly prefix: Expression;
  count: number;
  array?: Place;
  /** By the index of the word. */
  readonly masks: Map<number, number>;
}

/** From left to right. */
function operandsOfChain(cx: Context, call: FunctionCall, operator: Reducing): Expression[] {
  const found: Expression[] = [];
  const pending: Expression[] = [call];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const link = cx.code.ready?.has(next) ? undefined : logicalOperation(next);
    if (link?.operator === operator) pending.push(...link.operands.toReversed());
    else found.push(next);
  }
  return found;
}

/** Nothing if the call is no such chain. */
export function compileBitChain(cx: Context, call: FunctionCall): Value | undefined {
  const operation = cx.optimises('bit-chains') ? logicalOperation(call) : undefined;
  const operator = REDUCING.find((name) => name === operation?.operator);
  const operands = operator ? operandsOfChain(cx, call, operator) : [];
  if (!operator || operands.length < MIN_ELEMENTS) return undefined;
  const groups: Group[] = [];
  const owners = operands.map((operand) => groupOf(cx, operand, groups));
  if (groups.every(({ count }) => count < MIN_ELEMENTS)) return undefined;
  if (cx.compiler.effects.ofExpression(call).has('writes')) return undefined;
  const values = operands.flatMap((operand, i) => {
    const group = owners[i];
    return group && group.count >= MIN_ELEMENTS ? gather(cx, operand as IndexedName, group) : cx.expression(operand);
  });
  const result = scalarBase(call.type as ScalarShape['type']);
  for (const { array, masks } of groups)
    for (const [index, mask] of masks) values.push(reducedWord(cx, operator, array as Place, index, mask, result));
  return values.reduce((left, right) => compileLogical(cx, operator, [left, right], result, 'operand'));
}

function groupOf(cx: Context, operand: Expression, groups: Group[]): Group | undefined {
  // A process that is compiled for many instances is passed each element by itself.
  if (operand.kind !== 'indexed' || operand.indexes.length > 1 || cx.code.places?.has(operand)) return undefined;
  const { prefix } = operand;
  let group = groups.find((each) => isSameExpression(each.prefix, prefix));
  if (!group && groups.length < MAX_ARRAYS && isPlainName(prefix))
    groups.push((group = { prefix, count: 0, masks: new Map() }));
  if (group) group.count++;
  return group;
}

/** It does not matter how often it is evaluated. */
function isPlainName(name: Expression): boolean {
  if (name.kind === 'selected') return isPlainName(name.prefix);
  if (name.kind !== 'indexed') return name.kind === 'object';
  return isPlainName(name.prefix) && name.indexes.every(({ kind }) => kind === 'literal' || kind === 'object');
}

/** Adds an element to its mask, or else gives its value. One that is named twice must count twice. */
function gather(cx: Context, name: IndexedName, group: Group): Value[] {
  if (!group.array) layFillingOver(cx, name.prefix);
  const array = (group.array ??= cx.place(name.prefix));
  const shape = array.shape as ArrayShape;
  const offset = indexOffset(cx, array, name.indexes[0]);
  if (isPacked(shape) && typeof offset === 'number' && typeof lengthOf(shape) === 'number') {
    const mask = group.masks.get(offset >>> 5) ?? 0;
    group.masks.set(offset >>> 5, mask | (1 << offset));
    if ((mask & (1 << offset)) === 0) return [];
  }
  return [read(cx, partOf(cx, array, offset, shape.element, false))];
}

function reducedWord(
  cx: Context,
  operator: Reducing,
  array: Place,
  index: number,
  mask: number,
  result: ScalarShape,
): Value {
  const width = Math.min(32, Number(lengthOf(array.shape)) - 32 * index);
  const shape = wordShape(array.shape as ArrayShape, width);
  const word = read(cx, partOf(cx, array, 32 * index, shape, true));
  // The other elements become what leaves the result as it is.
  const [masking, others] = operator === 'and' ? (['or', ~mask & maskOf(width)] as const) : (['and', mask] as const);
  const masked = compileLogical(cx, masking, [word, constant(shape, others)], shape, 'operand');
  return compileLogical(cx, operator, [masked], result, 'operand');
}
