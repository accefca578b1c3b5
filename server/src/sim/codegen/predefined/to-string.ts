import type { EnumerationType, PhysicalType, Scalar } from '../../../semantics';
import { fail } from '../../runtime/errors';
import { fixedImage, formatPhysical, formatReal, realImage, representation } from '../../runtime/image';
import { digits } from '../../runtime/logic';
import { characterAt, toText } from '../../runtime/text';
import type { Context } from '../context/context';
import { lengthOf, type ArrayShape } from '../context/shape';
import type { Value } from '../context/value';
import { asList, textResult } from '../data/arrays';
import { operate, type Input } from '../data/operate';
import * as js from '../js/expressions';
import { compileCompositeImage } from './composite-image';

const spellings = new WeakMap<EnumerationType, string[]>();

function spellingsOf(type: EnumerationType): string[] {
  let table = spellings.get(type);
  if (!table) spellings.set(type, (table = type.literals.map(({ position }) => representation(type, position))));
  return table;
}

const ofLiteral = (table: string[], position: number): string => table[position];

/** Its elements are character literals. */
function ofArray(table: string[], positions: number[]): string {
  const codes = positions.slice();
  for (let i = 0; i < codes.length; i++) codes[i] = characterAt(table[codes[i]], 0);
  return toText(codes);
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
  if (name !== 'to_string') return string(digits, value, lengthOf(shape), name === 'to_hstring' ? 4 : 3, signed);

  const element = shape.kind === 'array' ? shape.element.type : undefined;
  const spelled = element?.kind === 'enumeration' && element.literals.every(({ key }) => key.startsWith("'"));
  if (shape.kind !== 'scalar' && !spelled) return compileCompositeImage(cx, value, result, false);
  if (shape.kind === 'array')
    return string(ofArray, js.ref(spellingsOf(shape.element.type as EnumerationType)), asList(cx, value));
  if (shape.type.kind === 'enumeration') return string(ofLiteral, js.ref(spellingsOf(shape.type)), value);
  if (!option) return string(representation, js.ref(shape.type), value);
  if (shape.type.kind === 'physical') return string(inUnit, js.ref(shape.type), value, option);
  return string(option.shape.kind === 'scalar' ? withDigits : withFormat, value, option);
}
