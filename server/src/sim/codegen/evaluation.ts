import type { Expression } from '../../semantics';
import type { Location } from '../../syntax';
import { NO_SITE } from '../reporter';
import { copy, type Data } from '../runtime/data';
import { Interruption } from '../runtime/errors';
import { extentOperands, listOf, toBounds } from './bounds';
import { Code, Context } from './context';
import { compileExpression } from './expressions';
import { emitFrame } from './frames';
import type { Operand } from './operand';
import { between, isLeaf, isList, partsOf, withBounds, withElements, type Shape } from './shape';
import { constant, owned, snapshot, type Value } from './value';

/** Gives the failures of `work` a place, unless they have one. */
export function locate<T>(location: Location, work: () => T): T {
  try {
    return work();
  } catch (error) {
    if (error instanceof Interruption && error.frames.every((frame) => frame.builtIn)) error.location ??= location;
    throw error;
  }
}

export function allBounds(shape: Shape): Operand[] {
  return [
    ...(shape.kind === 'array' && shape.bounds ? extentOperands(shape.bounds) : []),
    ...partsOf(shape).flatMap(allBounds),
  ];
}

export function withAllBounds(cx: Context, shape: Shape, values: number[]): Shape {
  if (shape.kind === 'record') {
    const elements = shape.elements.map((element) => withAllBounds(cx, element, values));
    return withElements(shape, elements);
  }
  if (shape.kind !== 'array') return shape;
  const [left, right, ascending] = values.splice(0, 3);
  return withBounds(shape, toBounds(cx, { left, right, ascending }), withAllBounds(cx, shape.element, values));
}

/** Compiles a value and, unless that gives a constant, runs its code. Elaboration has no other evaluator. */
export function evaluateWith(outer: Context, location: Location, compile: (cx: Context) => Value): Value {
  const { compiler } = outer;
  const code = new Code();
  // Without a site in the text, equal code at different places is compiled once.
  code.site = NO_SITE;
  const cx = new Context(compiler, outer.scope, code);
  return locate(location, () => {
    const value = compile(cx);
    if (value.constant !== undefined && code.lines.length === 0) return value;
    const bounds = allBounds(value.shape);
    if (!outer.scope.builtIn) compiler.reporter.site = compiler.reporter.siteOf(location);
    const body = `let at;${code.lines.join('\n')}\nreturn [${owned(cx, value)},${listOf(bounds)}];`;
    const run = (): [Data, number[]] => compiler.linker.run(body) as [Data, number[]];
    // What is elaborated on demand may be demanded by a watch, and then at another moment in a replay.
    const [data, values] = compiler.options.debugger?.tracker.aside(compiler.kernel.current, Infinity, run) ?? run();
    const dynamic = bounds.some((bound) => typeof bound === 'string');
    const shape = dynamic ? withAllBounds(outer, value.shape, values) : value.shape;
    return constant(outer, shape.kind === 'scalar' ? between(shape, data as Operand, data as Operand) : shape, data);
  });
}

/** A value that lasts: a constant while elaborating, and else a temporary. */
export function settleWith(cx: Context, location: Location, compile: (cx: Context) => Value): Value {
  return cx.isElaborating ? evaluateWith(cx, location, compile) : snapshot(cx, compile(cx));
}

export function settle(cx: Context, expression: Expression, target?: Shape): Value {
  return settleWith(cx, expression, (inner) => compileExpression(inner, expression, target));
}

/** The data of a constant, for an object that will change it. */
export function ownData(value: Value): Data {
  const data = value.constant as Data;
  return isList(value.shape) && Array.isArray(data) && partsOf(value.shape).every(isLeaf) ? data.slice() : copy(data);
}

/** Compiles a JavaScript function of one argument, outside any process or subprogram. */
export function compileFunction(
  outer: Context,
  location: Location,
  compile: (cx: Context, argument: string) => Value,
): { readonly run: (argument: Data) => Data; readonly shape: Shape } {
  const { compiler } = outer;
  const cx = new Context(compiler, outer.scope, new Code());
  const argument = cx.name('p');
  let shape: Shape | undefined;
  emitFrame(cx, `return function(${argument})`, 'the update of signals', () => {
    cx.at(location);
    const value = locate(location, () => compile(cx, argument));
    cx.line(`return ${owned(cx, value)};`);
    shape = value.shape;
  });
  return { run: compiler.linker.run(cx.code.lines.join('\n')) as (argument: Data) => Data, shape: shape as Shape };
}
