import { present, type Call, type Subprogram } from '../../../semantics';
import type { Context } from '../context/context';
import type { Actual, Declared } from '../context/definition';
import { placeOfValue } from '../context/place';
import type { Shape } from '../context/shape';
import { snapshot } from '../data/temporaries';
import { dependsOnParameters, namesParameter } from '../subprograms/signatures';
import { shapeOf } from '../subtypes';
import { compileActual } from './actuals';

const ordered = new WeakMap<Subprogram, boolean>();

/** The subtype or the default of some parameter names an earlier one, as VHDL-2019 allows. */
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
