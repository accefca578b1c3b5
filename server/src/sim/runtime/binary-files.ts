import type { Scalar } from '../../semantics';
import type { Data } from './data';
import type { VhdlFile } from './files';
import { narrow } from './scalars';
import { pack, unpack, type Vector } from './vectors';

/**
 * How values lie in a file that is not TEXT: scalars in order, least significant byte first. An array has no length
 * here; that of an unconstrained one is written before it as an integer.
 */
export type Layout =
  | { readonly kind: 'byte' | 'integer' | 'long' | 'real' }
  | { readonly kind: 'packed'; readonly length: number; readonly bias: number }
  | { readonly kind: 'array'; readonly length: number; readonly element: Layout }
  | { readonly kind: 'record'; readonly elements: readonly Layout[] };

const bytes = new Uint8Array(8);
const shortBytes = bytes.subarray(0, 4);
const view = new DataView(bytes.buffer);

export function writeValue(file: VhdlFile, layout: Layout, value: Data): void {
  switch (layout.kind) {
    case 'packed':
      return file.write(unpack(value as Vector, layout.length, layout.bias));
    case 'array':
      return (value as Data[]).forEach((element) => writeValue(file, layout.element, element));
    case 'record':
      return (value as Data[]).forEach((element, i) => writeValue(file, layout.elements[i], element));
    case 'long':
      view.setBigInt64(0, BigInt(value as Scalar), true);
      break;
    case 'real':
      view.setFloat64(0, value as number, true);
      break;
    case 'byte':
      return file.writeByte(value as number);
    case 'integer':
      view.setInt32(0, value as number, true);
  }
  file.write(layout.kind === 'integer' ? shortBytes : bytes);
}

export function readValue(file: VhdlFile, layout: Layout): Data {
  switch (layout.kind) {
    case 'packed':
      return pack(
        Array.from({ length: layout.length }, () => file.readByte()),
        layout.bias,
      );
    case 'array':
      return Array.from({ length: layout.length }, () => readValue(file, layout.element));
    case 'record':
      return layout.elements.map((element) => readValue(file, element));
    case 'byte':
      return file.readByte();
  }
  for (let i = 0; i < (layout.kind === 'integer' ? shortBytes : bytes).length; i++) bytes[i] = file.readByte();
  if (layout.kind === 'integer') return view.getInt32(0, true);
  return layout.kind === 'real' ? view.getFloat64(0, true) : narrow(view.getBigInt64(0, true));
}
