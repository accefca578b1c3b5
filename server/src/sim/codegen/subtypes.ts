import {
  isScalar,
  type Constraint,
  type Prefix,
  type ProtectedType,
  type Range,
  type Resolution,
  type Subtype,
  type Type,
} from '../../semantics';
import { BlackBox, fail } from '../runtime/errors';
import type { Context } from './context/context';
import { definitionOf } from './context/definition';
import {
  baseOf,
  biasOf,
  dimensionOf,
  scalarBase,
  withBounds,
  withElements,
  type ArrayShape,
  type Extent,
  type ProtectedShape,
  type ScalarShape,
  type Shape,
} from './context/shape';
import { operandOf } from './context/value';
import { requireSubrange, toBounds } from './data/bounds';
import { settle } from './data/evaluation';
import { minus } from './js/operands';
import { quickInteger } from './optimise/quick-integers';

/** The shape of a base type. A generic type is its actual's. */
export function shapeOfType(cx: Context, type: Type): Shape {
  if (isScalar(type) && !type.formal) return scalarBase(type);
  // Range records and the instances that subtype indications make are declared nowhere.
  if (!type.declaration && (type.kind === 'record' || type.kind === 'protected')) return defineType(cx, type);
  if (!type.declaration) throw new BlackBox('a name from a missing library, or this part of VHDL-2019');
  return baseOf(cx.compiler.lookUp(cx.scope, type.declaration, 'subtype').shape);
}

/** Elaborates a subtype indication. What a declaration names was elaborated with that. */
export function shapeOf(cx: Context, subtype: Subtype): Shape {
  if (subtype.declaration) return cx.compiler.lookUp(cx.scope, subtype.declaration, 'subtype').shape;
  return declaredShape(cx, subtype, false);
}

/** Elaborates the declaration of a type or a subtype. */
export function declaredShape(cx: Context, subtype: Subtype, isType: boolean): Shape {
  if (isType) return narrow(cx, defineType(cx, subtype.type), subtype, true);
  const parent = subtype.parent ? shapeOf(cx, subtype.parent) : shapeOfType(cx, subtype.type);
  const shape = narrow(cx, parent, subtype);
  return shape !== parent && cx.isElaborating ? cx.compiler.usualShape(subtype, shape) : shape;
}

function narrow(cx: Context, parent: Shape, { constraint, resolution }: Subtype, first = false): Shape {
  const shape = constraint ? constrain(cx, parent, constraint, first) : parent;
  return resolution ? resolve(cx, shape, resolution) : shape;
}

function defineType(cx: Context, type: Type): Shape {
  switch (type.kind) {
    case 'array':
      return type.indexes.reduceRight<Shape>(
        (element, index) => {
          const shape = shapeOf(cx, index) as ScalarShape;
          cx.compiler.longIndexes ||= typeof shape.range.left === 'bigint';
          return { kind: 'array', type, index: shape, bounds: undefined, element, bias: biasOf(element) };
        },
        shapeOf(cx, type.element),
      );
    case 'record':
      return { kind: 'record', type, elements: type.elements.map(({ subtype }) => shapeOf(cx, subtype)) };
    case 'access': {
      const mark = type.designated.parent?.declaration;
      const ready = !type.designated.declaration && (!mark || cx.compiler.find(cx.scope, mark));
      let shape = ready ? shapeOf(cx, type.designated) : undefined;
      const designated = (): Shape => (shape ??= shapeOf(cx, type.designated));
      return { kind: 'access', type, designated, stored: designated };
    }
    case 'file':
      return { kind: 'file', type, element: shapeOf(cx, type.element) };
    case 'protected':
      return protectedShape(cx, type);
    default:
      return shapeOfType(cx, type);
  }
}

/** Elaborates a protected type, with the generics that it maps. An instance is its template, with these bound. */
function protectedShape(cx: Context, type: ProtectedType): ProtectedShape {
  const own: ProtectedShape = { kind: 'protected', type, scope: cx.scope };
  if (!type.genericMap) return own;
  const template = type.uninstantiated ? (shapeOf(cx, type.uninstantiated) as ProtectedShape) : own;
  const scope = template.scope.child();
  cx.compiler.lowering.genericMap(cx, cx.in(scope), template.type.generics, type.genericMap);
  for (const binding of scope.bindings.values()) {
    scope.local ||=
      binding.kind === 'object'
        ? binding.place.known === undefined
        : binding.kind === 'subprogram' && binding.definition.kind === 'declared' && !!binding.definition.localName;
  }
  return { ...template, scope };
}

/** Replaces the element of an array of any number of dimensions. */
function mapElement(shape: ArrayShape, change: (element: Shape) => Shape): ArrayShape {
  const { element } = shape;
  const inner = element.kind === 'array' && element.type === shape.type ? mapElement(element, change) : change(element);
  return withBounds(shape, shape.bounds, inner);
}

function constrainIndexes(cx: Context, shape: ArrayShape, ranges: readonly Range[], first: boolean): ArrayShape {
  const bounds = toBounds(cx, compileRange(cx, ranges[0]));
  if (!first) requireSubrange(cx, bounds, shape.index, `the index subtype of ${shape.type.name}`);
  const rest =
    ranges.length > 1 ? constrainIndexes(cx, shape.element as ArrayShape, ranges.slice(1), first) : undefined;
  return withBounds(shape, bounds, rest);
}

function constrain(cx: Context, shape: Shape, constraint: Constraint, first = false): Shape {
  if (constraint.kind === 'object') return cx.place(constraint.object).shape;
  if (constraint.kind === 'element') {
    const array = shapeOfPrefix(cx, constraint.prefix) as ArrayShape;
    return dimensionOf(array, array.type.indexes.length);
  }
  if (shape.kind === 'access') {
    const designated = constrain(cx, shape.designated(), constraint);
    return { ...shape, designated: () => designated };
  }
  if (constraint.kind === 'range') {
    const range = compileRange(cx, constraint.range);
    if (!first) requireSubrange(cx, range, shape as ScalarShape, 'its type mark');
    return { ...(shape as ScalarShape), range };
  }
  if (constraint.kind === 'array') {
    const { indexes, element } = constraint;
    const array = indexes ? constrainIndexes(cx, shape as ArrayShape, indexes, first) : (shape as ArrayShape);
    return element ? mapElement(array, (inner) => constrain(cx, inner, element)) : array;
  }
  if (shape.kind !== 'record') return shape;
  return withElements(
    shape,
    shape.elements.map((element, i) =>
      constraint.elements[i] ? constrain(cx, element, constraint.elements[i]) : element,
    ),
  );
}

function resolve(cx: Context, shape: Shape, resolution: Resolution): Shape {
  if (resolution.kind === 'unknown') throw new BlackBox('a resolution function from a library that is missing');
  if (resolution.kind === 'function') {
    const base = shape.kind === 'array' || shape.kind === 'record' ? { base: shape.base ?? shape } : {};
    return { ...shape, ...base, resolution: definitionOf(cx, resolution.function) } as Shape;
  }
  if (resolution.kind === 'array')
    return mapElement(shape as ArrayShape, (inner) => resolve(cx, inner, resolution.element));
  if (shape.kind !== 'record') return shape;
  return withElements(
    shape,
    shape.elements.map((element, i) =>
      resolution.elements[i] ? resolve(cx, element, resolution.elements[i]) : element,
    ),
  );
}

export function shapeOfPrefix(cx: Context, prefix: Prefix): Shape {
  if (prefix.kind === 'subtype') return shapeOf(cx, prefix.subtype);
  const { value } = prefix;
  const binding = value.kind === 'object' ? cx.compiler.find(cx.scope, value.object) : undefined;
  // Code that asks only for the bounds of a port must not keep that from sharing the nets of its actual.
  return binding?.kind === 'object' && binding.place.signal ? binding.place.shape : cx.place(value).shape;
}

/** The range of a scalar subtype, or an index range of an array. */
export function extentOf(shape: Shape, dimension: number): Extent {
  if (shape.kind === 'scalar') return shape.range;
  if (shape.kind === 'access') return extentOf(shape.designated(), dimension);
  return (
    (dimensionOf(shape, dimension) as ArrayShape).bounds ?? fail(`type ${shape.type.name} has no index range here`)
  );
}

/** Its operands last. It is a `Bounds` where it is the index range of an array. */
export function compileRange(cx: Context, range: Range): Extent {
  switch (range.kind) {
    case 'explicit-range': {
      const left = quickInteger(cx, range.left) ?? operandOf(settle(cx, range.left));
      const right = quickInteger(cx, range.right) ?? operandOf(settle(cx, range.right));
      const descending = range.direction ? operandOf(settle(cx, range.direction)) : Number(!range.ascending);
      return { left, right, ascending: cx.freeze(minus(1, descending)) };
    }
    case 'subtype-range':
      return extentOf(shapeOf(cx, range.subtype), 0);
    case 'attribute-range': {
      const extent = extentOf(shapeOfPrefix(cx, range.prefix), range.dimension);
      if (!range.reverse) return extent;
      return { ...extent, left: extent.right, right: extent.left, ascending: cx.freeze(minus(1, extent.ascending)) };
    }
  }
}
