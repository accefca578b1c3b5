// `fill`: a loop that fills a packed row element by element would make a word of four planes for each element, until the
// last 'U' is gone:
//
//     for i in result'range loop result(i) := source(result'high - i); end loop;
//
// Where the loop does nothing else with the row but read single elements, its '0's and '1's are gathered in an integer,
// and laid over it a word at a time. The same goes for a run of statements that each assign an element.
import {
  walkSequential,
  type Expression,
  type IndexedName,
  type SequentialStatement,
  type VariableAssignment,
} from '../../../semantics';
import { overlay, positionAt, withElement } from '../../runtime/vectors';
import type { Context } from '../context/context';
import { placeOfValue, type Place } from '../context/place';
import type { Filling } from '../context/routine';
import { isLeaf, isPacked, type ArrayShape } from '../context/shape';
import { codeOf } from '../context/value';
import { compileAs } from '../data/checks';
import * as bits from '../js/bits';
import * as js from '../js/expressions';
import { all, choose, compare } from '../js/operands';
import type { Operand } from '../js/tree';
import { indexOffset } from '../names/indexing';
import { filledObject, filledObjects, usedObjects, variableUsesOf } from '../subprograms/variable-uses';

const SHORTEST_RUN = 4;

/** Of a loop or of assignments: control leaves them only for the statement that follows. */
function hasOneExit(statements: readonly SequentialStatement[]): boolean {
  const labels = new Set<unknown>([undefined]);
  let single = true;
  walkSequential(statements, (statement) => {
    if (statement.kind === 'loop') labels.add(statement.label);
    if (statement.kind === 'return') single = false;
    if (statement.kind === 'next' || statement.kind === 'exit') single &&= labels.has(statement.loop);
  });
  return single;
}

function rowsFilledBy(cx: Context, statements: readonly SequentialStatement[]): [object, Place][] {
  const call = cx.routine?.call;
  if (!call || !cx.optimises('fill')) return [];
  const { confined } = variableUsesOf(call.body);
  if (confined.size === 0) return [];
  const rows = [...filledObjects(statements)].flatMap((object): [object, Place][] => {
    const binding = confined.has(object) && !call.fillings.has(object) && cx.scope.bindings.get(object);
    if (!binding || binding.kind !== 'object') return [];
    const { shape } = binding.place;
    return isPacked(shape) && (shape.bias !== 0 || !isLeaf(shape)) ? [[object, binding.place]] : [];
  });
  if (rows.length === 0 || !hasOneExit(statements)) return [];
  const used = usedObjects(statements);
  return rows.filter(([object]) => !used.has(object));
}

function layOver(cx: Context, { place: { base }, word, values, mask }: Filling): void {
  cx.assign(base, js.call(overlay, base, word, values, mask));
}

function fillingOf(cx: Context, name: Expression): Filling | undefined {
  return name.kind === 'object' ? cx.routine?.call?.fillings.get(name.object) : undefined;
}

/** Brings a row up to date, if it is being filled. */
export function layFillingOver(cx: Context, name: Expression): void {
  const filling = fillingOf(cx, name);
  if (!filling) return;
  layOver(cx, filling);
  cx.assign(filling.mask, 0);
}

/** The value of an element of a row that is being filled. */
export function filledElement(cx: Context, { prefix, indexes }: IndexedName): Place | undefined {
  const filling = fillingOf(cx, prefix);
  if (!filling) return undefined;
  const { place, word, values, mask } = filling;
  const { element, bias = 0 } = place.shape as ArrayShape;
  const offset = cx.freeze(indexOffset(cx, place, indexes[0]));
  const bitOf = (gathered: Operand): Operand => bits.and(bits.signedRight(gathered, offset), 1);
  const isGathered = all(word === 0 || compare(bits.right(offset, 5), '===', word), compare(bitOf(mask), '!==', 0));
  const code = choose(isGathered, bits.or(bitOf(values), bias), js.call(positionAt, place.base, offset, bias));
  return placeOfValue({ shape: element, code: cx.temp(code) }, place.name);
}

/** The statements from `start` on that assign elements of one object, if they are enough to be gathered. */
export function fillingRun(
  statements: readonly SequentialStatement[],
  start: number,
): SequentialStatement[] | undefined {
  const object = filledObject(statements[start]);
  if (!object) return undefined;
  let end = start + 1;
  while (end < statements.length && filledObject(statements[end]) === object) end++;
  return end - start >= SHORTEST_RUN ? statements.slice(start, end) : undefined;
}

/** Emits a loop or a run by `compile`. */
export function withFillings(cx: Context, statements: readonly SequentialStatement[], compile: () => void): void {
  const rows = rowsFilledBy(cx, statements);
  const fillings = cx.routine?.call?.fillings;
  if (!fillings || rows.length === 0) return compile();
  for (const [object, place] of rows) {
    const word = isLeaf(place.shape) ? 0 : cx.variable(0);
    fillings.set(object, { place, word, values: cx.variable(0), mask: cx.variable(0) });
  }
  try {
    compile();
    for (const [object] of rows) layOver(cx, fillings.get(object) as Filling);
  } finally {
    for (const [object] of rows) fillings.delete(object);
  }
}

/** Tells whether the statement assigns an element of a row that is being filled, and if so emits it. */
export function compileFilling(cx: Context, statement: VariableAssignment): boolean {
  const object = filledObject(statement);
  const filling = object && cx.routine?.call?.fillings.get(object);
  if (!filling) return false;
  const { place, word, values, mask } = filling;
  const { element, bias = 0 } = place.shape as ArrayShape;
  const offset = cx.freeze(indexOffset(cx, place, (statement.target as IndexedName).indexes[0]));
  const code = cx.temp(bits.xor(codeOf(compileAs(cx, statement.value, element, place.name)), bias));
  cx.if(word !== 0 && compare(bits.right(offset, 5), '!==', word), () => {
    layOver(cx, filling);
    cx.assign(word, bits.right(offset, 5));
    cx.assign(mask, 0);
  });
  const bit = cx.temp(bits.left(1, offset));
  const gather = (): void => {
    cx.assign(values, bits.or(bits.and(values, bits.invert(bit)), bits.left(code, offset)));
    cx.assign(mask, bits.or(mask, bit));
  };
  const assignMetavalue = (): void => {
    cx.assign(mask, bits.and(mask, bits.invert(bit)));
    cx.assign(place.base, js.call(withElement, place.base, offset, code));
  };
  cx.if(compare(code, '<', 2), gather, assignMetavalue);
  return true;
}
