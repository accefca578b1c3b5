import { LOGIC_BIAS } from '../runtime/logic';
import { unpack } from '../runtime/vectors';
import type { Meta, Word } from '../runtime/words';
import { lengthOf, type ArrayShape } from './shape';

const MAX_TABLE_LENGTH = 4096;
const tables = new WeakMap<object, Uint8Array>();

export function isTable({ bias, bounds }: ArrayShape): boolean {
  return bias === LOGIC_BIAS && typeof bounds?.length === 'number' && bounds.length <= MAX_TABLE_LENGTH;
}

/** The positions in a constant row of STD_ULOGIC, from the right. To look one up is quicker than to unpack it. */
export function tableOf(row: Meta | Word[], shape: ArrayShape): Uint8Array {
  const length = Number(lengthOf(shape));
  let table = tables.get(row);
  // Rows that differ only in leading '0's may share their data.
  if (!table || table.length < length)
    tables.set(row, (table = Uint8Array.from(unpack(row, length, LOGIC_BIAS).reverse())));
  return table;
}
