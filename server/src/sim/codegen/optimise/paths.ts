// `paths`: testbench libraries keep their objects in tables behind pointers, and spell `table(id).bins(i)` out at every
// use. In a subprogram such a path is followed once, and again only after some access value has been assigned:
//
//     if (epoch !== pointers.epoch) { … checks …; end = table.value[id]; epoch = pointers.epoch; }
//
// It must start in a variable that outlives the call, have constant indexes, and end in a record or a list.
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
} from '../../../semantics';
import type { Context } from '../context/context';
import type { Place } from '../context/place';
import type { Trail } from '../context/routine';
import { allBounds, holds, isList } from '../context/shape';
import * as js from '../js/expressions';
import { isKnown } from '../js/operands';
import type { Node } from '../js/tree';

/** A name whose indexes are constant for as long as `loop` is in one iteration, or without one, for the whole call. */
interface Path {
  readonly loop: LoopParameter | undefined;
  uses: number;
}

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

function pathsIn(cx: Context): ReadonlyMap<Expression, Path> | undefined {
  const body = cx.routine?.call?.body;
  if (!body || cx.scope.builtIn || !cx.optimises('paths')) return undefined;
  if (!known.has(body)) known.set(body, findPaths(body));
  return known.get(body);
}

/** Emits the statements of a subprogram, or of one iteration of a loop, by `compile`. */
export function withinPaths<T>(cx: Context, loop: LoopParameter | undefined, compile: () => T): T {
  if (!pathsIn(cx)?.size) return compile();
  const trails = new Map<Path, Trail>();
  cx.routine?.call?.trails.set(loop, trails);
  const { result, statements } = cx.collect(compile);
  for (const { end, epoch } of trails.values()) {
    cx.emit({ kind: 'declare', local: end, value: js.NULL });
    cx.emit({ kind: 'declare', local: epoch, value: -1 });
  }
  cx.emitAll(statements);
  return result;
}

/** `follow` compiles the name. */
export function followOnce(cx: Context, name: IndexedName, follow: () => Place): Place {
  const path = pathsIn(cx)?.get(name);
  const trails = path && cx.routine?.call?.trails.get(path.loop);
  if (!path || !trails || !startsInLastingVariable(cx, name)) return follow();
  const { result: place, statements } = cx.collect(follow);
  // A list or a record is assigned in place, and so stays what it is.
  if (!isList(place.shape) || place.window || !allBounds(place.shape).every(isKnown)) {
    cx.emitAll(statements);
    return place;
  }
  const { end, epoch } = trails.get(path) ?? { end: cx.code.local('variable'), epoch: cx.code.local('variable') };
  trails.set(path, { end, epoch });
  cx.if(js.op(epoch, '!==', epochOf(cx)), () => {
    cx.emitAll(statements);
    cx.assign(end, place.base);
    cx.assign(epoch, epochOf(cx));
  });
  return { ...place, base: cx.temp(end), pointer: undefined };
}

function epochOf(cx: Context): Node {
  return js.field(js.ref(cx.compiler.pointers), 'epoch');
}

function startsInLastingVariable(cx: Context, name: Expression): boolean {
  let root = rootOf(name);
  while (root.kind === 'dereference') root = rootOf(root.prefix);
  const binding = root.kind === 'object' && cx.compiler.find(cx.scope, root.object);
  return !!binding && binding.kind === 'object' && !!binding.place.state;
}

/** After a variable has been assigned. No path starts in, or goes through, an access variable of a subprogram. */
export function noteAssignment(cx: Context, { base, shape }: Place): void {
  const isLocal = shape.kind === 'access' && js.isVariable(base);
  if (!isLocal && holds(shape, 'access')) notePointerChange(cx);
}

export function notePointerChange(cx: Context): void {
  if (cx.compiler.optimises('paths')) cx.do(js.prefix('++', epochOf(cx)));
}
