import type {
  ArrayAggregate,
  Choice,
  Expression,
  FunctionCall,
  ObjectDeclaration,
  PredefinedAttribute,
  Prefix,
  Range,
  Scalar,
  Subtype,
  Type,
} from '../model';
import { actualOfGeneric, rootObject } from './names';
import { applyBinary, applyUnary, rounded } from './operators';
import { elementSubtype, indexRangesOf, isScalar, rangeOf, recordElementSubtype, subtypeOf } from './subtypes';
import {
  allKnown,
  asArray,
  asScalar,
  boundsFrom,
  boundsWithin,
  highOf,
  inBounds,
  isNullRange,
  lengthOfBounds,
  lowOf,
  MAX_STATIC_LENGTH,
  offset,
  positionIn,
  type ArrayValue,
  type Bounds,
  type StaticValue,
} from './values';
import { cachedProperty } from './walk-expressions';

const BITS_32: Bounds = { left: -(2 ** 31), right: 2 ** 31 - 1, ascending: true };
const BITS_64: Bounds = { left: -(2n ** 63n), right: 2n ** 63n - 1n, ascending: true };
const DOUBLES: Bounds = { left: -Number.MAX_VALUE, right: Number.MAX_VALUE, ascending: true };

const evaluateCached = cachedProperty(compute, undefined);

/**
 * The value of an expression, where it is known without elaboration and without calling a subprogram that is not
 * predefined. What would fail when run has no value. This does not ask whether the language calls it static.
 */
export function evaluate(expression: Expression): StaticValue | undefined {
  if (expression.kind === 'literal') return expression.value;
  // Most names are those of signals and variables.
  const object = rootObject(expression);
  return object && !definitionOf(object) ? undefined : evaluateCached(expression);
}

export function evaluateScalar(expression: Expression): Scalar | undefined {
  if (expression.kind === 'literal' && expression.type.kind === 'integer') return expression.value;
  return isScalar(expression.type) ? asScalar(evaluate(expression)) : undefined;
}

export function evaluateRange(range: Range): Bounds | undefined {
  if (range.kind === 'subtype-range') return boundsOfSubtype(range.subtype);
  if (range.kind === 'attribute-range') {
    const bounds = boundsOfPrefix(range.prefix, range.dimension);
    return bounds && range.reverse ? { left: bounds.right, right: bounds.left, ascending: !bounds.ascending } : bounds;
  }
  const left = range.direction ? undefined : evaluateScalar(range.left);
  const right = left === undefined ? undefined : evaluateScalar(range.right);
  return left === undefined || right === undefined ? undefined : { left, right, ascending: range.ascending };
}

/** The values that a choice other than `others` stands for. */
export function evaluateChoice(choice: Choice): Bounds | undefined {
  if (choice.kind === 'range') return evaluateRange(choice.range);
  const value = choice.kind === 'value' ? evaluateScalar(choice.value) : undefined;
  return value === undefined ? undefined : { left: value, right: value, ascending: true };
}

/** The range of a base type. An integer type has 32 bits if its declared range fits in them, and else 64. */
export function boundsOfType(type: Type): Bounds | undefined {
  if (type.formal) return undefined;
  switch (type.kind) {
    case 'enumeration':
      return { left: 0, right: type.literals.length - 1, ascending: true };
    case 'floating':
      return DOUBLES;
    case 'physical':
      return BITS_64;
    case 'integer': {
      const declared =
        type.declaration && rangeOf(type.declaration.subtype) && boundsOfSubtype(type.declaration.subtype);
      return declared && boundsWithin(declared, BITS_32) ? BITS_32 : BITS_64;
    }
    default:
      return undefined;
  }
}

const namedBounds = new WeakMap<Subtype, Bounds>();

/** The range of a scalar subtype, or an index range of an array subtype. */
export function boundsOfSubtype(subtype: Subtype, dimension = 0): Bounds | undefined {
  const isNamed = subtype.declaration && dimension === 0;
  const known = isNamed ? namedBounds.get(subtype) : undefined;
  if (known) return known;
  const range = subtype.type.kind === 'array' ? indexRangesOf(subtype)?.[dimension] : rangeOf(subtype);
  if (!range) return boundsOfType(subtype.type);
  const bounds = evaluateRange(range);
  if (isNamed && bounds) namedBounds.set(subtype, bounds);
  return bounds;
}

export function boundsOfPrefix(prefix: Prefix, dimension: number): Bounds | undefined {
  if (prefix.kind === 'subtype') return boundsOfSubtype(prefix.subtype, dimension);
  return prefix.value.type.kind === 'array'
    ? boundsOf(prefix.value, dimension)
    : boundsOfSubtype(subtypeOf(prefix.value));
}

/** What a constant or an alias stands for. */
export function definitionOf(object: ObjectDeclaration): Expression | undefined {
  if (object.kind === 'object-alias') return object.aliased;
  return object.kind === 'constant' ? object.value : actualOfGeneric(object);
}

/**
 * An index range of an array expression, from its subtype or else from its value. An aggregate and a string get the
 * bounds that they have in a context with no constraint.
 */
export function boundsOf(expression: Expression, dimension = 0): Bounds | undefined {
  if (expression.type.kind !== 'array') return undefined;
  const ranges = indexRangesOf(subtypeOf(expression));
  if (ranges) return dimension < ranges.length ? evaluateRange(ranges[dimension]) : undefined;
  if (expression.kind === 'qualified') return boundsOf(expression.operand, dimension);
  if (expression.kind === 'object') {
    const definition = definitionOf(expression.object);
    return definition && boundsOf(definition, dimension);
  }
  if (expression.kind === 'array-aggregate' && dimension === expression.dimension) return boundsOfAggregate(expression);
  let value = asArray(evaluate(expression));
  for (let i = 0; i < dimension; i++) value = asArray(value?.elements[0]);
  return value?.bounds;
}

/** The length of a one-dimensional array expression, or of the outermost dimension of another. */
export function lengthOf(expression: Expression): number | undefined {
  return expression.type.kind === 'array' ? lengthCached(expression) : undefined;
}

const lengthCached = cachedProperty((expression): number | undefined => {
  if (expression.kind === 'string') return expression.positions.length;
  if (expression.kind === 'call' && expression.callee.implementation.kind === 'predefined') {
    const operands = operandsOfCall(expression) ?? [];
    if (expression.callee.key === '"&"') {
      return sum(
        operands.map((operand) => (operand.type === expression.type ? lengthOf(operand) : scalarCount(operand))),
      );
    }
    const array = expression.operator ? operands.find((operand) => operand.type === expression.type) : undefined;
    return array && lengthOf(array);
  }
  if (!indexRangesOf(subtypeOf(expression))) {
    if (expression.kind === 'conversion' || expression.kind === 'qualified') return lengthOf(expression.operand);
    const definition = expression.kind === 'object' ? definitionOf(expression.object) : undefined;
    if (definition) return lengthOf(definition);
  }
  const bounds = boundsOf(expression, expression.kind === 'array-aggregate' ? expression.dimension : 0);
  return bounds && lengthOfBounds(bounds);
}, undefined);

function scalarCount(element: Expression): number | undefined {
  return element.type.kind === 'error' ? undefined : 1;
}

function sum(terms: readonly (number | undefined)[]): number | undefined {
  return terms.length > 0 ? allKnown(terms)?.reduce((total, term) => total + term, 0) : undefined;
}

function operandsOfCall(call: FunctionCall): readonly Expression[] | undefined {
  const { arguments: given } = call;
  return given.every((argument): argument is Expression => !!argument && argument.kind !== 'associations')
    ? given
    : undefined;
}

function boundsOfIndex(type: Type, dimension: number): Bounds | undefined {
  return type.kind === 'array' && dimension < type.indexes.length
    ? boundsOfSubtype(type.indexes[dimension])
    : undefined;
}

function boundsOfAggregate({ type, dimension, associations }: ArrayAggregate): Bounds | undefined {
  const index = boundsOfIndex(type, dimension);
  if (!index) return undefined;
  if (associations.every(({ choices }) => choices.length === 0)) {
    const length = sum(associations.map(({ value, slice }) => (slice ? lengthOf(value) : scalarCount(value))));
    return length === undefined ? undefined : boundsFrom(index, length);
  }
  const ranges = allKnown(associations.flatMap(({ choices }) => choices.map(evaluateChoice)));
  if (!ranges) return undefined;
  const low = ranges.map(lowOf).reduce((a, b) => (a < b ? a : b));
  const high = ranges.map(highOf).reduce((a, b) => (a > b ? a : b));
  const slice = associations.find((association) => association.slice)?.choices[0];
  const { ascending } = (slice && evaluateChoice(slice)) ?? index;
  return { left: ascending ? low : high, right: ascending ? high : low, ascending };
}

function arrayOf(type: Type, dimension: number, elements: readonly StaticValue[]): ArrayValue | undefined {
  const index = boundsOfIndex(type, dimension);
  if (!index || elements.length > MAX_STATIC_LENGTH) return undefined;
  return { kind: 'array', bounds: boundsFrom(index, elements.length), elements };
}

function evaluateAggregate(aggregate: ArrayAggregate, context: Subtype): ArrayValue | undefined {
  const { type, dimension, associations } = aggregate;
  const constraint = boundsOfSubtype(context, dimension);
  const open = associations.some(({ choices }) => choices.some((choice) => choice.kind === 'others'));
  let bounds = open ? constraint : boundsOfAggregate(aggregate);
  if (!bounds || type.kind !== 'array' || lengthOfBounds(bounds) > MAX_STATIC_LENGTH) return undefined;
  if (!constraint && indexRangesOf(context)) return undefined;
  if (constraint && constraint.ascending !== bounds.ascending) {
    bounds = { left: bounds.right, right: bounds.left, ascending: constraint.ascending };
  }
  const elements = new Array<StaticValue | undefined>(lengthOfBounds(bounds)).fill(undefined);
  const last = dimension === type.indexes.length - 1;
  let next = 0;
  for (const { choices, value, slice } of associations) {
    const item = slice
      ? evaluate(value)
      : last
        ? evaluateAs(value, elementSubtype(context))
        : evaluateIn(value, context);
    const run = slice ? asArray(item)?.elements : undefined;
    if (item === undefined) return undefined;
    if (choices.length === 0) for (const element of run ?? [item]) elements[next++] = element;
    for (const choice of choices) {
      if (choice.kind === 'others') {
        for (let i = 0; i < elements.length; i++) elements[i] ??= item;
        continue;
      }
      const range = evaluateChoice(choice);
      if (!range || !boundsWithin(range, bounds)) return undefined;
      const first = Math.min(positionIn(range.left, bounds), positionIn(range.right, bounds));
      for (let i = 0; i < lengthOfBounds(range); i++) elements[first + i] = run ? run[i] : item;
    }
  }
  const known = elements.length === lengthOfBounds(bounds) ? allKnown(elements) : undefined;
  return known && { kind: 'array', bounds, elements: known };
}

/** Aggregates take bounds from their context. */
function evaluateIn(expression: Expression, context: Subtype): StaticValue | undefined {
  if (expression.kind === 'array-aggregate') return evaluateAggregate(expression, context);
  if (expression.kind !== 'record-aggregate') return evaluate(expression);
  const elements = allKnown(expression.values.map((value, i) => evaluateAs(value, recordElementSubtype(context, i))));
  return elements && { kind: 'record', elements };
}

/** The value of an expression once it is converted to a subtype of its type, as in an assignment. */
export function evaluateAs(expression: Expression, subtype: Subtype): StaticValue | undefined {
  return expression.type === subtype.type ? converted(evaluateIn(expression, subtype), subtype, 0) : undefined;
}

function converted(value: StaticValue | undefined, subtype: Subtype, dimension: number): StaticValue | undefined {
  if (typeof value !== 'object') {
    const bounds = boundsOfSubtype(subtype);
    return value !== undefined && bounds && inBounds(value, bounds) ? value : undefined;
  }
  if (value.kind === 'record') {
    const elements = allKnown(value.elements.map((item, i) => converted(item, recordElementSubtype(subtype, i), 0)));
    return elements && { kind: 'record', elements };
  }
  const bounds = indexRangesOf(subtype) ? boundsOfSubtype(subtype, dimension) : value.bounds;
  if (subtype.type.kind !== 'array' || !bounds || lengthOfBounds(bounds) !== value.elements.length) return undefined;
  const last = dimension === subtype.type.indexes.length - 1;
  const inner = last ? elementSubtype(subtype) : subtype;
  // Elements that `others` made are one value, and stay so: nested arrays would else multiply.
  const distinct = new Map(
    [...new Set(value.elements)].map((item) => [item, converted(item, inner, last ? 0 : dimension + 1)]),
  );
  const elements = allKnown(value.elements.map((item) => distinct.get(item)));
  return elements && { kind: 'array', bounds, elements };
}

function evaluateCall(call: FunctionCall): StaticValue | undefined {
  const operands = call.callee.implementation.kind === 'predefined' ? operandsOfCall(call) : undefined;
  if (!operands?.length) return undefined;
  const values: StaticValue[] = [];
  for (let i = 0; i < operands.length; i++) {
    const value = evaluate(operands[i]);
    if (value === undefined) return undefined;
    values.push(value);
  }
  const symbol = call.callee.key.startsWith('"') ? call.callee.key.slice(1, -1) : call.callee.key;
  if (symbol === '&') {
    const parts = values.map((value, i) =>
      operands[i].type === call.type ? (asArray(value)?.elements ?? []) : [value],
    );
    return parts.every((part) => part.length === 0) ? values[1] : arrayOf(call.type, 0, parts.flat());
  }
  const types = operands.map((operand) => operand.type);
  const result = values.length === 1 ? applyUnary(symbol, values[0]) : applyBinary(symbol, values, types, call.type);
  if (result === undefined || typeof result === 'object') return result;
  const bounds = boundsOfType(call.type);
  return bounds && inBounds(result, bounds) ? result : undefined;
}

function evaluateAttribute({ attribute, prefix, dimension, argument }: PredefinedAttribute): Scalar | undefined {
  const bounds = boundsOfPrefix(prefix, dimension);
  if (!bounds) return undefined;
  const value = argument && evaluateScalar(argument);
  const step = (by: number): Scalar | undefined => {
    if (value === undefined || argument?.type.kind === 'floating' || !inBounds(value, bounds)) return undefined;
    return inBounds(offset(value, by), bounds) ? offset(value, by) : undefined;
  };
  switch (attribute) {
    case 'left':
    case 'right':
      return bounds[attribute];
    case 'low':
      return lowOf(bounds);
    case 'high':
      return highOf(bounds);
    case 'ascending':
      return Number(bounds.ascending);
    case 'length':
      return Number.isSafeInteger(lengthOfBounds(bounds)) ? lengthOfBounds(bounds) : undefined;
    case 'pos':
      return value;
    case 'val':
      return step(0);
    case 'succ':
      return step(1);
    case 'pred':
      return step(-1);
    case 'leftof':
      return step(bounds.ascending ? -1 : 1);
    case 'rightof':
      return step(bounds.ascending ? 1 : -1);
    case 'image':
    case 'reflect':
    case 'value':
      return undefined;
  }
}

function evaluateSlice(array: ArrayValue | undefined, range: Range): ArrayValue | undefined {
  const bounds = array && evaluateRange(range);
  if (!array || bounds?.ascending !== array.bounds.ascending || !boundsWithin(bounds, array.bounds)) return undefined;
  const first = isNullRange(bounds) ? 0 : positionIn(bounds.left, array.bounds);
  return { kind: 'array', bounds, elements: array.elements.slice(first, first + lengthOfBounds(bounds)) };
}

function evaluateConversion(operand: Expression, subtype: Subtype): StaticValue | undefined {
  const [from, to] = [operand.type, subtype.type];
  const value = evaluate(operand);
  if (typeof value === 'object') {
    const alike = from.kind === 'array' && to.kind === 'array' && from.element.type === to.element.type;
    return alike && from.indexes[0].type === to.indexes[0].type ? converted(value, subtype, 0) : undefined;
  }
  if (value === undefined) return undefined;
  if (to.kind === 'floating') return converted(Number(value), subtype, 0);
  return converted(from.kind === 'floating' ? rounded(Number(value)) : value, subtype, 0);
}

const objectValues = new WeakMap<ObjectDeclaration, StaticValue | undefined>();

function evaluateObject(object: ObjectDeclaration): StaticValue | undefined {
  const definition = definitionOf(object);
  if (!definition) return undefined;
  if (object.kind === 'object-alias' && !object.hasSubtype) return evaluate(definition);
  if (!objectValues.has(object)) objectValues.set(object, evaluateAs(definition, object.subtype));
  return objectValues.get(object);
}

function compute(expression: Expression): StaticValue | undefined {
  const { type } = expression;
  switch (expression.kind) {
    case 'literal':
      return expression.value;
    case 'string':
      return type.kind === 'array' ? arrayOf(type, type.indexes.length - 1, expression.positions) : undefined;
    case 'object':
      return evaluateObject(expression.object);
    case 'indexed':
      return expression.indexes.reduce((value, index) => {
        const array = asArray(value);
        const at = array && evaluateScalar(index);
        return at === undefined ? undefined : array?.elements[positionIn(at, array.bounds)];
      }, evaluate(expression.prefix));
    case 'slice':
      return evaluateSlice(asArray(evaluate(expression.prefix)), expression.range);
    case 'selected': {
      const record = evaluate(expression.prefix);
      return typeof record === 'object' ? record.elements[expression.element.position] : undefined;
    }
    case 'call':
      return evaluateCall(expression);
    case 'array-aggregate':
    case 'record-aggregate':
      return evaluateIn(expression, subtypeOf(expression));
    case 'qualified':
      return evaluateAs(expression.operand, expression.subtype);
    case 'conversion':
      return evaluateConversion(expression.operand, expression.subtype);
    case 'attribute':
      return evaluateAttribute(expression);
    case 'conditional': {
      const holds = ({ condition }: { readonly condition?: Expression }): Scalar | undefined =>
        condition ? evaluateScalar(condition) : 1;
      const taken = expression.alternatives.find((alternative) => holds(alternative) !== 0);
      return taken && holds(taken) && isScalar(type) ? evaluate(taken.value) : undefined;
    }
    case 'user-attribute':
      return evaluateAs(expression.specification.value, expression.specification.attribute.subtype);
    default:
      return undefined;
  }
}
