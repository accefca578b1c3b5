import { classOf, isImplicitSignal, isSameExpression, walkExpression, type Expression } from '../../semantics';
import { formOf } from '../build/forms';
import {
  allBounds,
  codeOf,
  compileAs,
  js,
  linkWatch,
  netsCode,
  owned,
  read,
  watchContext,
  withAllBounds,
  write,
  type Scope,
} from '../codegen';
import type { CompiledRoutine } from '../codegen';
import type { Reading } from '../inspection';
import { SignalHandle } from '../kernel/handles';
import type { NetTree } from '../kernel/trees';
import type { Data } from '../runtime/data';
import type { Frame } from './frames';

/** An assignment to a variable, or a force of a signal. Without a value it is a release. */
export interface Assignment {
  readonly target: Expression;
  readonly value?: Expression;
}

/** A condition of a breakpoint is evaluated again and again. */
const readers = new WeakMap<CompiledRoutine, WeakMap<Expression, (frame: Frame) => Reading>>();

/** Evaluates an expression in a frame, through the same compiler as the design. */
export function readIn(frame: Frame, expression: Expression): Reading {
  const known = readers.get(frame.routine) ?? new WeakMap<Expression, (frame: Frame) => Reading>();
  const reader = known.get(expression) ?? compileReader(frame.routine, expression);
  readers.set(frame.routine, known.set(expression, reader));
  return reader(frame);
}

export function assignIn(frame: Frame, { target, value: expression }: Assignment): void {
  const cx = watchContext(frame.routine.compiler, frame.routine.scope);
  const place = cx.place(target);
  const value = expression && compileAs(cx, expression, place.shape, place.name);
  if (place.kind === 'signal') cx.do(js.call(force, netsCode(place), value ? owned(cx, value) : js.UNDEFINED));
  else if (value) write(cx, place, value);
  linkWatch(cx, [])(frame);
}

function force(nets: NetTree, value: Data | undefined): void {
  const signal = new SignalHandle(nets);
  if (value === undefined) signal.release();
  else signal.force(value);
}

function compileReader(routine: CompiledRoutine, expression: Expression): (frame: Frame) => Reading {
  const cx = watchContext(routine.compiler, routine.scope);
  shareImplicitSignals(cx.scope, expression);
  const place = classOf(expression) === 'signal' ? cx.place(expression) : undefined;
  const value = place ? read(cx, place) : cx.expression(expression);
  const run = linkWatch(cx, [codeOf(value), js.list(allBounds(value.shape)), place ? netsCode(place) : js.UNDEFINED]);
  return (frame) => {
    const [data, bounds, nets] = run(frame) as [Data, number[], NetTree | undefined];
    return {
      form: formOf(withAllBounds(cx, value.shape, bounds)),
      read: () => data,
      signal: nets && new SignalHandle(nets),
    };
  };
}

/** A signal such as `s'stable(5 ns)` has a past only where the design has one like it. */
function shareImplicitSignals(scope: Scope, expression: Expression): void {
  walkExpression(expression, (part) => {
    if (!isImplicitSignal(part)) return;
    for (let outer = scope.parent; outer; outer = outer.parent)
      for (const [key, binding] of outer.bindings)
        if ('kind' in key && key.kind === 'signal-attribute' && isSameExpression(key as Expression, part))
          return void scope.bindings.set(part, binding);
  });
}
