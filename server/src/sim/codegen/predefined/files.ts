import { isBuiltInType, type Expression, type Subprogram } from '../../../semantics';
import { readValue, writeValue, type Layout } from '../../runtime/binary-files';
import type { Data } from '../../runtime/data';
import { fail, Unsupported } from '../../runtime/errors';
import type { VhdlFile } from '../../runtime/files';
import type { Context } from '../context/context';
import { placeOfValue } from '../context/place';
import {
  INT_HIGH,
  lengthOf,
  scalarBase,
  withBounds,
  type ArrayShape,
  type FileShape,
  type Shape,
} from '../context/shape';
import { codeOf, fromTest, type Value } from '../context/value';
import { defaultBounds } from '../data/bounds';
import { coerce, compileAs } from '../data/checks';
import { partFromLeft } from '../data/parts';
import { read } from '../data/read';
import { write } from '../data/write';
import * as js from '../js/expressions';
import { smaller } from '../js/operands';
import type { Js, Node, Operand } from '../js/tree';
import { shapeOfType } from '../subtypes';

const recordLayout = (...elements: Layout[]): Layout => ({ kind: 'record', elements });
const arrayLayout = (length: number, element: Layout): Layout => ({ kind: 'array', length, element });
const packedLayout = (length: number, bias: number): Layout => ({ kind: 'packed', length, bias });

/** The code of a `Layout`. */
function layoutOf(shape: Shape): Node {
  if (shape.kind === 'record') return js.call(recordLayout, ...shape.elements.map(layoutOf));
  if (shape.kind === 'array') {
    return shape.bias === undefined
      ? js.call(arrayLayout, lengthOf(shape), layoutOf(shape.element))
      : js.call(packedLayout, lengthOf(shape), shape.bias);
  }
  if (shape.kind !== 'scalar') throw new Unsupported(`a file of type ${shape.type.name}`);
  const highest = scalarBase(shape.type).range.right as number;
  const kind =
    shape.type.kind === 'floating' ? 'real' : highest < 256 ? 'byte' : highest <= INT_HIGH ? 'integer' : 'long';
  return js.ref<Layout>({ kind });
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
  file: Operand,
  { element }: FileShape,
  [target, count]: readonly Expression[],
  plain: boolean,
): void {
  const place = cx.place(target);
  if (element.kind !== 'array' || element.bounds) {
    const shape = element.kind === 'scalar' ? scalarBase(element.type) : element;
    const value: Value = { shape, code: cx.temp(js.call(readValue, file, layoutOf(element))), fresh: true };
    return write(cx, place, coerce(cx, value, place.shape, place.name));
  }
  const room = lengthOf(place.shape);
  const line = plain ? cx.temp(js.call(readText, file, room)) : undefined;
  const length = cx.temp(line ? js.length(line) : js.call(readValue, file, js.ref(LENGTH)));
  const sized = (size: Operand): ArrayShape =>
    withBounds(place.shape as ArrayShape, defaultBounds(cx, element.index, size));
  const stored = placeOfValue({
    shape: sized(length),
    code: line ?? cx.temp(js.call(readValue, file, layoutOf(sized(length)))),
  });
  const part = sized(smaller(length, room));
  write(cx, partFromLeft(cx, place, 0, part), read(cx, partFromLeft(cx, stored, 0, part)));
  if (count) write(cx, cx.place(count), { shape: element.index, code: length });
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
  const object = cx.expression(operands[position]);
  const shape = object.shape as FileShape;
  const file = object.code;
  const ask = (method: keyof VhdlFile, ...given: Js[]): Node => js.method<VhdlFile>(file, method, ...given);
  const rest = operands.slice(position + 1);
  // The values of TEXT carry no length.
  const plain = isBuiltInType(shape.type, 'text');
  switch (key) {
    case 'file_open': {
      const how = [codeOf(cx.expression(rest[0])), rest[1] ? codeOf(cx.expression(rest[1])) : 0];
      if (result) return { shape: shapeOfType(cx, result.type), code: cx.temp(ask('tryOpen', ...how)) };
      if (position === 0) return void cx.do(ask('open', ...how));
      const status = cx.place(operands[0]);
      return void write(cx, status, { shape: status.shape, code: cx.temp(ask('tryOpen', ...how)) });
    }
    case 'file_close':
      return void cx.do(ask('close'));
    case 'flush':
      return void cx.do(ask('flush'));
    case 'endfile':
      return fromTest(shapeOfType(cx, result?.type ?? fail('endfile has no result')), cx.temp(ask('atEnd')));
    case 'read':
      return void compileRead(cx, file, shape, rest, plain);
    case 'write': {
      const value = compileAs(cx, rest[0], shape.element, 'the file');
      if (plain) return void cx.do(ask('write', value.code));
      if (shape.element.kind === 'array' && !shape.element.bounds) {
        cx.do(js.call(writeValue, file, js.ref(LENGTH), lengthOf(value.shape)));
      }
      return void cx.do(js.call(writeValue, file, layoutOf(value.shape), codeOf(value)));
    }
    default: {
      const operands = rest.map((operand) => cx.freeze(codeOf(cx.expression(operand))));
      const code = cx.temp(js.call(POSITIONING[key], file, ...operands));
      return result && { shape: shapeOfType(cx, result.type), code };
    }
  }
}
