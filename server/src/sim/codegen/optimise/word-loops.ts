// `word-loops`: a loop that does the same to each element of some packed rows is done for all elements at once:
//
//     for i in 0 to 15 loop
//       masked(i + 4) <= data(15 - i) and enable;
//       parity := parity xor data(i);
//     end loop;
//
// becomes
//
//     masked(19 downto 4) <= reversed(data(15 downto 0)) and enable;
//     parity := parity xor (xor data(15 downto 0));
//
// A column of a variable or a constant, such as `matrix(i)(k)`, is gathered into a row or assigned from one.
//
// The range must be static, each index must be proven to lie in its bounds, and no round may depend on another
// (`independent-rounds.ts`). The operators of rows treat metavalues as those of elements do, so nothing is guarded.
import type { Expression, LoopParameter, LoopStatement, ObjectDeclaration } from '../../../semantics';
import { assignColumn, columnOf } from '../../runtime/columns';
import { reversed, reversedBits } from '../../runtime/vectors';
import type { Context } from '../context/context';
import { placeOfValue, type Place } from '../context/place';
import {
  boundsOf,
  covers,
  highOf,
  isPacked,
  isStatic,
  lowOf,
  scalarBase,
  wordShape,
  type ArrayShape,
  type ScalarShape,
} from '../context/shape';
import { codeOf, constant, withShape, type Value } from '../context/value';
import { repeated } from '../data/arrays';
import { operate } from '../data/operate';
import { partOf } from '../data/parts';
import { read } from '../data/read';
import { write } from '../data/write';
import * as bits from '../js/bits';
import * as js from '../js/expressions';
import type { Operand } from '../js/tree';
import { indexedPlace, indexOffset } from '../names/indexing';
import { compileLogical } from '../predefined/logical';
import { assignSignal } from '../statements/signal-assignments';
import { layFillingOver } from './fill';
import { noteAssignment } from './idle-skip';
import { allOf, independentSteps, type Branch, type Element, type Step, type Term } from './independent-rounds';
import { rangeOfValue } from './range-proofs';

/** The elements that all rounds name. */
interface Slice {
  readonly place: Place;
  /** The rightmost is that of the lowest value of the parameter. */
  readonly rises: boolean;
}

/** The same, where each is in another row of a list. */
interface Column {
  /** As a row. */
  readonly shape: ArrayShape;
  readonly rows: Value;
  /** As `runtime/columns.ts` takes it. */
  readonly position: readonly [first: Operand, step: number, count: number, bit: Operand];
}

/** Tells whether it has emitted the loop, whose parameter has that shape. */
export function compileWordLoop(cx: Context, loop: LoopStatement, shape: ScalarShape): boolean {
  const { parameter } = loop;
  if (!parameter || !cx.optimises('word-loops') || !isStatic(shape.range)) return false;
  const body = cx.routine?.call?.body;
  // In a subprogram a parameter may be another name for any object but its own variables.
  const mayAssign = (object: ObjectDeclaration): boolean => !body || body.declarations.some((own) => own === object);
  const steps = independentSteps(parameter, loop.statements, mayAssign);
  if (!steps) return false;
  const lowering = new WordLoop(cx, parameter, shape);
  const { result: fits, statements } = cx.collect(() => cx.attempt(() => lowering.steps(steps)));
  if (fits) cx.emitAll(statements);
  return !!fits;
}

/** Its methods give false or nothing where the shapes do not allow it. What they have emitted is then dropped. */
class WordLoop {
  private readonly ends: readonly [low: number, high: number];
  private readonly count: number;

  constructor(
    private readonly cx: Context,
    private readonly parameter: LoopParameter,
    private readonly shape: ScalarShape,
  ) {
    this.ends = [Number(lowOf(shape.range)), Number(highOf(shape.range))];
    this.count = this.ends[1] - this.ends[0] + 1;
  }

  steps(steps: readonly Step[]): boolean {
    return this.ends.every(Number.isSafeInteger) && steps.every((step) => this.step(step));
  }

  private step(step: Step): boolean {
    const { cx } = this;
    cx.at(step.statement);
    if (step.kind === 'if') return this.branches(step.branches);
    if (step.statement.kind === 'variable-assignment') noteAssignment(cx, step.statement.target);
    if (step.kind === 'reduction') return this.reduction(step);
    if (step.target.column) {
      const column = this.column(step.target, step.target.column, true);
      const row = column && this.assigned(step.value, column.shape, true);
      if (row) cx.do(js.call(assignColumn, column.rows.code, ...column.position, codeOf(row)));
      return !!row;
    }
    const target = this.slice(step.target);
    const row = target && this.assigned(step.value, target.place.shape as ArrayShape, target.rises);
    if (!row) return false;
    if (target.place.kind === 'signal') assignSignal(cx, target.place, row, undefined);
    else write(cx, target.place, row);
    return true;
  }

  private assigned(term: Term, shape: ArrayShape, rises: boolean): Value | undefined {
    const value = this.value(term, rises);
    if (!value || !takesAll(shape.element as ScalarShape)) return undefined;
    return value.shape.kind === 'scalar' ? repeated(this.cx, shape, value) : withShape(value, shape);
  }

  private reduction({ target, operator, value: term }: Step & { kind: 'reduction' }): boolean {
    const { cx } = this;
    const place = cx.place(target);
    const row = this.value(term, true);
    if (place.kind !== 'variable' || row?.shape.kind !== 'array' || !takesAll(place.shape as ScalarShape)) return false;
    const base = scalarBase((place.shape as ScalarShape).type);
    const all = compileLogical(cx, operator, [row], base, 'operand');
    write(cx, place, compileLogical(cx, operator, [read(cx, place), all], base, 'operand'));
    return true;
  }

  private branches([{ condition, steps }, ...others]: readonly Branch[]): boolean {
    const { cx } = this;
    let fits = true;
    const rest = (): void => {
      if (others[0].condition) cx.at(others[0].condition);
      fits &&= this.branches(others);
    };
    cx.if(!condition || cx.condition(condition), () => (fits &&= this.steps(steps)), others[0] && rest);
    return fits;
  }

  /** A row with an element for each round, or a scalar that stands for all. */
  private value(term: Term, rises: boolean): Value | undefined {
    const { cx, count } = this;
    if (term.kind === 'invariant') return cx.expression(term.expression);
    if (term.kind === 'operation') {
      const operands = allOf(term.operands, (operand) => this.value(operand, rises));
      const row = operands?.find(({ shape }) => shape.kind === 'array');
      return operands && row && compileLogical(cx, term.operator, operands, row.shape, 'operand');
    }
    if (term.column) {
      const column = this.column(term, term.column, rises);
      return column && operate(cx, column.shape, columnOf, [column.rows, ...column.position]);
    }
    const slice = this.slice(term);
    const row = slice && read(cx, slice.place);
    if (!row || slice.rises === rises) return row;
    return operate(cx, row.shape, reversed, [row, count], {
      fast: (word) => bits.right(js.call(reversedBits, word), 32 - count),
    });
  }

  private slice({ name, slope }: Element): Slice | undefined {
    const { cx } = this;
    layFillingOver(cx, name.prefix);
    const array = indexedPlace(cx, { ...name, indexes: name.indexes.slice(0, -1) });
    const { shape } = array;
    const index = name.indexes[name.indexes.length - 1];
    if (!isPacked(shape) || !this.staysIn(shape, index)) return undefined;
    const rises = slope > 0 !== (boundsOf(shape).ascending === 1);
    this.enterRound(this.ends[rises ? 0 : 1]);
    return { place: partOf(cx, array, indexOffset(cx, array, index), wordShape(shape, this.count), true), rises };
  }

  private column({ name, slope }: Element, last: Expression, rises: boolean): Column | undefined {
    const { cx, count } = this;
    const list = indexedPlace(cx, { ...name, indexes: name.indexes.slice(0, -1) });
    const shape = list.shape as ArrayShape;
    const index = name.indexes[name.indexes.length - 1];
    if (list.kind === 'signal' || list.window || !isPacked(shape.element) || !this.staysIn(shape, index))
      return undefined;
    this.enterRound(this.ends[rises ? 0 : 1]);
    const first = cx.freeze(indexOffset(cx, list, index));
    const bit = cx.freeze(indexOffset(cx, { ...list, shape: shape.element }, last));
    const step = slope * (rises ? 1 : -1) * (boundsOf(shape).ascending === 1 ? 1 : -1);
    return { shape: wordShape(shape.element, count), rows: read(cx, list), position: [first, step, count, bit] };
  }

  private staysIn(shape: ArrayShape, index: Expression): boolean {
    const { cx } = this;
    const bounds = boundsOf(shape);
    const fits = (end: number): boolean => {
      this.enterRound(end);
      return covers(bounds, rangeOfValue(cx, cx.expression(index)));
    };
    return isStatic(bounds) && this.ends.every(fits);
  }

  private enterRound(index: number): void {
    this.cx.scope.bindObject(this.parameter, placeOfValue(constant(this.shape, index)));
  }
}

/** An assignment to it needs no check. */
function takesAll({ range, type }: ScalarShape): boolean {
  return covers(range, scalarBase(type).range);
}
