// `tables`: a constant row of STD_ULOGIC that has several words or a metavalue is unpacked once, as to look an element up
// is quicker than to unpack it. With `INIT : std_logic_vector(63 downto 0)`,
//
//     y <= INIT(address);     becomes     y.drive(table[address])
import { LOGIC_BIAS } from '../../runtime/logic';
import { unpack, type Vector } from '../../runtime/vectors';
import type { Context } from '../context/context';
import type { Place } from '../context/place';
import { lengthOf, type ArrayShape } from '../context/shape';
import * as js from '../js/expressions';
import { isKnown } from '../js/operands';
import type { Node, Operand } from '../js/tree';

const MAX_TABLE_LENGTH = 4096;
const tables = new WeakMap<object, Uint8Array>();

/** The code of an element of a row, by an offset that only the run shows; nothing if the row has no table. */
export function elementInTable(
  cx: Context,
  { kind, known }: Place,
  whole: ArrayShape,
  offset: Operand,
): Node | undefined {
  if (kind !== 'value' || typeof known !== 'object' || isKnown(offset) || whole.bias !== LOGIC_BIAS) return undefined;
  const length = lengthOf(whole);
  if (typeof length !== 'number' || length > MAX_TABLE_LENGTH || !cx.optimises('tables')) return undefined;
  const row = known as Vector & object;
  let table = tables.get(row);
  // Rows that differ only in leading '0's may share their data.
  if (!table || table.length < length)
    tables.set(row, (table = Uint8Array.from(unpack(row, length, LOGIC_BIAS).reverse())));
  return js.item(js.ref(table), offset);
}
