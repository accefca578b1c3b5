import {
  expressionsOfSubtype,
  present,
  walkExpression,
  type Call,
  type Expression,
  type Subprogram,
  type Subtype,
} from '../../semantics';
import { compileActual, type Actual } from './arguments';
import type { Context } from './context';
import type { Declared } from './definitions';
import { placeOfValue } from './places';
import type { Shape } from './shape';
import { shapeOf } from './subtypes';
import { snapshot } from './value';

// Since VHDL-2019 the subtype and the default of a parameter, and the result's subtype, may name earlier parameters.
// The signature then has the base type, and each call works out the rest.

function namesParameter(expressions: readonly Expression[], { parameters }: Subprogram): boolean {
  let found = false;
  for (const expression of expressions) {
    walkExpression(
      expression,
      (part) => void (found ||= part.kind === 'object' && parameters.some((each) => each === part.object)),
    );
  }
  return found;
}

export function dependsOnParameters(subtype: Subtype | undefined, subprogram: Subprogram): boolean {
  if (!subtype || subtype.declaration) return false;
  return namesParameter(expressionsOfSubtype(subtype), subprogram) || dependsOnParameters(subtype.parent, subprogram);
}

const ordered = new WeakMap<Subprogram, boolean>();

export function hasOrderedParameters(subprogram: Subprogram): boolean {
  const found =
    ordered.get(subprogram) ??
    subprogram.parameters.some(
      ({ subtype, value }) => dependsOnParameters(subtype, subprogram) || namesParameter(present(value), subprogram),
    );
  ordered.set(subprogram, found);
  return found;
}

/** Compiles each actual where the parameters before it stand for theirs. */
export function compileOrderedActuals(
  cx: Context,
  { subprogram, scope }: Declared,
  shapes: readonly Shape[],
  given: Call['arguments'],
): Actual[] {
  const home = cx.in(scope.child());
  return subprogram.parameters.map((formal, i) => {
    const shape = dependsOnParameters(formal.subtype, subprogram) ? shapeOf(home, formal.subtype) : shapes[i];
    const actual = compileActual(cx, home, formal, shape, given[i]);
    const value = formal.class === 'constant' ? snapshot(cx, actual.value) : actual.value;
    home.scope.bindObject(formal, actual.place ? { ...actual.place, shape: value.shape } : placeOfValue(value));
    return { ...actual, value };
  });
}
