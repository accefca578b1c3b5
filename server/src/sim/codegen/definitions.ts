import {
  walkDeclarations,
  type ProcedureCall,
  type SequentialStatement,
  type Subprogram,
  type SubprogramBody,
  type Subtype,
} from '../../semantics';
import type { Compiler } from './compiler';
import { Context } from './context';
import { dependsOnParameters } from './ordered-parameters';
import type { Variant } from './routines';
import type { Scope } from './scope';
import type { Shape } from './shape';
import { shapeOf, shapeOfType } from './subtypes';

export interface Signature {
  readonly parameters: readonly Shape[];
  readonly result?: Shape;
}

/** A subprogram that is declared in the source, in one elaboration of the region around it. */
export class Declared {
  readonly kind = 'declared';
  body: SubprogramBody | undefined = undefined;
  signature: Signature | undefined = undefined;
  /** Inside another subprogram it is a nested JavaScript function of this name. */
  localName: string | undefined = undefined;
  /** Otherwise it is compiled on demand, once for each set of bounds and constants that it is specialised on. */
  readonly variants = new Map<string, Variant>();
  waits: boolean | undefined = undefined;
  /** It has the attribute FOREIGN. */
  foreign = false;

  constructor(
    readonly subprogram: Subprogram,
    readonly scope: Scope,
  ) {}
}

/** What a call ends up in, once generics and instances are followed. */
export type Definition = Declared | { readonly kind: 'predefined'; readonly subprogram: Subprogram };

export function definitionOf(cx: Context, subprogram: Subprogram): Definition {
  if (subprogram.implementation.kind === 'predefined') return { kind: 'predefined', subprogram };
  return cx.compiler.lookUp(cx.scope, subprogram, 'subprogram').definition;
}

/** The definition of a subprogram that this scope declares. */
export function declaredIn(scope: Scope, subprogram: Subprogram): Declared {
  const binding = scope.bindings.get(subprogram);
  if (binding?.kind === 'subprogram' && binding.definition.kind === 'declared') return binding.definition;
  const definition = new Declared(subprogram, scope);
  scope.bindings.set(subprogram, { kind: 'subprogram', definition });
  return definition;
}

export function bodyOf(definition: Declared): SubprogramBody | undefined {
  if (!definition.body) definition.scope.supply?.(definition);
  return definition.body;
}

export function elaborateSignature(cx: Context, subprogram: Subprogram): Signature {
  const { parameters, result } = subprogram;
  const shape = (subtype: Subtype): Shape =>
    dependsOnParameters(subtype, subprogram) ? shapeOfType(cx, subtype.type) : shapeOf(cx, subtype);
  return { parameters: parameters.map(({ subtype }) => shape(subtype)), result: result && shape(result) };
}

export function signatureOf(compiler: Compiler, definition: Declared): Signature {
  return (definition.signature ??= elaborateSignature(new Context(compiler, definition.scope), definition.subprogram));
}

/** Of one of our own packages: its key. */
export function builtInPackageOf({ subprogram: { parent } }: Definition): string | undefined {
  return parent?.kind === 'package' && parent.builtIn ? parent.key : undefined;
}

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
