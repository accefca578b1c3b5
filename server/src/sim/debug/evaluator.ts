import { classOf, isImplicitSignal, isSameExpression, walkExpression, type Expression } from '../../semantics';
import { formOf } from '../build/forms';
import {
  allBounds,
  Code,
  compileAs,
  compileExpression,
  compilePlace,
  Context,
  listOf,
  netsCode,
  owned,
  read,
  scalarBase,
  text,
  withAllBounds,
  write,
  type ScalarShape,
  type Scope,
} from '../codegen';
import type { Routine } from '../hooks';
import type { Reading } from '../inspection';
import { SignalHandle } from '../kernel/handles';
import type { NetTree } from '../kernel/trees';
import type { Data } from '../runtime/data';
import { fail } from '../runtime/errors';
import type { Frame } from './frames';

/** Names from here on are the expression's own; lower ones are those of the subprogram that it is evaluated in. */
const FIRST_NAME = 1e7;

/** An assignment to a variable, or a force of a signal. Without a value it is a release. */
export interface Assignment {
  readonly target: Expression;
  readonly value?: Expression;
}

/** A condition of a breakpoint is evaluated again and again. */
const readers = new WeakMap<Routine, WeakMap<Expression, (frame: Frame) => Reading>>();

/** Evaluates an expression in a frame, through the same compiler as the design. */
export function readIn(frame: Frame, expression: Expression): Reading {
  const known = readers.get(frame.routine) ?? new WeakMap<Expression, (frame: Frame) => Reading>();
  const reader = known.get(expression) ?? compileReader(frame.routine, expression);
  readers.set(frame.routine, known.set(expression, reader));
  return reader(frame);
}

export function assignIn(frame: Frame, { target, value: expression }: Assignment): void {
  const cx = contextOf(frame.routine);
  const place = compilePlace(cx, target);
  const value = expression && compileAs(cx, expression, place.shape, place.name);
  if (place.kind === 'signal')
    cx.line(`${cx.call(force, netsCode(cx, place), value ? owned(cx, value) : 'undefined')};`);
  else if (value) write(cx, place, value);
  link(cx, 'undefined')(frame);
}

function force(nets: NetTree, value: Data | undefined): void {
  const signal = new SignalHandle(nets);
  if (value === undefined) signal.release();
  else signal.force(value);
}

function compileReader(routine: Routine, expression: Expression): (frame: Frame) => Reading {
  const cx = contextOf(routine);
  shareImplicitSignals(cx.scope, expression);
  const place = classOf(expression) === 'signal' ? compilePlace(cx, expression) : undefined;
  const value = place ? read(cx, place) : compileExpression(cx, expression);
  const run = link(
    cx,
    `[${text(value)},${listOf(allBounds(value.shape))},${place ? netsCode(cx, place) : 'undefined'}]`,
  );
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

function contextOf({ compiler, scope: outer }: Routine): Context {
  const scope = outer.child();
  outer.loopParameters?.forEach((parameter, slot) => {
    const { place } = compiler.lookUp(outer, parameter, 'object');
    scope.bindObject(parameter, {
      ...place,
      shape: scalarBase((place.shape as ScalarShape).type),
      base: `indexes[${slot}]`,
    });
  });
  const code = new Code();
  code.names = code.locals = FIRST_NAME;
  return new Context(compiler, scope, code);
}

/** The code runs apart from the subprogram's, so the variables that it names are copied in, and back out. */
function link(cx: Context, result: string): (frame: Frame) => unknown {
  const body = `let at;${cx.code.lines.join('\n')}\nconst result=${result};`;
  const names = [...new Set(body.match(/\b[tvpf]\d+\b/g))].filter((name) => Number(name.slice(1)) < FIRST_NAME);
  const variables = names.filter((name) => name.startsWith('v') || name.startsWith('p')).join();
  const source = `return (indexes,[${names.join()}])=>{${body}return [result,[${variables}]];};`;
  const run = cx.compiler.linker.run(source) as (indexes: unknown, locals: unknown) => [unknown, unknown];
  return (frame) => {
    const [value, changed] = run(frame.indexes, names.length > 0 ? localsOf(frame, names) : []);
    if (variables) (frame.evaluate?.(`c=>{[${variables}]=c;}`) as (values: unknown) => void)(changed);
    return value;
  };
}

function localsOf(frame: Frame, names: readonly string[]): unknown {
  try {
    if (frame.evaluate) return frame.evaluate(`[${names.join()}]`);
  } catch (error) {
    if (!(error instanceof ReferenceError)) throw error;
  }
  return fail('it has no value at this point');
}
