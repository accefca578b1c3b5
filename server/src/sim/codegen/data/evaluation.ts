import type { Expression, Scalar, ScalarType } from '../../../semantics';
import type { Location } from '../../../syntax';
import { NO_SITE } from '../../reporter';
import type { Data } from '../../runtime/data';
import { Context, locate, located } from '../context/context';
import { framed } from '../context/frames';
import { Code } from '../context/routine';
import { allBounds, between, scalarBase, type Shape } from '../context/shape';
import { constant, type Value } from '../context/value';
import * as js from '../js/expressions';
import { isKnown } from '../js/operands';
import { AT, type Block, type Local } from '../js/tree';
import { quickInteger } from '../optimise/quick-integers';
import { withAllBounds } from './bounds';
import { owned } from './copying';
import { snapshot } from './temporaries';

/** Compiles a value and, unless that gives a constant, runs its code. Elaboration has no other evaluator. */
export function evaluateWith(outer: Context, location: Location, compile: (cx: Context) => Value): Value {
  const { compiler } = outer;
  const code = new Code();
  // Without a site in the text, equal code at different places is compiled once.
  code.site = NO_SITE;
  const cx = new Context(compiler, outer.scope, code);
  try {
    const value = compile(cx);
    return value.constant !== undefined && code.statements.length === 0 ? value : runNow(outer, cx, location, value);
  } catch (error) {
    throw located(error, location);
  }
}

function runNow(outer: Context, cx: Context, location: Location, value: Value): Value {
  const { compiler } = outer;
  const bounds = allBounds(value.shape);
  if (!outer.scope.builtIn) compiler.reporter.site = compiler.reporter.siteOf(location);
  cx.return(js.list([owned(cx, value), js.list(bounds)]));
  const body: Block = [{ kind: 'declare', local: AT }, ...cx.code.statements];
  const run = (): [Data, number[]] => compiler.linker.run(body) as [Data, number[]];
  // What is elaborated on demand may be demanded by a watch, and then at another moment in a replay.
  const [data, values] = compiler.options.debugger?.tracker.aside(compiler.kernel.current, Infinity, run) ?? run();
  const shape = bounds.every(isKnown) ? value.shape : withAllBounds(outer, value.shape, values);
  return constant(shape.kind === 'scalar' ? between(shape, data as Scalar, data as Scalar) : shape, data);
}

/** A value that lasts: a constant while elaborating, and else a temporary. */
export function settleWith(cx: Context, location: Location, compile: (cx: Context) => Value): Value {
  return cx.isElaborating ? evaluateWith(cx, location, compile) : snapshot(cx, compile(cx));
}

export function settle(cx: Context, expression: Expression, target?: Shape): Value {
  const quick = expression.kind === 'call' ? quickInteger(cx, expression) : undefined;
  if (quick !== undefined) return constant(scalarBase(expression.type as ScalarType), quick);
  return settleWith(cx, expression, (inner) => inner.expression(expression, target));
}

/** Compiles a JavaScript function of one argument, outside any process or subprogram. */
export function compileFunction(
  outer: Context,
  location: Location,
  compile: (cx: Context, argument: Local) => Value,
): { readonly run: (argument: Data) => Data; readonly shape: Shape } {
  const { compiler } = outer;
  const cx = new Context(compiler, outer.scope, new Code());
  const argument = cx.code.local('parameter');
  let shape: Shape | undefined;
  const body = framed(cx, 'the update of signals', () => {
    cx.at(location);
    const value = locate(location, () => compile(cx, argument));
    cx.return(owned(cx, value));
    shape = value.shape;
  });
  const run = compiler.linker.run([{ kind: 'return', value: js.lambda([argument], body) }]);
  return { run: run as (argument: Data) => Data, shape: shape as Shape };
}

/** An expression that stands for a value that is compiled already. */
export function standIn(cx: Context, value: Value, { source, start, end }: Location): Expression {
  const expression: Expression = { kind: 'null', type: value.shape.type, source, start, end };
  (cx.code.ready ??= new Map()).set(expression, value);
  return expression;
}
