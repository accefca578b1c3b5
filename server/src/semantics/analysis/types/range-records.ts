import type { Span } from '../../../syntax';
import type { Expression, Range, RecordElement, RecordType, Type } from '../../model';
import { baseSubtype, evaluateScalar } from '../../static';
import type { Analysis } from '../context';
import { isOperand, toOperand, type Meaning } from '../expressions/names';
import { finish, typesOf } from '../expressions/operands';
import { identifierAt } from '../instances/maps';
import { declareOperations } from './predefined-operations';

// The ranges of VHDL-2019 that are values: records of LEFT, RIGHT and DIRECTION.

const records = new WeakMap<Type, RecordType>();

/** `R'RECORD`, for a range of a scalar type. Its operations become visible where it is named. */
export function rangeRecord(cx: Analysis, scalar: Type, span: Span): Type {
  if (scalar.kind === 'error') return scalar;
  const place = { ...(scalar.declaration ?? cx.named(identifierAt(span, ''), span)), origin: undefined };
  let record = records.get(scalar);
  if (!record) {
    const elements = ['left', 'right', 'direction'].map((key, position): RecordElement => {
      const subtype = key === 'direction' ? cx.std.subtype('range_direction') : baseSubtype(scalar);
      return { ...place, kind: 'element', name: key, key, subtype, position };
    });
    records.set(scalar, (record = { kind: 'record', name: `${scalar.name}'range'record`, elements }));
  }
  const { region } = cx.scope;
  const known = (region.rangeRecords ??= new Set());
  if (!known.has(record)) declareOperations(record, place, region, cx.std);
  known.add(record);
  return record;
}

export function isRangeRecord(type: Type): type is RecordType {
  return type.kind === 'record' && !type.declaration;
}

/** `R'VALUE`. */
export function rangeValue(cx: Analysis, range: Range, span: Span): Expression {
  const type = rangeRecord(cx, range.type, span);
  if (type.kind !== 'record' || range.kind !== 'attribute-range') return cx.unknown(span);
  const at = cx.at(span);
  const { prefix, dimension, reverse } = range;
  const bound = (attribute: 'left' | 'right' | 'ascending', of: Type): Expression => ({
    kind: 'attribute',
    ...at,
    type: of,
    attribute,
    prefix,
    dimension,
  });
  const directions = type.elements[2].subtype.type;
  const way = (descending: boolean): Expression => ({
    kind: 'literal',
    ...at,
    type: directions,
    value: Number(descending),
  });
  const alternatives = [
    { condition: bound('ascending', cx.std.boolean), value: way(reverse) },
    { value: way(!reverse) },
  ];
  const bounds = [bound('left', range.type), bound('right', range.type)];
  const direction: Expression = { kind: 'conditional', ...at, type: directions, alternatives };
  return { kind: 'record-aggregate', ...at, type, values: [...(reverse ? bounds.reverse() : bounds), direction] };
}

/** The range that a value of a range record stands for, if a name is one. */
export function rangeOfRecord(cx: Analysis, meaning: Meaning, span: Span): Range | undefined {
  if (cx.standard < 2019) return undefined;
  const operand = meaning.kind === 'overloads' ? cx.tentatively(() => toOperand(cx, meaning, span)) : meaning;
  const type = isOperand(operand) ? typesOf(operand).find(isRangeRecord) : undefined;
  if (!type || !isOperand(operand)) return undefined;
  const prefix = finish(cx, operand, type);
  const [left, right, direction] = type.elements.map((element): Expression => ({
    kind: 'selected',
    ...cx.at(span),
    type: element.subtype.type,
    prefix,
    element,
  }));
  const known = evaluateScalar(direction);
  return {
    kind: 'explicit-range',
    ...cx.at(span),
    type: left.type,
    left,
    right,
    ascending: known !== 1,
    direction: known === undefined ? direction : undefined,
  };
}
