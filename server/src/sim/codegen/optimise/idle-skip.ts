// The compiler's part of `idle-skip` (`kernel/clock.ts`): a process that is skipped while it is idle must run again after it
// has changed a variable whose value its next run may read. In
//
//     if rising_edge(clock) and write = '1' then sum := a + b; count := count + 1; memory(count) := sum; end if;
//
// `sum` is always assigned before it is read, and does not matter. `count` is compared before and after the run. That would
// cost too much for `memory`, so each assignment to it counts as a change.
import {
  expressionsOfStatement,
  sequencesOf,
  targetNames,
  unaliasedObject,
  walkExpression,
  type Expression,
  type ObjectDeclaration,
  type Process,
  type SequentialStatement,
} from '../../../semantics';
import type { Process as KernelProcess } from '../../kernel/process';
import type { Context } from '../context/context';
import type { Place } from '../context/place';
import type { Routine } from '../context/routine';
import { isLeaf } from '../context/shape';
import { codeOf } from '../context/value';
import { read } from '../data/read';
import * as js from '../js/expressions';
import { any } from '../js/operands';
import type { Node, Operand } from '../js/tree';

/** Adds the variables that the statements may name before they are assigned as a whole. */
function noteCarried(
  statements: readonly SequentialStatement[],
  assigned: Set<ObjectDeclaration>,
  carried: Set<ObjectDeclaration>,
): void {
  for (const statement of statements) {
    const target = statement.kind === 'variable-assignment' ? statement.target : undefined;
    const whole = target?.kind === 'object' && target.object.kind === 'variable' ? target : undefined;
    const note = (part: Expression): void => {
      const object = part.kind === 'object' && part !== whole ? unaliasedObject(part) : undefined;
      if (object?.kind === 'variable' && !assigned.has(object)) carried.add(object);
    };
    for (const expression of expressionsOfStatement(statement)) walkExpression(expression, note);
    if (whole) assigned.add(whole.object);
    for (const sequence of sequencesOf(statement)) noteCarried(sequence, new Set(assigned), carried);
  }
}

/** Emits the statements of such a process by `body`. `self` is the kernel's process. */
export function compileArming(cx: Context, process: Process, self: Node, body: () => void): void {
  const carried = new Set<ObjectDeclaration>();
  if (process.declarations.length > 0) noteCarried(process.statements, new Set(), carried);
  const compared: Place[] = [];
  for (const variable of carried) {
    const { place } = cx.compiler.lookUp(cx.scope, variable, 'object');
    if (!isLeaf(place.shape)) continue;
    compared.push(place);
    carried.delete(variable);
  }
  const arm = js.method<KernelProcess>(self, 'arm');
  (cx.routine as Routine).arming = { variables: carried, arm };
  const current = (variable: Place): Operand => codeOf(read(cx, variable));
  const changes = compared.map((variable) => js.op(cx.temp(current(variable)), '!==', current(variable)));
  body();
  cx.if(any(...changes), () => cx.do(arm));
}

/** For each assignment to a variable. */
export function noteAssignment(cx: Context, target: Expression): void {
  const arming = cx.routine?.arming;
  if (arming && targetNames(target).some((name) => arming.variables.has(unaliasedObject(name)))) cx.do(arming.arm);
}
