import { isBuiltInType, type EnumerationType } from '../../../semantics';
import type { PhysicalType, Scalar, ScalarType } from '../../../semantics';
import { copy } from '../../runtime/data';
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

const spellings = new WeakMap<EnumerationType, number[][]>();

function spellingsOf(type: EnumerationType): number[][] {
  let table = spellings.get(type);
  if (!table) spellings.set(type, (table = type.literals.map(({ position }) => ofScalar(type, position))));
  return table;
}

const ofLiteral = (table: number[][], position: number): number[] => table[position].slice();

/** Its elements are character literals. */
function ofArray(table: number[][], positions: number[]): number[] {
  const characters: number[] = [];
  for (let i = 0; i < positions.length; i++) {
    const spelling = table[positions[i]];
    for (let j = 0; j < spelling.length; j++) characters.push(spelling[j]);
  }
  return characters;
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
  const string = (callee: (...parameters: never[]) => unknown, ...inputs: Input[]): Value =>
    listResult(cx, result, operate(cx, result, callee, inputs));
  const { shape } = value;
  if (name !== 'to_string') return string(digits, value, lengthOf(shape), name === 'to_hstring' ? 4 : 3, given(signed));
  if (shape.kind === 'record' || (shape.kind === 'array' && shape.element.type.kind !== 'enumeration')) {
    throw new Unsupported('to_string of a composite type');
  }
  if (shape.kind === 'array') {
    const type = shape.element.type as EnumerationType;
    return isBuiltInType(type, 'character')
      ? string(copy, value)
      : string(ofArray, given(spellingsOf(type)), asList(cx, value));
  }
  if (shape.type.kind === 'enumeration') return string(ofLiteral, given(spellingsOf(shape.type)), value);
  if (!option) return string(ofScalar, given(shape.type), value);
  if (shape.type.kind === 'physical') return string(inUnit, given(shape.type), value, option);
  return string(option.shape.kind === 'scalar' ? withDigits : withFormat, value, option);
}
