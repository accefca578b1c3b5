import {
  classOf,
  isImplicitGeneric,
  originalOf,
  type Expression,
  type Generic,
  type GenericAssociation,
  type InterfaceObject,
  type ObjectAssociation,
  type Subtype,
  type Type,
} from '../../../semantics';
import { fail } from '../../runtime/errors';
import { associate } from '../calls/associations';
import { locate, type Context } from '../context/context';
import { definitionOf } from '../context/definition';
import { KnownConstant } from '../context/lasting-objects';
import { describeObject, placeOfValue } from '../context/place';
import type { Binding } from '../context/scope';
import {
  baseOf,
  contains,
  dimensionOf,
  type AccessShape,
  type ArrayShape,
  type FileShape,
  type Shape,
} from '../context/shape';
import { constant, withShape, type Value } from '../context/value';
import { compileAs } from '../data/checks';
import { settleWith } from '../data/evaluation';
import { quickInteger } from '../optimise/quick-integers';
import { shapeOf } from '../subtypes';

/** Has the last word on a generic constant, as the command line and SDF do. `usual` gives what the design says. */
export type GenericOverride = (formal: InterfaceObject, shape: Shape, usual: () => Value) => Value;

function groupByFormal<T extends GenericAssociation>(map: readonly T[]): Map<Generic, T[]> {
  const groups = new Map<Generic, T[]>();
  for (const association of map) {
    const formal = originalOf<Generic>(association.formal);
    const group = groups.get(formal);
    if (group) group.push(association);
    else groups.set(formal, [association]);
  }
  return groups;
}

/** Binds generics in `inner`. Their actuals are evaluated in `outer`. */
export function bindGenerics(
  outer: Context,
  inner: Context,
  formals: readonly Generic[],
  map: readonly GenericAssociation[],
  override?: GenericOverride,
): void {
  if (formals.length === 0) return;
  const isInOrder = map.length === formals.length && map.every(({ formal }, i) => formal === formals[i]);
  const byFormal = isInOrder ? undefined : groupByFormal(map);
  for (let i = 0; i < formals.length; i++) {
    const formal = formals[i];
    const associations = byFormal ? (byFormal.get(originalOf(formal)) ?? []) : [map[i]];
    // A class of types has operations that its actual may lack, such as TO_STRING of an array of pointers.
    if (associations.length === 0 && isImplicitGeneric(formal)) continue;
    const binding = locate(associations[0] ?? formal, () =>
      formal.kind === 'interface'
        ? bindConstant(outer, inner, formal, associations as ObjectAssociation[], override)
        : bindOther(outer, formal, associations.at(0)),
    );
    inner.scope.bindings.set(formal, binding);
    if (formal.kind === 'type' && binding.kind === 'subtype') bindInnerTypes(inner, formal.subtype.type, binding.shape);
  }
}

function bindConstant(
  outer: Context,
  inner: Context,
  formal: InterfaceObject,
  associations: readonly ObjectAssociation[],
  override?: GenericOverride,
): Binding {
  bindAnonymousType(outer, inner, formal, associations.at(0)?.actual);
  const shape = shapeOf(inner, formal.subtype);
  const name = describeObject(formal);
  const first = associations.at(0);
  const usual = (): Value => {
    if (first?.part || first?.actualConversion)
      return settleWith(outer, first, (cx) => associate(cx, formal, shape, associations).value);
    const expression = first?.actual ?? formal.value ?? fail(`${name} has no value`);
    const home = first?.actual ? outer : inner;
    const quick = quickInteger(home, expression);
    if (quick !== undefined && shape.kind === 'scalar' && contains(shape.range, quick) === true)
      return constant(shape, quick);
    return settleWith(home, expression, (cx) => compileAs(cx, expression, shape, name));
  };
  const value = override ? override(formal, shape, usual) : usual();
  if (value.constant === undefined)
    return { kind: 'object', place: placeOfValue(shape.kind === 'scalar' ? withShape(value, shape) : value, name) };
  const closed = shape.kind === 'scalar' ? shape : inner.compiler.usualShape(formal, value.shape);
  return new KnownConstant(formal, closed, value.constant);
}

function bindOther(outer: Context, formal: Generic, association: GenericAssociation | undefined): Binding {
  switch (association?.kind) {
    case 'type-association':
      return { kind: 'subtype', shape: shapeOf(outer, association.actual) };
    case 'subprogram-association':
      return { kind: 'subprogram', definition: definitionOf(outer, association.actual) };
    case 'package-association':
      return { kind: 'region', scope: outer.compiler.packageScope(outer.scope, association.actual) };
    default:
      return fail(`generic ${formal.name} has no actual`);
  }
}

/** Binds the anonymous types inside a generic type to the parts of its actual. */
function bindInnerTypes(cx: Context, type: Type, actual: Shape): void {
  const bind = ({ type: part }: Subtype, shape: Shape): void => {
    if (part.formal !== 'anonymous' || !part.declaration) return;
    cx.scope.bindings.set(part.declaration, { kind: 'subtype', shape });
    bindInnerTypes(cx, part, shape);
  };
  if (type.kind === 'array') {
    type.indexes.forEach((index, i) => bind(index, (dimensionOf(actual, i) as ArrayShape).index));
    bind(type.element, dimensionOf(actual, type.indexes.length));
  } else if (type.kind === 'access') bind(type.designated, (actual as AccessShape).designated());
  else if (type.kind === 'file') bind(type.element, (actual as FileShape).element);
}

/** A generic or a port that is declared with `type is …` has the subtype of its actual. */
export function bindAnonymousType(
  outer: Context,
  inner: Context,
  formal: InterfaceObject,
  actual: Expression | undefined,
): void {
  const { type } = formal.subtype;
  if (type.formal !== 'anonymous' || !type.declaration || inner.scope.bindings.has(type.declaration)) return;
  if (!actual) fail(`${describeObject(formal)} has no type, as it has no actual`);
  const { shape: own } = outer.place(actual);
  const shape = own.kind === 'scalar' && !classOf(actual) ? baseOf(own) : own;
  inner.scope.bindings.set(type.declaration, { kind: 'subtype', shape });
  bindInnerTypes(inner, type, shape);
}
