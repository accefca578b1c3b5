import type { Constraint, Expression, Prefix, Range, Resolution, ScalarType, Subtype, Type } from '../model';

export function isScalar(type: Type): type is ScalarType {
  const { kind } = type;
  return kind === 'enumeration' || kind === 'integer' || kind === 'floating' || kind === 'physical';
}

export function isDiscrete(type: Type): boolean {
  return type.kind === 'enumeration' || type.kind === 'integer';
}

/** Whether a type, or the type of any of its subelements, passes a test. */
export function containsType(type: Type, test: (type: Type) => boolean): boolean {
  if (test(type)) return true;
  if (type.kind === 'array') return containsType(type.element.type, test);
  return type.kind === 'record' && type.elements.some((element) => containsType(element.subtype.type, test));
}

/** Whether this is the type of a given key in the package STANDARD or in another package of ours. */
export function isBuiltInType(type: Type, key: string): boolean {
  const owner = type.declaration?.parent;
  return type.declaration?.key === key && owner?.kind === 'package' && owner.builtIn;
}

const bases = new WeakMap<Type, Subtype>();

/** The subtype that adds nothing to a type. */
export function baseSubtype(type: Type): Subtype {
  let subtype = bases.get(type);
  if (!subtype) bases.set(type, (subtype = { type }));
  return subtype;
}

export function subtypeOfPrefix(prefix: Prefix): Subtype {
  return prefix.kind === 'subtype' ? prefix.subtype : subtypeOf(prefix.value);
}

/** The subtype that this one narrows, seen through `'subtype` and `'element`. */
export function parentOf(subtype: Subtype): Subtype | undefined {
  const { constraint } = subtype;
  if (constraint?.kind === 'object') return subtypeOf(constraint.object);
  if (constraint?.kind === 'element') return elementSubtype(subtypeOfPrefix(constraint.prefix));
  return subtype.parent;
}

function narrowed(parent: Subtype, constraint: Constraint | undefined, resolution?: Resolution): Subtype {
  return constraint || resolution ? { type: parent.type, parent, constraint, resolution } : parent;
}

/** The subtype of an array's elements, with the element constraints and resolutions that apply. */
export function elementSubtype(array: Subtype): Subtype {
  if (array.type.kind !== 'array') return array;
  const { constraint, resolution } = array;
  const parent = parentOf(array);
  return narrowed(
    parent?.type === array.type ? elementSubtype(parent) : array.type.element,
    constraint?.kind === 'array' ? constraint.element : undefined,
    resolution?.kind === 'array' ? resolution.element : undefined,
  );
}

/** The subtype of one element of a record, with the element constraints and resolutions that apply. */
export function recordElementSubtype(record: Subtype, position: number): Subtype {
  if (record.type.kind !== 'record') return record;
  const { constraint, resolution } = record;
  const parent = parentOf(record);
  return narrowed(
    parent?.type === record.type ? recordElementSubtype(parent, position) : record.type.elements[position].subtype,
    constraint?.kind === 'record' ? constraint.elements[position] : undefined,
    resolution?.kind === 'record' ? resolution.elements[position] : undefined,
  );
}

/** The subtypes of a composite subtype's elements: one for an array, none for anything else. */
export function elementSubtypes(subtype: Subtype): Subtype[] {
  const { type } = subtype;
  if (type.kind === 'array') return [elementSubtype(subtype)];
  return type.kind === 'record' ? type.elements.map(({ position }) => recordElementSubtype(subtype, position)) : [];
}

/** What the values of an access subtype designate. */
export function designatedSubtype(access: Subtype): Subtype {
  if (access.type.kind !== 'access') return access;
  const { constraint } = access;
  const parent = parentOf(access);
  return narrowed(
    parent?.type === access.type ? designatedSubtype(parent) : access.type.designated,
    constraint?.kind === 'array' || constraint?.kind === 'record' ? constraint : undefined,
  );
}

/** The innermost range constraint of a scalar subtype. A base type and an enumeration type have none. */
export function rangeOf(subtype: Subtype): Range | undefined {
  for (let step: Subtype | undefined = subtype; step; step = parentOf(step)) {
    if (step.constraint?.kind === 'range') return step.constraint.range;
  }
  return undefined;
}

/** The index constraint of an array subtype, if it has one. That of `X'subtype` is `X'range`. */
export function indexRangesOf(subtype: Subtype): readonly Range[] | undefined {
  for (let step: Subtype | undefined = subtype; step; step = parentOf(step)) {
    const { constraint, type } = step;
    if (constraint?.kind === 'array' && constraint.indexes) return constraint.indexes;
    if (constraint?.kind === 'object' && type.kind === 'array') {
      const { source, start, end } = constraint.object;
      const prefix: Prefix = { kind: 'value', value: constraint.object };
      return type.indexes.map(({ type }, dimension) => {
        return { kind: 'attribute-range', source, start, end, type, prefix, dimension, reverse: false };
      });
    }
  }
  return undefined;
}

const constrainedRecords = new WeakMap<Subtype, boolean>();

/** Whether every index range is given, those of subelements too. */
export function isFullyConstrained(subtype: Subtype): boolean {
  for (let step: Subtype | undefined = subtype; step; step = step.parent) {
    const { constraint } = step;
    if (constraint?.kind === 'object') return true;
    if (constraint?.kind !== 'element') continue;
    if (constraint.prefix.kind === 'value' || isFullyConstrained(constraint.prefix.subtype)) return true;
  }
  if (subtype.type.kind === 'array' && !indexRangesOf(subtype)) return false;
  if (subtype.type.kind !== 'record')
    return subtype.type.kind !== 'array' || isFullyConstrained(elementSubtype(subtype));
  const known = constrainedRecords.get(subtype) ?? elementSubtypes(subtype).every(isFullyConstrained);
  constrainedRecords.set(subtype, known);
  return known;
}

/** Whether a function resolves a signal of this subtype as a whole, or may as far as is known. */
export function isResolvedAsWhole(subtype: Subtype): boolean {
  for (let step: Subtype | undefined = subtype; step; step = parentOf(step)) {
    if (step.resolution?.kind === 'function' || step.resolution?.kind === 'unknown') return true;
  }
  return subtype.type.kind === 'error';
}

/** Whether every scalar subelement is resolved, by itself or as part of a composite. */
export function isResolved(subtype: Subtype): boolean {
  if (isResolvedAsWhole(subtype)) return true;
  const elements = elementSubtypes(subtype);
  return elements.length > 0 && elements.every(isResolved);
}

/** The subtype that declarations give an expression. For the bounds that follow from a value, see `boundsOf`. */
export function subtypeOf(expression: Expression): Subtype {
  const subtype = declaredSubtype(expression);
  return subtype?.type === expression.type ? subtype : baseSubtype(expression.type);
}

function declaredSubtype(expression: Expression): Subtype | undefined {
  switch (expression.kind) {
    case 'object': {
      const { object } = expression;
      return object.kind === 'object-alias' && !object.hasSubtype ? subtypeOf(object.aliased) : object.subtype;
    }
    case 'external':
    case 'qualified':
    case 'conversion':
      return expression.subtype;
    case 'indexed':
      return elementSubtype(subtypeOf(expression.prefix));
    case 'slice':
      return narrowed(subtypeOf(expression.prefix), { kind: 'array', indexes: [expression.range] });
    case 'selected':
      return recordElementSubtype(subtypeOf(expression.prefix), expression.element.position);
    case 'dereference':
      return designatedSubtype(subtypeOf(expression.prefix));
    case 'call':
      return expression.callee.implementation.kind === 'predefined' ? undefined : expression.callee.result;
    case 'signal-attribute':
      return ['delayed', 'last_value', 'driving_value'].includes(expression.attribute)
        ? subtypeOf(expression.prefix)
        : undefined;
    case 'user-attribute':
      return expression.specification.attribute.subtype;
    default:
      return undefined;
  }
}
