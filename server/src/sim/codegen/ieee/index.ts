import type { Actual } from '../arguments';
import type { Context } from '../context';
import { builtInPackageOf, type Declared } from '../definitions';
import type { Shape } from '../shape';
import type { Value } from '../value';
import { LOGIC_INTRINSICS } from './logic';
import { numericIntrinsics } from './numeric';

export interface Invocation {
  /** The designator, an operator symbol with its quotes. */
  readonly key: string;
  readonly actuals: readonly Actual[];
  /** As it is declared. */
  readonly result: Shape;
}

/** A function of our own packages that is compiled into its caller. It stands for all overloads of its designator. */
export type Intrinsic = (cx: Context, call: Invocation) => Value;

export type Intrinsics = ReadonlyMap<string, Intrinsic>;

const now: Intrinsic = (cx, { result }) => {
  cx.code.touchesState = true;
  return { shape: result, code: `${cx.ref(cx.compiler.kernel)}.now` };
};

let packages: Readonly<Record<string, Intrinsics | undefined>> | undefined;

export function intrinsicOf(definition: Declared): Intrinsic | undefined {
  packages ??= {
    standard: new Map([['now', now]]),
    std_logic_1164: LOGIC_INTRINSICS,
    numeric_std: numericIntrinsics('NUMERIC_STD'),
    numeric_bit: numericIntrinsics('NUMERIC_BIT'),
  };
  return packages[builtInPackageOf(definition) ?? '']?.get(definition.subprogram.key);
}
