// `speculate`: an array behind a pointer, or from a function, has bounds that only the run shows, but they seldom change.
// A call that keeps meeting the same ones gets the variant in which they are static, and tests for them from then on:
//
//     seen.left === left && … ? seen.run(row) : (seen.note(left, right, ascending), general(row, left, right, ascending))
import type { Context } from '../context/context';
import {
  callableOf,
  type Actual,
  type Callable,
  type Declared,
  type Formal,
  type Variant,
} from '../context/definition';
import { isOpen, isPacked, lengthOf } from '../context/shape';
import { closeFrom } from '../data/bounds';
import * as js from '../js/expressions';
import { all, compare, isKnown } from '../js/operands';
import type { Node, Operand } from '../js/tree';
import { variantFor } from '../subprograms/variants';
import { isOpenList, isSmall } from './specialise';

/** So many calls in a row must have had the same bounds. */
const STEADY_CALLS = 2000;

class Speculation {
  left = 0;
  right = 0;
  /** Neither direction, until there is a variant. */
  ascending = -1;
  run: Callable | undefined = undefined;
  private seenAscending = -1;
  private calls = 0;

  /** `specialise` gives nothing if there is to be no such variant. */
  constructor(
    private specialise: ((bounds: readonly number[]) => Callable | undefined) | undefined,
    private readonly steadyCalls: number,
  ) {}

  /** Before a call of the general variant. */
  note(left: number, right: number, ascending: number): void {
    if (this.specialise === undefined) return;
    if (left !== this.left || right !== this.right || ascending !== this.seenAscending) {
      this.left = left;
      this.right = right;
      this.seenAscending = ascending;
      this.calls = 0;
    } else if (++this.calls === this.steadyCalls) this.settle(this.specialise);
  }

  private settle(specialise: (bounds: readonly number[]) => Callable | undefined): void {
    this.specialise = undefined;
    this.run = specialise([this.left, this.right, this.seenAscending]);
    if (this.run) this.ascending = this.seenAscending;
  }
}

/** The one parameter of a call whose bounds may turn out to be steady. */
export interface Guess {
  readonly position: number;
  readonly speculation: Speculation;
}

export function speculationFor(
  cx: Context,
  definition: Declared,
  actuals: readonly Actual[],
  general: Variant,
): Guess | undefined {
  const isOpenRow = ({ shape }: Formal): boolean => isPacked(shape) && !shape.bounds;
  const mayBeShort = ({ shape, sliced }: Formal, i: number): boolean =>
    isOpenList(shape) && !sliced && !isKnown(lengthOf(actuals[i].value.shape));
  const isCandidate = general.formals.some(isOpenRow) ? isOpenRow : mayBeShort;
  const position = general.formals.findIndex(isCandidate);
  const single = position >= 0 && position === general.formals.findLastIndex(isCandidate);
  if (!single || !cx.routine || !cx.optimises('speculate') || !isSmall(definition)) return undefined;
  const specialise = (bounds: readonly number[]): Callable | undefined => {
    const shape = closeFrom(cx, general.formals[position].shape, (index) => bounds[index]);
    const closed = actuals.with(position, { value: { shape, code: actuals[position].value.code } });
    const variant = variantFor(
      cx,
      definition,
      closed.map(({ value }) => value),
    );
    // The other parameters must be passed as before.
    const fits = variant.formals.every((formal, i) =>
      i === position
        ? !isOpen(formal.shape)
        : isOpen(formal.shape) === isOpen(general.formals[i].shape) && formal.sliced === general.formals[i].sliced,
    );
    return fits && !variant.compiling ? callableOf(variant) : undefined;
  };
  return { position, speculation: new Speculation(specialise, cx.compiler.switches.eager ? 1 : STEADY_CALLS) };
}

/** `operands` has those of each parameter. */
export function callCode(cx: Context, callee: Node, operands: readonly Operand[][], guess: Guess | undefined): Node {
  if (!guess) return js.invoke(callee, operands.flat());
  const atoms = operands.map((list) => list.map((operand) => cx.atom(operand)));
  const [row, left, right, ascending] = atoms[guess.position];
  const it = js.ref(guess.speculation);
  const isSteady = all(
    compare(js.field(it, 'ascending'), '===', ascending),
    compare(js.field(it, 'left'), '===', left),
    compare(js.field(it, 'right'), '===', right),
  );
  const general = js.op(js.method(it, 'note', left, right, ascending), ',', js.invoke(callee, atoms.flat()));
  return js.conditional(isSteady, js.method(it, 'run', ...atoms.with(guess.position, [row]).flat()), general);
}
