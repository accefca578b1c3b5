import {
  classOf,
  isImplicitGeneric,
  type Expression,
  type Generic,
  type GenericAssociation,
  type Implementation,
  type InterfaceObject,
  type ObjectAssociation,
  type Package,
  type PackageBody,
  type Subprogram,
  type Subtype,
  type Type,
} from '../../semantics';
import { fail } from '../runtime/errors';
import { associate } from './arguments';
import { originalOf } from './compiler';
import type { Context } from './context';
import { attachBodies, declareAll } from './declarations';
import { bodyOf, Declared, definitionOf, elaborateSignature, type Definition } from './definitions';
import { locate, settleWith } from './evaluation';
import { compileAs } from './expressions';
import { compilePlace, describeObject, placeOfValue } from './places';
import { compileSubprogram } from './routines';
import { Scope, type Binding } from './scope';
import { baseOf, type AccessShape, type ArrayShape, type FileShape, type Shape } from './shape';
import { dimensionOf, shapeOf } from './subtypes';
import type { Value } from './value';

/** Has the last word on a generic constant, as the command line and SDF do. `usual` gives what the design says. */
export type GenericOverride = (formal: InterfaceObject, shape: Shape, usual: () => Value) => Value;

export function groupByFormal<T extends GenericAssociation>(map: readonly T[]): Map<Generic, T[]> {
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
  const byFormal = groupByFormal(map);
  for (const formal of formals) {
    const associations = byFormal.get(originalOf(formal)) ?? [];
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
    return settleWith(first?.actual ? outer : inner, expression, (cx) => compileAs(cx, expression, shape, name));
  };
  const value = override ? override(formal, shape, usual) : usual();
  return { kind: 'object', place: placeOfValue(shape.kind === 'scalar' ? { ...value, shape } : value, name) };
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

/** Elaborates the uninstantiated package anew, with its generics bound, and binds the instance in `home`. */
export function instantiatePackage(cx: Context, instance: Package, home: Scope): Scope {
  const uninstantiated = instance.uninstantiated as Package;
  const original = originalOf(uninstantiated);
  let around: Scope | undefined;
  let body: PackageBody | undefined;
  if (original.parent?.kind === 'library') body = cx.compiler.elaborator.packageBody(original);
  else {
    const generic = cx.compiler.lookUp(cx.scope, uninstantiated, 'region').scope;
    [around, body] = [generic.parent, generic.genericBody];
  }
  const scope = new Scope(around, `${cx.scope.path}${instance.key}:`, `${cx.scope.instanceName}${instance.key}:`);
  [scope.builtIn, scope.local, scope.process] = [original.builtIn, cx.scope.local, cx.scope.process];
  home.bindings.set(instance, { kind: 'region', scope });
  scope.bindings.set(original, { kind: 'region', scope });
  const inner = cx.in(scope);
  bindGenerics(cx, inner, original.generics, instance.genericMap ?? []);
  attachBodies(scope, body?.declarations ?? []);
  declareAll(inner, [...original.declarations, ...(body?.declarations ?? [])]);
  return scope;
}

export function instantiateSubprogram(
  cx: Context,
  instance: Subprogram,
  how: Implementation & { kind: 'instance' },
): void {
  const generic = definitionOf(cx, how.uninstantiated) as Declared;
  const { subprogram } = generic;
  const scope = generic.scope.child();
  scope.local = cx.scope.local;
  scope.process ??= cx.scope.process;
  // The formals of the map may be copies that a package instance has made.
  const formalOf = (formal: Generic): Generic =>
    subprogram.generics[how.uninstantiated.generics.indexOf(formal)] ?? formal;
  const map = how.genericMap.map((item) => ({ ...item, formal: formalOf(item.formal) }) as GenericAssociation);
  const inner = cx.in(scope);
  bindGenerics(cx, inner, subprogram.generics, map);
  const definition = new Declared(subprogram, scope);
  definition.body = bodyOf(generic);
  definition.body?.generics.forEach((formal, i) =>
    scope.bindings.set(formal, scope.bindings.get(subprogram.generics[i]) as Binding),
  );
  for (const [home, name] of [[cx.scope, instance] as const, [scope, subprogram] as const]) {
    home.bindings.set(name, { kind: 'subprogram', definition });
  }
  if (cx.isElaborating) return;
  definition.signature = elaborateSignature(inner, subprogram);
  definition.localName = cx.name('f');
  const formals = definition.signature.parameters.map((shape) => ({ shape }));
  compileSubprogram(inner, definition, formals, definition.localName);
}

/** A call with a generic map elaborates an instance of its own. */
export function calledDefinition(cx: Context, callee: Subprogram): Definition {
  const { implementation } = callee;
  if (implementation.kind !== 'instance' || !implementation.anonymous) return definitionOf(cx, callee);
  const inner = cx.in(cx.scope.child());
  instantiateSubprogram(inner, callee, implementation);
  return definitionOf(inner, callee);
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
  const { shape: own } = compilePlace(outer, actual);
  const shape = own.kind === 'scalar' && !classOf(actual) ? baseOf(own) : own;
  inner.scope.bindings.set(type.declaration, { kind: 'subtype', shape });
  bindInnerTypes(inner, type, shape);
}
