import type { EnumerationType, PhysicalType, Scalar } from '../../../semantics';
import { fail } from '../../runtime/errors';
import { fixedImage, formatPhysical, formatReal, realImage, representation } from '../../runtime/image';
import { digits } from '../../runtime/logic';
import { toText } from '../../runtime/text';
import { textResult } from '../arrays';
import { compileCompositeImage } from '../composite-image';
import type { Context } from '../context';
import { lengthOf, type ArrayShape } from '../shape';
import { given, operate, type Input, type Value } from '../value';
import { asList } from './relational';

const spellings = new WeakMap<EnumerationType, string[]>();

function spellingsOf(type: EnumerationType): string[] {
  let table = spellings.get(type);
  if (!table) spellings.set(type, (table = type.literals.map(({ position }) => representation(type, position))));
  return table;
}

const ofLiteral = (table: string[], position: number): string => table[position];

/** Its elements are character literals. */
function ofArray(table: string[], positions: number[]): string {
  let text = '';
  for (let i = 0; i < positions.length; i++) text += table[positions[i]];
  return text;
}

const withDigits = (value: number, count: number): string =>
  count === 0 ? realImage(value) : fixedImage(value, count);

const withFormat = (value: number, format: number[]): string => formatReal(value, toText(format));

function inUnit(type: PhysicalType, value: Scalar, size: Scalar): string {
  const unit =
    type.units.find((candidate) => candidate.value === size) ??
    fail(`${size} ${type.units[0].key} is not a unit of ${type.name}`);
  return `${formatPhysical(value, size)} ${unit.key}`;
}

/** TO_STRING in all its forms, TO_HSTRING and TO_OSTRING. */
export function compileToString(
  cx: Context,
  name: string,
  [value, option]: readonly Value[],
  result: ArrayShape,
  signed = false,
): Value {
  const string = (callee: (...parameters: never[]) => string, ...inputs: Input[]): Value =>
    textResult(cx, result, operate(cx, result, callee, inputs));
  const { shape } = value;
  if (name !== 'to_string') return string(digits, value, lengthOf(shape), name === 'to_hstring' ? 4 : 3, given(signed));

  const element = shape.kind === 'array' ? shape.element.type : undefined;
  const spelled = element?.kind === 'enumeration' && element.literals.every(({ key }) => key.startsWith("'"));
  if (shape.kind !== 'scalar' && !spelled) return compileCompositeImage(cx, value, result, false);
  if (shape.kind === 'array')
    return string(ofArray, given(spellingsOf(shape.element.type as EnumerationType)), asList(cx, value));
  if (shape.type.kind === 'enumeration') return string(ofLiteral, given(spellingsOf(shape.type)), value);
  if (!option) return string(representation, given(shape.type), value);
  if (shape.type.kind === 'physical') return string(inUnit, given(shape.type), value, option);
  return string(option.shape.kind === 'scalar' ? withDigits : withFormat, value, option);
}
