import { builtInPackageOf, type Declared } from '../../context/definition';
import * as js from '../../js/expressions';
import { FIXED_FORMULAS } from './fixed';
import { FLOAT_FORMULAS } from './float';
import type { Intrinsic, Intrinsics, PackageFormula, PackageFormulas } from './invocation';
import { numericIntrinsics } from './numeric';
import { LOGIC_INTRINSICS } from './std-logic';
import { ARITH_FORMULAS, MISC_INTRINSICS } from './synopsys';

const now: Intrinsic = (cx, { result }) => {
  cx.code.touchesState = true;
  return { shape: result, code: js.field(js.ref(cx.compiler.kernel), 'now') };
};

const PACKAGES: Readonly<Record<string, Intrinsics | undefined>> = {
  standard: new Map([['now', now]]),
  std_logic_1164: LOGIC_INTRINSICS,
  std_logic_misc: MISC_INTRINSICS,
  numeric_std: numericIntrinsics('NUMERIC_STD'),
  numeric_bit: numericIntrinsics('NUMERIC_BIT'),
};

export function intrinsicOf(definition: Declared): Intrinsic | undefined {
  return PACKAGES[builtInPackageOf(definition) ?? '']?.get(definition.subprogram.key);
}

const FORMULAS: Readonly<Record<string, PackageFormulas | undefined>> = {
  fixed_generic_pkg: FIXED_FORMULAS,
  float_generic_pkg: FLOAT_FORMULAS,
  std_logic_arith: ARITH_FORMULAS,
};

export function formulaOf(definition: Declared): PackageFormula | undefined {
  return FORMULAS[builtInPackageOf(definition) ?? '']?.get(definition.subprogram.key);
}
