import {
  isScalar,
  type EntityAttribute,
  type Expression,
  type NamedEntity,
  type PredefinedAttribute,
  type Scalar,
  type ScalarType,
  type SignalAttribute,
} from '../../semantics';
import { drivingValue, hasEvent, isActive, isDriving, lastActive, lastEvent, lastValue } from '../kernel/trees';
import { image, parseImage } from '../runtime/image';
import { addLong, countOf, LONG_HIGH, LONG_LOW } from '../runtime/scalars';
import { toText } from '../runtime/text';
import { netsCode } from './access';
import { stringValue, textResult } from './arrays';
import { extentOperands } from './bounds';
import { requireInRange } from './checks';
import { compileCompositeImage, compileCompositeValue } from './composite-image';
import type { Context } from './context';
import { compileExpression } from './expressions';
import { choose, compare, minus, type Operand } from './operand';
import { compilePlace, type Place } from './places';
import { compileReflect } from './reflection/index';
import type { Scope } from './scope';
import {
  between,
  highOf,
  INT_HIGH,
  isLeaf,
  isStatic,
  lowOf,
  scalarBase,
  type ArrayShape,
  type Bounds,
  type Extent,
  type ScalarShape,
  type Shape,
} from './shape';
import { dimensionOf, extentOf, shapeOf, shapeOfPrefix, shapeOfType } from './subtypes';
import { atomOf, fromOperand, fromTest, given, operandOf, operate, rangeOfValue, type Value } from './value';

function valueOf(type: ScalarType, characters: number[]): Scalar {
  return parseImage(type, toText(characters));
}

const ANY_NUMBER: Extent = { left: LONG_LOW, right: LONG_HIGH, ascending: 1 };

export function compileAttribute(cx: Context, name: PredefinedAttribute): Value {
  if (name.attribute === 'reflect') return compileReflect(cx, name);
  const prefix = shapeOfPrefix(cx, name.prefix);
  const result = shapeOfType(cx, name.type);
  if (prefix.kind !== 'scalar' && (name.attribute === 'image' || name.attribute === 'value')) {
    const value = compileExpression(cx, name.argument as Expression, name.attribute === 'image' ? prefix : undefined);
    return name.attribute === 'image'
      ? compileCompositeImage(cx, value, result as ArrayShape, true)
      : compileCompositeValue(cx, value, prefix);
  }
  const extent = extentOf(declaredRange(cx, name) ?? prefix, name.dimension);
  switch (name.attribute) {
    case 'left':
    case 'right':
      return bound(cx, result, prefix, name.dimension, extent[name.attribute]);
    case 'low':
    case 'high':
      return bound(cx, result, prefix, name.dimension, name.attribute === 'low' ? lowOf(extent) : highOf(extent));
    case 'ascending':
      return fromOperand(cx, result, extent.ascending);
    case 'length':
      if (!('length' in extent)) return operate(cx, result, countOf, extentOperands(extent));
      return fromOperand(cx, between(result as ScalarShape, 0, INT_HIGH), (extent as Bounds).length);
  }
  const operand = name.argument ?? (name.prefix.kind === 'value' ? name.prefix.value : undefined);
  if (!operand) throw new Error(`attribute ${name.attribute} has no argument`);
  return scalarFunction(cx, name, prefix as ScalarShape, compileExpression(cx, operand), result);
}

/** `T'BASE` shows the range that its type was declared with, as in other simulators, not the width that it computes in. */
function declaredRange(cx: Context, { prefix }: PredefinedAttribute): Shape | undefined {
  if (prefix.kind !== 'subtype' || prefix.subtype.parent || prefix.subtype.declaration) return undefined;
  const first = prefix.subtype.type.declaration?.subtype;
  return first && isScalar(first.type) ? shapeOf(cx, first) : undefined;
}

function bound(cx: Context, result: Shape, prefix: Shape, dimension: number, operand: Operand): Value {
  // The bounds of a null array may be any value of the base type.
  const index = prefix.kind === 'array' ? (dimensionOf(prefix, dimension) as ArrayShape).index : prefix;
  return fromOperand(cx, index.kind === 'scalar' ? scalarBase(index.type) : result, operand);
}

/** The same position in another type, without the short forms that hold only for the old one. */
function retyped(cx: Context, value: Value, shape: ScalarShape): Value {
  return fromOperand(cx, { ...shape, range: rangeOfValue(cx, value) }, operandOf(value));
}

function scalarFunction(
  cx: Context,
  name: PredefinedAttribute,
  subtype: ScalarShape,
  argument: Value,
  result: Shape,
): Value {
  const { type, range } = subtype;
  const base = scalarBase(type);
  const owner = `the prefix of '${name.attribute}`;
  switch (name.attribute) {
    case 'image':
      return textResult(cx, result as ArrayShape, operate(cx, result, image, [given(type), argument]));
    case 'value': {
      const any = type.kind === 'floating' ? base : { ...base, range: ANY_NUMBER };
      return requireInRange(cx, operate(cx, any, valueOf, [given(type), argument]), range, 'value', owner);
    }
    case 'pos':
      return retyped(cx, argument, result as ScalarShape);
    case 'val':
      return requireInRange(cx, retyped(cx, argument, base), range, 'value', owner);
  }
  return neighbour(cx, name.attribute, /^(succ|pred)$/.test(name.attribute) ? base : subtype, argument);
}

/** `'SUCC` and `'PRED` are given the base type, as in VHDL-87 and in other simulators. */
function neighbour(cx: Context, attribute: string, { type, range }: ScalarShape, argument: Value): Value {
  const base = scalarBase(type);
  const value = atomOf(cx, requireInRange(cx, argument, range, 'value', `the prefix of '${attribute}`));
  const rightwards = choose(range.ascending, 1, -1);
  const step = { succ: 1, pred: -1, rightof: rightwards, leftof: minus(0, rightwards) }[attribute as 'succ'];
  const end = choose(compare(step, '>', 0), highOf(range), lowOf(range));
  cx.require(
    compare(operandOf(value), '!==', end),
    (last: Scalar) => `'${attribute} of ${image(type, last)} does not exist`,
    operandOf(value),
  );
  return operate(cx, isStatic(range) ? { ...base, range } : base, addLong, [value, step]);
}

/** `'event` of one net, as a condition. */
export function eventTest(cx: Context, net: string): string {
  return `${net}.eventCycle===${cx.ref(cx.compiler.kernel)}.cycle`;
}

function hasEventTest(cx: Context, place: Place): string {
  const nets = netsCode(cx, place);
  return isLeaf(place.shape) ? `(${eventTest(cx, nets)})` : cx.call(hasEvent, nets);
}

/** The attributes of a signal that are functions. */
export function compileSignalAttribute(cx: Context, name: SignalAttribute): Value {
  const place = compilePlace(cx, name.prefix);
  if (name.attribute === 'last_value' || name.attribute === 'driving_value') {
    const read = name.attribute === 'last_value' ? lastValue : drivingValue;
    return { shape: place.shape, code: cx.call(read, netsCode(cx, place)), fresh: true };
  }
  const shape = shapeOfType(cx, name.type);
  switch (name.attribute) {
    case 'event':
      return fromTest(cx, shape, hasEventTest(cx, place));
    case 'active':
    case 'driving':
      return fromTest(cx, shape, cx.call(name.attribute === 'active' ? isActive : isDriving, netsCode(cx, place)));
    default:
      return { shape, code: cx.call(name.attribute === 'last_event' ? lastEvent : lastActive, netsCode(cx, place)) };
  }
}

/** The path of the region that an entity is, or else that of the region around it with its own name. */
function pathOf(cx: Context, entity: NamedEntity, which: 'path' | 'instanceName'): string {
  if (entity.kind === 'library') return `:${entity.key}:`;
  if (entity.kind === 'package' && !cx.scope.ownerOf(entity) && entity.parent) {
    return `${pathOf(cx, entity.parent, which)}${entity.key}:`;
  }
  for (let scope: Scope | undefined = cx.scope; scope; scope = scope.parent) {
    if (scope.protectedType === entity) return scope[which];
  }
  const binding = cx.compiler.find(cx.scope, entity);
  if (binding?.kind === 'region') return binding.scope[which];
  const region =
    cx.compiler.ownerOf(cx.scope, entity)?.[which] ?? (entity.parent ? pathOf(cx, entity.parent, which) : ':');
  if (entity.kind === 'subprogram') return `${region}${designatorInPath(cx, entity)}:`;
  return `${region}${entity.key}`;
}

/** From VHDL-2002 on, a subprogram in a path has its signature. */
export function designatorInPath(cx: Context, subprogram: NamedEntity & { kind: 'subprogram' }): string {
  if (cx.compiler.standard < 2002) return subprogram.key;
  const mark = ({ declaration, parent, type }: (typeof subprogram.parameters)[number]['subtype']): string =>
    (declaration ?? parent?.declaration)?.key ?? type.name.toLowerCase();
  const parameters = subprogram.parameters.map(({ subtype }) => mark(subtype)).join();
  const result = subprogram.result ? `${parameters && ' '}return ${mark(subprogram.result)}` : '';
  return `${subprogram.key}[${parameters}${result}]`;
}

export function compileEntityAttribute(cx: Context, { attribute, entity, type }: EntityAttribute): Value {
  const content =
    attribute === 'simple_name'
      ? entity.key.replace(/^["'](.*)["']$/, '$1')
      : pathOf(cx, entity, attribute === 'path_name' ? 'path' : 'instanceName');
  return stringValue(cx, shapeOfType(cx, type) as ArrayShape, content);
}
