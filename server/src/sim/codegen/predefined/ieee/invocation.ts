import type { Data } from '../../../runtime/data';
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

/** A call of a function that has a body in VHDL. Its rows have static bounds, and none is null. */
export interface FormulaCall extends Invocation {
  /** Runs the body. It takes the data of the first actuals; the others must be constants. */
  readonly body: (...operands: Data[]) => Data;
}

/** As `optimise/package-formulas.ts` has it. It gives nothing, and emits nothing, for a call that it does not serve. */
export type PackageFormula = (cx: Context, call: FormulaCall) => Value | undefined;

export type PackageFormulas = ReadonlyMap<string, PackageFormula>;

/** The actuals from a position on, if all are scalars that are known now. */
export function settingsOf(call: Invocation, from: number): number[] | undefined {
  const values = valuesOf(call).slice(from);
  const areKnown = values.every(({ shape, constant }) => shape.kind === 'scalar' && typeof constant === 'number');
  return areKnown ? values.map(({ constant }) => constant as number) : undefined;
}

export function valuesOf({ actuals }: Invocation): Value[] {
  return actuals.map(({ value }) => value);
}

export function operatorOf({ key }: Invocation): string {
  return key.replaceAll('"', '');
}

/** Entries for designators that are given as one string; a word in quotes is an operator. */
export function entries<T = Intrinsic>(designators: string, entry: NoInfer<T>): [string, T][] {
  return designators.split(' ').map((key) => [key, entry]);
}
