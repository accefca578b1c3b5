// Formals that are associated part by part, or through conversions.
import {
  isPart,
  type Conversion,
  type Expression,
  type InterfaceObject,
  type ObjectAssociation,
} from '../../../semantics';
import type { Location } from '../../../syntax';
import { fail } from '../../runtime/errors';
import type { Context } from '../context/context';
import { definitionOf, type Actual } from '../context/definition';
import { describeObject, type Place } from '../context/place';
import { highOf, isList, isOpen, lowOf, withBounds, withElements, type Extent, type Shape } from '../context/shape';
import { operandOf, type Value } from '../context/value';
import { toBounds } from '../data/bounds';
import { coerce, conform } from '../data/checks';
import { compileConversion } from '../data/conversions';
import { owned } from '../data/copying';
import { defaultValue } from '../data/defaults';
import { settle, standIn } from '../data/evaluation';
import { read } from '../data/read';
import { write } from '../data/write';
import * as js from '../js/expressions';
import { choose, larger, smaller } from '../js/operands';
import { signatureOf } from '../subprograms/signatures';
import { compileRange, shapeOf } from '../subtypes';

export function convert(cx: Context, conversion: Conversion | undefined, value: Value, location: Location): Value {
  if (!conversion) return value;
  if (conversion.kind === 'type') return compileConversion(cx, value, shapeOf(cx, conversion.subtype));
  const callee = conversion.function;
  const { source, start, end } = location;
  const type = callee.result?.type ?? value.shape.type;
  const operands = callee.parameters.map((_, i) => (i === 0 ? standIn(cx, value, location) : undefined));
  return cx.expression({
    kind: 'call',
    source,
    start,
    end,
    type,
    callee,
    arguments: operands,
    operator: false,
  });
}

/** The steps from the formal to the part that an individual association names. */
function stepsOf(part: Expression | undefined): Expression[] {
  return part && isPart(part) ? [...stepsOf(part.prefix), part] : [];
}

/** What one association says of the bounds of the formal. */
interface NamedPart {
  readonly steps: readonly Expression[];
  /** How many indexes of the first step have been dealt with. */
  readonly dimension: number;
  readonly shape: (declared: Shape) => Shape;
}

function extentOfStep(cx: Context, { steps: [step], dimension }: NamedPart): Extent {
  if (step.kind === 'slice') return compileRange(cx, step.range);
  const index = operandOf(settle(cx, (step as Expression & { kind: 'indexed' }).indexes[dimension]));
  return { left: index, right: index, ascending: 1 };
}

function closeByParts(cx: Context, declared: Shape, parts: readonly NamedPart[]): Shape {
  if (!isOpen(declared) || parts.length === 0) return declared;
  if (parts[0].steps.length === 0) return conform(cx, parts[0].shape(declared), declared);
  if (declared.kind === 'record') {
    const inside = (position: number): NamedPart[] =>
      parts
        .filter(({ steps: [step] }) => step.kind === 'selected' && step.element.position === position)
        .map((part) => ({ ...part, steps: part.steps.slice(1) }));
    return withElements(
      declared,
      declared.elements.map((element, i) => closeByParts(cx, element, inside(i))),
    );
  }
  if (declared.kind !== 'array') return declared;
  const extents = parts.map((part) => extentOfStep(cx, part));
  const [low, high] = [extents.map(lowOf).reduce(smaller), extents.map(highOf).reduce(larger)];
  const sliced = parts.findIndex(({ steps }) => steps[0].kind === 'slice');
  const { ascending } = sliced < 0 ? declared.index.range : extents[sliced];
  const bounds =
    declared.bounds ??
    toBounds(cx, { left: choose(ascending, low, high), right: choose(ascending, high, low), ascending });
  const inner = parts.flatMap((part, i): NamedPart[] => {
    const [step, ...rest] = part.steps;
    if (step.kind !== 'indexed' || !js.same(extents[i].left, extents[0].left)) return [];
    const last = part.dimension === step.indexes.length - 1;
    return [last ? { ...part, steps: rest, dimension: 0 } : { ...part, dimension: part.dimension + 1 }];
  });
  if (inner.length > 0 || !isOpen(declared.element))
    return withBounds(declared, bounds, closeByParts(cx, declared.element, inner));
  const whole = parts[0].shape(withBounds(declared, undefined));
  return withBounds(declared, bounds, conform(cx, whole.kind === 'array' ? whole.element : whole, declared.element));
}

/** The shape of a formal whose subtype leaves bounds open. `actualOf` gives an actual as it is after its conversion. */
export function closeFormal(
  cx: Context,
  declared: Shape,
  associations: readonly ObjectAssociation[],
  actualOf: (association: ObjectAssociation, declared: Shape) => Shape,
): Shape {
  const shapeFor = (association: ObjectAssociation, open: Shape): Shape => {
    const { formalConversion, actualConversion } = association;
    if (actualConversion || formalConversion?.kind !== 'function') return actualOf(association, open);
    const definition = definitionOf(cx, formalConversion.function);
    const parameter = definition.kind === 'declared' && signatureOf(cx.compiler, definition).parameters[0];
    return parameter && !isOpen(parameter) ? parameter : actualOf(association, open);
  };
  const parts = associations.map((association): NamedPart => {
    return { steps: stepsOf(association.part), dimension: 0, shape: (open) => shapeFor(association, open) };
  });
  return closeByParts(cx, declared, parts);
}

/** Where a part of a formal lies in `whole`. */
export function partPlace(cx: Context, { formal, part }: ObjectAssociation, whole: Place): Place {
  if (!part) return whole;
  const scope = cx.scope.child();
  scope.bindObject(formal, whole);
  return cx.in(scope).place(part);
}

/** A formal that is associated part by part, or through conversions, gets a variable of its own. */
export function associate(
  cx: Context,
  formal: InterfaceObject,
  declared: Shape,
  associations: readonly ObjectAssociation[],
): Actual {
  const name = describeObject(formal);
  const incoming = ({ actual, actualConversion, source, start, end }: ObjectAssociation, target: Shape): Value => {
    const value = cx.expression(actual ?? fail(`a part of ${name} is open`), actualConversion ? undefined : target);
    return convert(cx, actualConversion, value, { source, start, end });
  };
  const shape = closeFormal(cx, declared, associations, (association, open) => incoming(association, open).shape);
  const whole: Place = { kind: 'variable', shape, base: cx.variable(owned(cx, defaultValue(cx, shape, name))), name };
  const parts = associations.map((association) => partPlace(cx, association, whole));
  if (formal.mode !== 'out') {
    associations.forEach((association, i) =>
      write(cx, parts[i], coerce(cx, incoming(association, parts[i].shape), parts[i].shape, name)),
    );
  }
  if (formal.mode === 'in') return { value: { shape, code: whole.base, fresh: true } };
  const targets = associations.map(({ actual }) => actual && cx.place(actual));
  const copyBack = (result: Value): void => {
    if (!isList(shape)) write(cx, whole, result);
    associations.forEach((association, i) => {
      const target = targets[i];
      if (!target) return;
      const value = convert(cx, association.formalConversion, read(cx, parts[i]), association);
      write(cx, target, coerce(cx, value, target.shape, target.name));
    });
  };
  return { value: { shape, code: whole.base }, copyBack };
}
