import type { Scalar } from '../../../semantics';
import { LONG_HIGH, narrow } from '../../runtime/scalars';
import type { Native, NativeContext, NativePackage, NativeValue } from '../native';
import { Gate, GATE_KINDS } from './gates';
import type { Output } from './output';

const gatesBySimulation = new WeakMap<NativeContext, Gate[]>();

/** VHDL knows a gate by its index here. A primitive never returns, so none is ever freed. */
function gatesOf(context: NativeContext): Gate[] {
  if (!gatesBySimulation.has(context)) gatesBySimulation.set(context, []);
  return gatesBySimulation.get(context) as Gate[];
}

function planned(read: (output: Output) => number): Native {
  return (_, context) => {
    const gates = gatesOf(context);
    return (gate: number, position: number): Scalar => {
      const value = read(gates[gate].outputs[position]);
      if (value <= Number.MAX_SAFE_INTEGER) return value;
      return value < LONG_HIGH ? narrow(BigInt(value)) : LONG_HIGH;
    };
  };
}

export const VITAL_SCHEDULING: NativePackage = {
  new_gate: (_, context) => {
    const gates = gatesOf(context);
    return (kind: number, delays: NativeValue[][], resultMap: number[], selectors: number) =>
      gates.push(new Gate(GATE_KINDS[kind], delays.flat().map(Number), [...resultMap], selectors)) - 1;
  },
  update: ({ parameters }, context) => {
    const gates = gatesOf(context);
    if (parameters.length === 3)
      return (gate: number, level: number, values: number[]) => void gates[gate].update(context.now, level, values);
    const values = [0, 0, 0, 0];
    return (gate: number, level: number, a: number, b: number, c: number, d: number) => {
      values[0] = a;
      values[1] = b;
      values[2] = c;
      values[3] = d;
      return void gates[gate].update(context.now, level, values);
    };
  },
  update_decoder: (_, context) => {
    const gates = gatesOf(context);
    return (gate: number, levels: number[], values: number[]) =>
      void gates[gate].updateAll(context.now, levels, values);
  },
  planned_value: planned(({ pending }) => pending),
  planned_glitch: planned(({ glitch }) => glitch),
  planned_delay: planned(({ delay }) => delay),
};
