import type { PhysicalType, Scalar, ScalarType } from '../../../semantics';
import { fail, Unsupported } from '../../runtime/errors';
import { fixedImage, formatPhysical, formatReal, realImage, representation } from '../../runtime/image';
import { digits } from '../../runtime/logic';
import { fromText, toText } from '../../runtime/text';
import { listResult } from '../arrays';
import type { Context } from '../context';
import { lengthOf, type ArrayShape } from '../shape';
import { given, operate, type Input, type Value } from '../value';
import { asList } from './relational';

const ofScalar = (type: ScalarType, value: Scalar): number[] => fromText(representation(type, value));

/** Its elements are character literals. */
function ofArray(type: ScalarType, values: Scalar[]): number[] {
  return type.name.toLowerCase() === 'character'
    ? (values.slice() as number[])
    : values.flatMap((value) => ofScalar(type, value));
}

const withDigits = (value: number, count: number): number[] =>
  fromText(count === 0 ? realImage(value) : fixedImage(value, count));

const withFormat = (value: number, format: number[]): number[] => fromText(formatReal(value, toText(format)));

function inUnit(type: PhysicalType, value: Scalar, size: Scalar): number[] {
  const unit =
    type.units.find((candidate) => candidate.value === size) ??
    fail(`${size} ${type.units[0].key} is not a unit of ${type.name}`);
  return fromText(`${formatPhysical(value, size)} ${unit.key}`);
}

/** TO_STRING in all its forms, TO_HSTRING and TO_OSTRING. */
export function compileToString(
  cx: Context,
  name: string,
  [value, option]: readonly Value[],
  result: ArrayShape,
  signed = false,
): Value {
  const string = (callee: (...parameters: never[]) => number[], ...inputs: Input[]): Value =>
    listResult(cx, result, operate(cx, result, callee, inputs));
  const { shape } = value;
  if (name !== 'to_string') return string(digits, value, lengthOf(shape), name === 'to_hstring' ? 4 : 3, given(signed));
  if (shape.kind === 'record' || (shape.kind === 'array' && shape.element.type.kind !== 'enumeration')) {
    throw new Unsupported('to_string of a composite type');
  }
  if (shape.kind === 'array') return string(ofArray, given(shape.element.type), asList(cx, value));
  if (!option) return string(ofScalar, given(shape.type), value);
  if (shape.type.kind === 'physical') return string(inUnit, given(shape.type), value, option);
  return string(option.shape.kind === 'scalar' ? withDigits : withFormat, value, option);
}
