import { LOGIC_BIAS } from '../../runtime/logic';
import { pack, unpack } from '../../runtime/vectors';
import type { NativeContext, NativePackage, PackedReference, Reference } from '../native';
import { ONE, toX01, X, Z, ZERO } from './logic';

/** VitalTableSymbolType's literals. */
const SYMBOLS = '/\\PNrfpnRF^vEAD*X01-BZS';
/** For each symbol, the changes that it matches, as old and new level. */
const CHANGES = `01|10|X1 01|X0 10|0X|1X|0X 01|1X 10|X1 0X 01|X0 1X 10|X1|X0|X0 X1|X1 0X|X0 1X|X0 X1 0X 01 1X 10|\
XX 0X 1X|X0 00 10|X1 01 11|XX X0 X1 0X 00 01 1X 10 11|X0 X1 00 01 10 11||00 11`.split('|');
const [FIRST_LEVEL, OFF, STEADY] = [...'XZS'].map((symbol) => SYMBOLS.indexOf(symbol));
const OUTPUTS = [...SYMBOLS].map((symbol) => ({ X, '-': X, 0: ZERO, 1: ONE, Z })[symbol]);

function change(old: number, value: number): number {
  return 1 << (4 * toX01(old) + toX01(value));
}

/** A bit for each change that a symbol matches. */
const MATCHES = CHANGES.map((changes) =>
  (changes.match(/\S\S/g) ?? []).reduce(
    (bits, [old, value]) => bits | change('UX01'.indexOf(old), 'UX01'.indexOf(value)),
    0,
  ),
);

type Row = readonly number[];

/** Truth tables and state tables. A faulty one is reported, and gives 'X'. */
class Tables {
  /** The change that each column of inputs and of states has to match in this call. */
  private readonly changes: number[] = [];

  constructor(private readonly context: NativeContext) {}

  /** The outputs of the first row that matches. */
  truth(table: readonly Row[], inputs: Row): number[] {
    const unknown = Array<number>(Math.max((table.at(0)?.length ?? 0) - inputs.length, 0)).fill(X);
    for (let i = 0; i < inputs.length; i++) this.changes[i] = change(inputs[i], inputs[i]);
    for (const row of table) {
      const found = this.matches(row, inputs.length, 0);
      if (found === undefined) break;
      if (found) return this.outputs(row, inputs.length, unknown) ?? unknown;
    }
    return unknown;
  }

  /** The states are the leftmost of the `present` outputs, and the rightmost outputs of the table are kept. */
  next(table: readonly Row[], previous: PackedReference, inputs: Row, present: Row, states: number): number[] {
    const count = inputs.length;
    const old = unpack(previous.value, previous.length, LOGIC_BIAS);
    const width = (table.length > 0 ? table[0].length : 0) - count - states;
    if (old.length < count || width <= 0) {
      this.fault(old.length < count ? 'PreviousDataIn is shorter than DataIn' : 'it has no column for an output');
      return present.map(() => X);
    }
    for (let i = 0; i < count; i++) this.changes[i] = change(old[i], inputs[i]);
    for (let i = 0; i < old.length; i++) old[i] = toX01(i < count ? inputs[i] : old[i]);
    previous.value = pack(old, LOGIC_BIAS);
    for (let i = 0; i < states; i++) this.changes[count + i] = change(X, i < present.length ? present[i] : X);
    let index = 0;
    while (index < table.length && !this.matches(table[index], count, states)) index++;
    const kept = width === present.length ? present : this.fitted(present, width);
    const outputs =
      (index < table.length ? this.outputs(table[index], count + states, kept) : undefined) ?? kept.map(() => X);
    if (width === present.length) return outputs;
    this.context.assertion('warning', `VITAL table: it has ${width} outputs, and Result has ${present.length}`);
    return this.fitted(outputs, present.length);
  }

  /** Undefined for a faulty row. */
  private matches(row: Row, inputs: number, states: number): boolean | undefined {
    for (let i = 0; i < inputs + states; i++) {
      const symbol = row[i];
      if (symbol === OFF || (i >= inputs && (symbol < FIRST_LEVEL || symbol === STEADY)))
        return this.fault(`'${SYMBOLS[symbol]}' cannot be in column ${i + 1}`);
      if ((MATCHES[symbol] & this.changes[i]) === 0) return false;
    }
    return true;
  }

  private outputs(row: Row, first: number, present: Row): number[] | undefined {
    const values: number[] = [];
    for (let i = first; i < row.length; i++) {
      const value = row[i] === STEADY ? toX01(present[i - first]) : OUTPUTS[row[i]];
      if (value === undefined) return this.fault(`'${SYMBOLS[row[i]]}' cannot be an output`);
      values.push(value);
    }
    return values;
  }

  /** Cut, or filled with 'X', on the left. */
  private fitted(values: Row, length: number): number[] {
    return [...Array<number>(Math.max(length - values.length, 0)).fill(X), ...values.slice(-length)];
  }

  private fault(problem: string): undefined {
    this.context.assertion('error', `VITAL table: ${problem}`);
  }
}

export const VITAL_TABLES: NativePackage = {
  vitaltruthtable: (_, context) => {
    const tables = new Tables(context);
    return (table: Row[], inputs: Row) => tables.truth(table, inputs).at(-1) ?? X;
  },
  truth_outputs: (_, context) => {
    const tables = new Tables(context);
    return (table: Row[], inputs: Row) => tables.truth(table, inputs);
  },
  vitalstatetable: ({ parameters }, context) => {
    const tables = new Tables(context);
    if (parameters.length === 4)
      return (result: Reference<number>, previous: PackedReference, table: Row[], inputs: Row) =>
        void (result.value = tables.next(table, previous, inputs, [result.value], 1)[0]);
    return (result: PackedReference, previous: PackedReference, table: Row[], inputs: Row, states: number) => {
      const present = unpack(result.value, result.length, LOGIC_BIAS);
      return void (result.value = pack(tables.next(table, previous, inputs, present, states), LOGIC_BIAS));
    };
  },
};
