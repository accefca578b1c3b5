import { isBuiltInType, type Expression, type Subprogram } from '../../../semantics';
import { readValue, writeValue, type Layout } from '../../runtime/binary-files';
import type { Data } from '../../runtime/data';
import { fail, Unsupported } from '../../runtime/errors';
import type { VhdlFile } from '../../runtime/files';
import { partFromLeft, read, write } from '../access';
import { defaultBounds } from '../bounds';
import { coerce } from '../checks';
import type { Context } from '../context';
import { compileAs, compileExpression } from '../expressions';
import { js, smaller, type Operand } from '../operand';
import { compilePlace, placeOfValue } from '../places';
import { INT_HIGH, lengthOf, scalarBase, withBounds, type ArrayShape, type FileShape, type Shape } from '../shape';
import { shapeOfType } from '../subtypes';
import { fromTest, text, type Value } from '../value';

/** The code of a `Layout`. */
function layoutOf(shape: Shape): string {
  if (shape.kind === 'record') return `{kind:"record",elements:[${shape.elements.map(layoutOf).join()}]}`;
  if (shape.kind === 'array') {
    const length = js(lengthOf(shape));
    return shape.bias === undefined
      ? `{kind:"array",length:${length},element:${layoutOf(shape.element)}}`
      : `{kind:"packed",length:${length},bias:${shape.bias}}`;
  }
  if (shape.kind !== 'scalar') throw new Unsupported(`a file of type ${shape.type.name}`);
  const highest = scalarBase(shape.type).range.right as number;
  return `{kind:"${shape.type.kind === 'floating' ? 'real' : highest < 256 ? 'byte' : highest <= INT_HIGH ? 'integer' : 'long'}"}`;
}

const LENGTH: Layout = { kind: 'integer' };

function readText(file: VhdlFile, room: number): Data {
  const characters: number[] = [];
  while (characters.length < room && characters.at(-1) !== 10 && (characters.length === 0 || !file.atEnd())) {
    characters.push(file.readByte());
  }
  return characters;
}

function compileRead(
  cx: Context,
  file: string,
  { element }: FileShape,
  [target, count]: readonly Expression[],
  plain: boolean,
): void {
  const place = compilePlace(cx, target);
  if (element.kind !== 'array' || element.bounds) {
    const shape = element.kind === 'scalar' ? scalarBase(element.type) : element;
    const value: Value = { shape, code: cx.temp(cx.call(readValue, file, layoutOf(element))), fresh: true };
    return write(cx, place, coerce(cx, value, place.shape, place.name));
  }
  const room = lengthOf(place.shape);
  const line = plain ? cx.temp(cx.call(readText, file, room)) : undefined;
  const length = cx.temp(line ? `${line}.length` : cx.call(readValue, file, cx.ref(LENGTH)));
  const sized = (size: Operand): ArrayShape =>
    withBounds(place.shape as ArrayShape, defaultBounds(cx, element.index, size));
  const stored = placeOfValue({
    shape: sized(length),
    code: line ?? cx.temp(cx.call(readValue, file, layoutOf(sized(length)))),
  });
  const part = sized(smaller(length, room));
  write(cx, partFromLeft(cx, place, 0, part), read(cx, partFromLeft(cx, stored, 0, part)));
  if (count) write(cx, compilePlace(cx, count), { shape: element.index, code: length });
}

/** The operations of VHDL-2019. */
const POSITIONING: Readonly<Record<string, (file: VhdlFile, a: number, b: number) => number | void>> = {
  file_rewind: (file) => file.seek(0, 0),
  file_seek: (file, offset, origin) => file.seek(offset, origin),
  file_truncate: (file, size, origin) => file.truncate(size, origin),
  file_state: (file) => Number(!file.isOpen),
  file_mode: (file) => file.openKind(),
  file_position: (file, origin) => file.tell(origin),
  file_size: (file) => file.size(),
  file_canseek: (file) => Number(file.canSeek()),
};

/** The operations that are implicitly declared with a file type. */
export function compileFileOperation(
  cx: Context,
  { key, result, parameters }: Subprogram,
  operands: readonly Expression[],
): Value | undefined {
  cx.code.touchesState = true;
  const position = parameters.findIndex(({ subtype }) => subtype.type.kind === 'file');
  const object = compileExpression(cx, operands[position]);
  const shape = object.shape as FileShape;
  const file = object.code;
  const rest = operands.slice(position + 1);
  // The values of TEXT carry no length.
  const plain = isBuiltInType(shape.type, 'text');
  switch (key) {
    case 'file_open': {
      const how = `${text(compileExpression(cx, rest[0]))},${rest[1] ? text(compileExpression(cx, rest[1])) : 0}`;
      if (result) return { shape: shapeOfType(cx, result.type), code: cx.temp(`${file}.tryOpen(${how})`) };
      if (position === 0) return void cx.line(`${file}.open(${how});`);
      const status = compilePlace(cx, operands[0]);
      return void write(cx, status, { shape: status.shape, code: cx.temp(`${file}.tryOpen(${how})`) });
    }
    case 'file_close':
      return void cx.line(`${file}.close();`);
    case 'flush':
      return void cx.line(`${file}.flush();`);
    case 'endfile':
      return fromTest(cx, shapeOfType(cx, result?.type ?? fail('endfile has no result')), cx.temp(`${file}.atEnd()`));
    case 'read':
      return void compileRead(cx, file, shape, rest, plain);
    case 'write': {
      const value = compileAs(cx, rest[0], shape.element, 'the file');
      if (plain) return void cx.line(`${file}.write(${value.code});`);
      if (shape.element.kind === 'array' && !shape.element.bounds) {
        cx.line(`${cx.call(writeValue, file, cx.ref(LENGTH), lengthOf(value.shape))};`);
      }
      return void cx.line(`${cx.call(writeValue, file, layoutOf(value.shape), text(value))};`);
    }
    default: {
      const operands = rest.map((operand) => cx.freeze(text(compileExpression(cx, operand))));
      const code = cx.temp(cx.call(POSITIONING[key], file, ...operands));
      return result && { shape: shapeOfType(cx, result.type), code };
    }
  }
}
