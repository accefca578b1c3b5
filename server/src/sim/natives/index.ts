import { ENV } from './env';
import { MATH_REAL } from './math-real';
import type { NativePackage } from './native';
import { DIGIT_READS } from './read-digits';
import { TEXTIO } from './textio';
import { VITAL_SCHEDULING } from './vital/scheduling';
import { VITAL_TABLES } from './vital/tables';

export type * from './native';

/** By the key of the package. A subprogram that has a body in VHDL is never looked up here. */
export const NATIVE_PACKAGES: Readonly<Record<string, NativePackage | undefined>> = {
  textio: TEXTIO,
  env: ENV,
  math_real: MATH_REAL,
  std_logic_1164: DIGIT_READS,
  std_logic_textio: DIGIT_READS,
  numeric_std: DIGIT_READS,
  numeric_bit: DIGIT_READS,
  vital_primitives: VITAL_TABLES,
  vital_scheduling: { ...VITAL_SCHEDULING, ...VITAL_TABLES },
};
