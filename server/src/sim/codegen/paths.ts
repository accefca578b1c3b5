// Testbench libraries keep their objects in tables behind pointers, and spell `table(id).bins(i)` out at every use.
// Such a path is followed once, and again only after some access value has been assigned.
import {
  classOf,
  expressionsOfStatement,
  rootOf,
  walkExpression,
  walkSequential,
  type Expression,
  type IndexedName,
  type LoopParameter,
  type SequentialStatement,
  type SubprogramBody,
} from '../../semantics';
import type { Context } from './context';
import { allBounds } from './evaluation';
import { isKnown } from './operand';
import type { Place } from './places';
import { holds, isList } from './shape';

/** A name whose indexes are constant for as long as `loop` is in one iteration, or without one, for the whole call. */
interface Path {
  readonly loop: LoopParameter | undefined;
  uses: number;
}

/** Within what is being compiled: the JavaScript variables for where each path leads, and for when that was found. */
type Trails = Map<Path, { readonly end: string; readonly epoch: string }>;

/** The objects, literals and elements that a name is made of; nothing if it has anything else. */
function stepsOf(name: Expression, isIndex: boolean): unknown[] | undefined {
  if (name.kind === 'literal') return [name.value];
  if (name.kind === 'object') return !isIndex || classOf(name) === 'constant' ? [name.object] : undefined;
  if (name.kind === 'conversion' && name.operand.kind === 'literal') return stepsOf(name.operand, isIndex);
  if (name.kind !== 'selected' && (isIndex || (name.kind !== 'dereference' && name.kind !== 'indexed')))
    return undefined;
  const indexes = name.kind === 'indexed' ? name.indexes.map((index) => stepsOf(index, true)) : [];
  const parts = [stepsOf(name.prefix, isIndex), ...indexes, [name.kind === 'selected' ? name.element : name.kind]];
  return parts.includes(undefined) ? undefined : parts.flat();
}

function findPaths(body: SubprogramBody): Map<Expression, Path> {
  const found = new Map<Expression, Path>();
  const distinct: { readonly steps: unknown[]; readonly path: Path }[] = [];
  const loops: (LoopParameter | undefined)[] = [];
  let hasBlocks = false;
  const note = (name: Expression): void => {
    const steps = name.kind === 'indexed' && name.prefix.kind === 'dereference' && stepsOf(name, false);
    if (!steps) return;
    const depth = loops.findLastIndex((parameter) => parameter && steps.includes(parameter));
    let path = distinct.find(
      (other) => other.steps.length === steps.length && other.steps.every((step, i) => step === steps[i]),
    )?.path;
    if (!path) distinct.push({ steps, path: (path = { loop: loops[depth], uses: 0 }) });
    path.uses += depth < loops.length - 1 ? 2 : 1;
    found.set(name, path);
  };
  const visit = (statement: SequentialStatement): boolean => {
    hasBlocks ||= statement.kind === 'sequential-block';
    for (const expression of expressionsOfStatement(statement)) walkExpression(expression, note);
    if (statement.kind !== 'loop') return true;
    loops.push(statement.parameter);
    walkSequential(statement.statements, visit);
    loops.pop();
    return false;
  };
  walkSequential(body.statements, visit);
  // The constants of a block differ from one time to the next.
  return new Map([...found].filter(([, { uses }]) => uses > 1 && !hasBlocks));
}

const known = new WeakMap<SubprogramBody, Map<Expression, Path>>();

export class Paths {
  private readonly paths: ReadonlyMap<Expression, Path>;
  private readonly open = new Map<LoopParameter | undefined, Trails>();

  constructor(body: SubprogramBody) {
    if (!known.has(body)) known.set(body, findPaths(body));
    this.paths = known.get(body) as Map<Expression, Path>;
  }

  within<T>(cx: Context, loop: LoopParameter | undefined, compile: () => T): T {
    if (this.paths.size === 0) return compile();
    const trails: Trails = new Map();
    this.open.set(loop, trails);
    const { result, lines } = cx.collect(compile);
    for (const { end, epoch } of trails.values()) cx.line(`let ${end}=null,${epoch}=-1;`);
    cx.emit(lines);
    return result;
  }

  /** `follow` compiles the name. */
  place(cx: Context, name: IndexedName, follow: () => Place): Place {
    const path = this.paths.get(name);
    const trails = path && this.open.get(path.loop);
    if (!path || !trails || !startsInLastingVariable(cx, name)) return follow();
    const { result: place, lines } = cx.collect(follow);
    // A list or a record is assigned in place, and so stays what it is.
    if (!isList(place.shape) || place.window || !allBounds(place.shape).every(isKnown)) {
      cx.emit(lines);
      return place;
    }
    const { end, epoch } = trails.get(path) ?? { end: cx.name('m'), epoch: cx.name('m') };
    trails.set(path, { end, epoch });
    const now = epochCode(cx);
    cx.block(`if(${epoch}!==${now})`, () => cx.emit([...lines, `${end}=${place.base};${epoch}=${now};`]));
    return { ...place, base: cx.temp(end), pointer: undefined };
  }
}

/** Emits the statements of a subprogram, or of one iteration of a loop, by `compile`. */
export function withinPaths<T>(cx: Context, loop: LoopParameter | undefined, compile: () => T): T {
  return cx.routine?.paths ? cx.routine.paths.within(cx, loop, compile) : compile();
}

function epochCode(cx: Context): string {
  return `${cx.ref(cx.compiler.pointers)}.epoch`;
}

function startsInLastingVariable(cx: Context, name: Expression): boolean {
  let root = rootOf(name);
  while (root.kind === 'dereference') root = rootOf(root.prefix);
  const binding = root.kind === 'object' && cx.compiler.find(cx.scope, root.object);
  return !!binding && binding.kind === 'object' && !!binding.place.state;
}

/** After a variable has been assigned. No path starts in, or goes through, an access variable of a subprogram. */
export function noteAssignment(cx: Context, { base, shape }: Place): void {
  const local = shape.kind === 'access' && /^v\d+$/.test(base);
  if (!local && holds(shape, 'access')) notePointerChange(cx);
}

export function notePointerChange(cx: Context): void {
  cx.line(`${epochCode(cx)}++;`);
}
