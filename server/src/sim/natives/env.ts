import type { Scalar } from '../../semantics';
import { Finish } from '../runtime/errors';
import { fromText } from '../runtime/text';
import type { Native, NativePackage } from './native';

function ending(kind: Finish['kind']): Native {
  return () =>
    (status?: number): never => {
      throw new Finish(kind, status);
    };
}

function text(value: string): Native {
  return () => (): number[] => fromText(value);
}

const FEMTOSECONDS_IN_A_SECOND = 1e15;

/** The calendar, directory, call path and assertion subprograms of VHDL-2019 are not simulated. */
export const ENV: NativePackage = {
  stop: ending('stopped'),
  finish: ending('finished'),
  resolution_limit: () => (): number => 1,
  time_to_seconds:
    () =>
    (time: Scalar): number =>
      Number(time) / FEMTOSECONDS_IN_A_SECOND,
  vhdl_version: text('2019'),
  tool_type: text('SIMULATION'),
  tool_vendor: text('Delta VHDL'),
  tool_name: text('dvhdl'),
  tool_edition: text(''),
};
