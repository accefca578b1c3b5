import {
  classOf,
  expressionsOfStatement,
  operandsOf,
  walkExpression,
  walkSequential,
  type Expression,
  type LoopControl,
  type LoopParameter,
  type LoopStatement,
} from '../../semantics';
import { stepLong } from '../runtime/scalars';
import { toBounds } from './bounds';
import type { Context, Routine } from './context';
import { compileCondition } from './expressions';
import { withFillings } from './filling';
import { isKnown, js } from './operand';
import { withinPaths } from './paths';
import { describeObject, placeOfValue } from './places';
import { probeIteration } from './probes';
import { skipFruitless } from './searches';
import { isStatic, scalarBase, type ScalarShape } from './shape';
import { compileStatements } from './statements';
import { compileRange, shapeOfType } from './subtypes';
import { constant, limitFolding } from './value';

/** In expressions, over all iterations. */
const MAX_UNROLLED_SIZE = 600;

const sizes = new WeakMap<LoopStatement, number>();

/** Of a loop that is worth unrolling, as its parameter picks a part of a signal or a slice; else infinite. */
function unrolledSizeOf(loop: LoopStatement): number {
  let size = sizes.get(loop);
  if (size !== undefined) return size;
  let count = 0;
  let picks = false;
  const isParameter = (part: Expression): void =>
    void (picks ||= part.kind === 'object' && part.object === loop.parameter);
  const note = (part: Expression): void => {
    count += part.kind === 'call' && part.callee.impure ? Infinity : 1;
    if (part.kind === 'slice' || (part.kind === 'indexed' && classOf(part) === 'signal'))
      for (const index of operandsOf(part).slice(1)) walkExpression(index, isParameter);
  };
  walkSequential(loop.statements, (statement) => {
    if (['loop', 'wait', 'procedure-call', 'sequential-block'].includes(statement.kind)) count = Infinity;
    for (const expression of expressionsOfStatement(statement)) walkExpression(expression, note);
  });
  sizes.set(loop, (size = picks ? count : Infinity));
  return size;
}

/** Emits one pass through the statements. */
function compileIteration(
  cx: Context,
  { label, parameter, statements }: LoopStatement,
  exit: string,
  next: string,
): void {
  const { loops } = cx.routine as Routine;
  loops.push({ label, exit, next });
  try {
    const body = (): boolean => compileStatements(cx, statements);
    if (parameter) withinPaths(cx, parameter, body);
    else body();
  } finally {
    loops.pop();
  }
}

function compileUnrolled(cx: Context, loop: LoopStatement, shape: ScalarShape, count: number): void {
  const parameter = loop.parameter as LoopParameter;
  const { left, ascending } = shape.range;
  const whole = cx.name('l');
  cx.block(`${whole}:`, () => {
    for (let i = 0; i < count; i++) {
      const value = constant(cx, shape, Number(left) + (ascending ? i : -i));
      cx.scope.bindObject(parameter, placeOfValue(value, describeObject(parameter)));
      const once = cx.name('l');
      cx.block(`${once}:`, () => compileIteration(cx, loop, `break ${whole};`, `break ${once};`));
    }
  });
}

function headerOf(cx: Context, index: string, shape: ScalarShape): string {
  const { left, right, ascending } = shape.range;
  if (isKnown(ascending))
    return `for(let ${index}=${js(left)};${index}${ascending ? '<=' : '>='}${js(right)};${index}${ascending ? '++' : '--'})`;
  const count = cx.name('v');
  const step = cx.temp(`${ascending}?1:-1`);
  const next = cx.compiler.longIndexes ? cx.call(stepLong, index, step) : `${index}+${step}`;
  return `for(let ${index}=${js(left)},${count}=${js(toBounds(cx, shape.range).length)};${count}>0;${count}--,${index}=${next})`;
}

function compileFor(cx: Context, loop: LoopStatement, parameter: LoopParameter): void {
  const range = compileRange(cx, parameter.range);
  const { type } = shapeOfType(cx, parameter.range.type) as ScalarShape;
  const shape: ScalarShape = { ...scalarBase(type), range };
  const count = isStatic(range) ? Number(toBounds(cx, range).length) : Infinity;
  if (count === 0) return;
  const short = typeof range.left === 'number' && typeof range.right === 'number';
  if (short && cx.optimises('unroll') && count * unrolledSizeOf(loop) <= MAX_UNROLLED_SIZE)
    return compileUnrolled(cx, loop, shape, count);
  const name = cx.name('l');
  const index = cx.name('t');
  cx.scope.bindObject(parameter, { kind: 'value', shape, base: index, name: describeObject(parameter) });
  cx.block(`${name}:${headerOf(cx, index, shape)}`, () => {
    probeIteration(cx, loop);
    if (!cx.scope.builtIn) limitFolding(cx);
    if (range.ascending === 1 && cx.optimises('search')) skipFruitless(cx, loop, index, range.right);
    compileIteration(cx, loop, `break ${name};`, `continue ${name};`);
  });
}

function compileWhile(cx: Context, loop: LoopStatement): void {
  const name = cx.name('l');
  cx.block(`${name}:for(;;)`, () => {
    probeIteration(cx, loop);
    limitFolding(cx);
    if (loop.condition) {
      cx.at(loop);
      const goesOn = compileCondition(cx, loop.condition);
      if (goesOn !== true) cx.line(`if(!${goesOn})break;`);
      if (goesOn === false) return;
    }
    compileIteration(cx, loop, `break ${name};`, `continue ${name};`);
  });
}

export function compileLoop(cx: Context, loop: LoopStatement): void {
  withFillings(cx, loop, () => (loop.parameter ? compileFor(cx, loop, loop.parameter) : compileWhile(cx, loop)));
}

export function compileLoopControl(cx: Context, { kind, loop, condition }: LoopControl): boolean {
  const target = cx.routine?.loops.findLast(({ label }) => !loop || label === loop);
  if (!target) throw new Error(`${kind} is outside its loop`);
  const test = condition ? compileCondition(cx, condition) : true;
  if (test !== false) cx.line(`${test === true ? '' : `if(${test})`}${target[kind]}`);
  return test === true;
}
