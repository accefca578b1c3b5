import {
  actualsOf,
  unaliasedRoot,
  walkExpression,
  walkUnit,
  type Call,
  type Expression,
  type NamedEntity,
} from '../../semantics';
import { originalOf } from '../codegen/compiler';
import type { SignalObject } from '../codegen/places';
import { roots } from '../kernel/links';
import type { Net } from '../kernel/net';
import type { Elaboration } from './elaboration';

const ACTIVITY_ATTRIBUTES = new Set(['active', 'last_active', 'quiet', 'transaction']);

/** The keys of the signals whose activity some code may ask for, itself or in a subprogram that it hands them to. */
function observedKeys({ units }: Elaboration): Set<string> {
  const keys = new Set<string>();
  const note = (name: Expression): void => {
    const root = unaliasedRoot(name);
    if (root.kind === 'object') keys.add(originalOf<NamedEntity>(root.object).key);
    else if (root.kind === 'external') keys.add(root.path[root.path.length - 1].key);
    else if (root.kind === 'signal-attribute') note(root.prefix);
  };
  const noteCall = ({ callee, arguments: given }: Call): void => {
    if (callee.parent?.kind === 'package' && callee.parent.builtIn) return;
    callee.parameters.forEach((formal, i) => formal.class === 'signal' && actualsOf(given[i]).forEach(note));
  };
  const inspect = (part: Expression): void => {
    if (part.kind === 'call') noteCall(part);
    else if (part.kind === 'signal-attribute' && ACTIVITY_ATTRIBUTES.has(part.attribute)) note(part.prefix);
  };
  for (const { unit, builtIn } of units.required) {
    if (builtIn) continue;
    walkUnit(unit, {
      expression: (expression) => walkExpression(expression, inspect),
      sequential: (statement) => {
        if (statement.kind === 'procedure-call') noteCall(statement);
      },
    });
  }
  return keys;
}

/** Marks the nets for which a transaction matters even if it changes nothing. */
export function markObservedNets(elaboration: Elaboration, signals: readonly SignalObject[]): void {
  if (!elaboration.compiler.kernel.observesActivity) return;
  const keys = observedKeys(elaboration);
  for (const { declaration, nets, actual } of signals) {
    const named = keys.has(declaration.key);
    if (!named && actual) continue;
    // Activity also passes through ports that are not collapsed, and into the guards of blocks.
    for (const net of roots(nets)) net.observed ||= named || isLinked(net);
  }
}

function isLinked({ wiring, fanout }: Net): boolean {
  if (wiring) return true;
  const taps = fanout ? [...(fanout.elements ?? []), ...fanout.slices.map(({ tap }) => tap)] : [];
  return !!fanout?.listeners.length || taps.some((tap) => tap && isLinked(tap));
}
