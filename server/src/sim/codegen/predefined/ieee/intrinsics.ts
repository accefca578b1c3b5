import { builtInPackageOf, type Declared } from '../../context/definition';
import * as js from '../../js/expressions';
import type { Intrinsic, Intrinsics } from './invocation';
import { numericIntrinsics } from './numeric';
import { LOGIC_INTRINSICS } from './std-logic';

const now: Intrinsic = (cx, { result }) => {
  cx.code.touchesState = true;
  return { shape: result, code: js.field(js.ref(cx.compiler.kernel), 'now') };
};

const PACKAGES: Readonly<Record<string, Intrinsics | undefined>> = {
  standard: new Map([['now', now]]),
  std_logic_1164: LOGIC_INTRINSICS,
  numeric_std: numericIntrinsics('NUMERIC_STD'),
  numeric_bit: numericIntrinsics('NUMERIC_BIT'),
};

export function intrinsicOf(definition: Declared): Intrinsic | undefined {
  return PACKAGES[builtInPackageOf(definition) ?? '']?.get(definition.subprogram.key);
}
