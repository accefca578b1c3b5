import type { LoopControl, LoopParameter, LoopStatement } from '../../../semantics';
import { stepLong } from '../../runtime/scalars';
import type { Context } from '../context/context';
import { describeObject } from '../context/place';
import { probeIteration } from '../context/probes';
import type { Routine } from '../context/routine';
import { isStatic, scalarBase, type Extent, type ScalarShape } from '../context/shape';
import { toBounds } from '../data/bounds';
import * as js from '../js/expressions';
import { isKnown, not, plus } from '../js/operands';
import type { Label, Local, Loop } from '../js/tree';
import { withFillings } from '../optimise/fill';
import { limitFolding } from '../optimise/fold';
import { compileWordLoop } from '../optimise/word-loops';
import { compileRange, shapeOfType } from '../subtypes';

function compileIteration(cx: Context, { label, statements }: LoopStatement, target: Label): void {
  const { loops } = cx.routine as Routine;
  loops.push({ label, target });
  try {
    cx.statements(statements);
  } finally {
    loops.pop();
  }
}

function headerOf(cx: Context, index: Local, range: Extent): Pick<Loop, 'start' | 'test' | 'step'> {
  const { left, right, ascending } = range;
  const start = { kind: 'declare', local: index, value: left } as const;
  if (isKnown(ascending))
    return {
      start: [start],
      test: js.op(index, ascending ? '<=' : '>=', right),
      step: js.prefix(ascending ? '++' : '--', index),
    };
  const count = cx.code.local('variable');
  const step = cx.temp(js.conditional(ascending, 1, -1));
  const next = cx.compiler.longIndexes ? js.call(stepLong, index, step) : plus(index, step);
  return {
    start: [start, { kind: 'declare', local: count, value: toBounds(cx, range).length }],
    test: js.op(count, '>', 0),
    step: js.op(js.prefix('--', count), ',', js.op(index, '=', next)),
  };
}

function compileFor(cx: Context, loop: LoopStatement, parameter: LoopParameter): void {
  const range = compileRange(cx, parameter.range);
  const { type } = shapeOfType(cx, parameter.range.type) as ScalarShape;
  const shape: ScalarShape = { ...scalarBase(type), range };
  if (isStatic(range) && toBounds(cx, range).length === 0) return;
  if (compileWordLoop(cx, loop, shape)) return;
  // It is constant for all that its iteration can see.
  const index = cx.code.local('constant');
  cx.scope.bindObject(parameter, { kind: 'value', shape, base: index, name: describeObject(parameter) });
  withFillings(cx, [loop], () =>
    cx.loop(headerOf(cx, index, range), (label) => {
      probeIteration(cx, loop);
      if (!cx.scope.builtIn) limitFolding(cx);
      compileIteration(cx, loop, label);
    }),
  );
}

function compileWhile(cx: Context, loop: LoopStatement): void {
  cx.loop({}, (label) => {
    probeIteration(cx, loop);
    limitFolding(cx);
    if (loop.condition) {
      cx.at(loop);
      const goesOn = cx.condition(loop.condition);
      cx.if(not(goesOn), () => cx.break(label));
      if (goesOn === false) return;
    }
    compileIteration(cx, loop, label);
  });
}

export function compileLoop(cx: Context, loop: LoopStatement): void {
  if (loop.parameter) compileFor(cx, loop, loop.parameter);
  else withFillings(cx, [loop], () => compileWhile(cx, loop));
}

/** Gives true if it is always taken. */
export function compileLoopControl(cx: Context, { kind, loop, condition }: LoopControl): boolean {
  const target = cx.routine?.loops.findLast(({ label }) => !loop || label === loop)?.target;
  if (!target) throw new Error(`${kind} is outside its loop`);
  const test = !condition || cx.condition(condition);
  cx.if(test, () => cx.emit({ kind: kind === 'exit' ? 'break' : 'continue', label: target }));
  return test === true;
}
