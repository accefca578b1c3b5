import type { Context } from '../../context/context';
import type { Actual } from '../../context/definition';
import type { Shape } from '../../context/shape';
import type { Value } from '../../context/value';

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

export function valuesOf({ actuals }: Invocation): Value[] {
  return actuals.map(({ value }) => value);
}

export function operatorOf({ key }: Invocation): string {
  return key.replaceAll('"', '');
}

/** Entries for designators that are given as one string; a word in quotes is an operator. */
export function entries(designators: string, intrinsic: Intrinsic): [string, Intrinsic][] {
  return designators.split(' ').map((key) => [key, intrinsic]);
}
