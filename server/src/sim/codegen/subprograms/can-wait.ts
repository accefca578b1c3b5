import {
  walkDeclarations,
  type ProcedureCall,
  type SequentialStatement,
  type Subprogram,
  type SubprogramBody,
} from '../../../semantics';
import type { Compiler } from '../context/compiler';
import type { Context } from '../context/context';
import { bodyOf, builtInPackageOf, definitionOf, type Definition } from '../context/definition';

interface Calls {
  readonly waits: boolean;
  readonly callees: readonly Subprogram[];
}

const callsOfBodies = new WeakMap<object, Calls>();

/** Takes in the procedures that it declares, whose own definitions do not exist before it is compiled. */
function callsOf(body: SubprogramBody): Calls {
  let calls = callsOfBodies.get(body);
  if (calls) return calls;
  let waits = false;
  const callees = new Set<Subprogram>();
  const note = (statement: SequentialStatement): void => {
    if (statement.kind === 'wait') waits = true;
    if (statement.kind !== 'procedure-call' || statement.object) return;
    const { implementation } = statement.callee;
    if (implementation.kind !== 'predefined') callees.add(statement.callee);
    if (implementation.kind === 'instance') callees.add(implementation.uninstantiated);
  };
  walkDeclarations([body], { sequential: note });
  callsOfBodies.set(body, (calls = { waits, callees: [...callees] }));
  return calls;
}

/** Only a procedure that can wait has to be a generator. */
export function canWait(compiler: Compiler, root: Definition): boolean {
  if (root.kind !== 'declared' || root.subprogram.result) return false;
  const reached = new Set([root]);
  for (const definition of reached) {
    // Of our own procedures only VITAL's gates wait, and looking into the others would load their bodies.
    const mayWait = !definition.scope.builtIn || builtInPackageOf(definition) === 'vital_primitives';
    if (definition.waits === false || !mayWait) continue;
    const body = bodyOf(definition);
    if (definition.waits || (body && callsOf(body).waits)) return (root.waits = true);
    for (const callee of body ? callsOf(body).callees : []) {
      const binding = compiler.peek(definition.scope, callee);
      if (binding?.kind === 'subprogram' && binding.definition.kind === 'declared') reached.add(binding.definition);
    }
  }
  for (const definition of reached) if (definition === root || !definition.scope.local) definition.waits = false;
  return false;
}

export function callCanWait(cx: Context, call: ProcedureCall): boolean {
  const how = call.callee.implementation;
  const callee = how.kind === 'instance' && how.anonymous ? how.uninstantiated : call.callee;
  return !call.object && canWait(cx.compiler, definitionOf(cx, callee));
}
