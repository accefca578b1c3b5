// A loop that fills a packed row element by element would make a word of four planes for each element, until the last
// 'U' is gone. Where nothing looks at the row meanwhile, its '0's and '1's are gathered in an integer, and laid over it
// a word at a time.
import { walkSequential, type IndexedName, type LoopStatement, type VariableAssignment } from '../../semantics';
import { overlay, withElement } from '../runtime/vectors';
import type { Context } from './context';
import { compileAs } from './expressions';
import { indexOffset } from './indexing';
import { js } from './operand';
import type { Place } from './places';
import { isLeaf, isPacked, type ArrayShape } from './shape';
import { text } from './value';
import { filledObject, filledObjects, usedObjects } from './variable-uses';

/** A row, and the JavaScript variables that hold what is still to be laid over one of its words. */
export interface Filling {
  readonly place: Place;
  readonly word: string;
  readonly bits: string;
  readonly mask: string;
}

/** Control leaves it only for the statement that follows. */
function hasOneExit(loop: LoopStatement): boolean {
  const labels = new Set<unknown>([undefined, loop.label]);
  let single = true;
  walkSequential(loop.statements, (statement) => {
    if (statement.kind === 'loop') labels.add(statement.label);
    if (statement.kind === 'return') single = false;
    if (statement.kind === 'next' || statement.kind === 'exit') single &&= labels.has(statement.loop);
  });
  return single;
}

function rowsFilledBy(cx: Context, loop: LoopStatement): [object, Place][] {
  const confined = cx.routine?.uses?.confined;
  if (!confined?.size || !cx.optimises('fill')) return [];
  const rows = [...filledObjects([loop])].flatMap((object): [object, Place][] => {
    const binding = confined.has(object) && !cx.code.fillings?.has(object) && cx.scope.bindings.get(object);
    if (!binding || binding.kind !== 'object') return [];
    const { shape } = binding.place;
    return isPacked(shape) && (shape.bias !== 0 || !isLeaf(shape)) ? [[object, binding.place]] : [];
  });
  if (rows.length === 0 || !hasOneExit(loop)) return [];
  const used = usedObjects([loop]);
  return rows.filter(([object]) => !used.has(object));
}

function layOver(cx: Context, { place: { base }, word, bits, mask }: Filling): string {
  return `${base}=${cx.call(overlay, base, word, bits, mask)};`;
}

/** Emits a loop by `compile`. */
export function withFillings(cx: Context, loop: LoopStatement, compile: () => void): void {
  const rows = rowsFilledBy(cx, loop);
  if (rows.length === 0) return compile();
  const fillings = (cx.code.fillings ??= new Map<object, Filling>());
  for (const [object, place] of rows) {
    const word = isLeaf(place.shape) ? '0' : cx.variable('0');
    fillings.set(object, { place, word, bits: cx.variable('0'), mask: cx.variable('0') });
  }
  try {
    compile();
    for (const [object] of rows) cx.line(layOver(cx, fillings.get(object) as Filling));
  } finally {
    for (const [object] of rows) fillings.delete(object);
  }
}

/** Tells whether the statement assigns an element of a row that is being filled, and if so emits it. */
export function compileFilling(cx: Context, statement: VariableAssignment): boolean {
  const object = cx.code.fillings && filledObject(statement);
  const filling = object && cx.code.fillings?.get(object);
  if (!filling) return false;
  const { place, word, bits, mask } = filling;
  const { element, bias } = place.shape as ArrayShape;
  const offset = js(cx.freeze(indexOffset(cx, place, (statement.target as IndexedName).indexes[0])));
  const code = cx.temp(`${text(compileAs(cx, statement.value, element, place.name))}^${bias}`);
  if (word !== '0') cx.line(`if(${offset}>>>5!==${word}){${layOver(cx, filling)}${word}=${offset}>>>5;${mask}=0;}`);
  const bit = cx.temp(`1<<${offset}`);
  cx.line(`if(${code}<2){${bits}=${bits}&~${bit}|${code}<<${offset};${mask}|=${bit};}`);
  cx.line(`else{${mask}&=~${bit};${place.base}=${cx.call(withElement, place.base, offset, code)};}`);
  return true;
}
