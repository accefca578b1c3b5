import type { ArrayAggregate, ElementAssociation, Expression, RecordAggregate } from '../../../semantics';
import { fail } from '../../runtime/errors';
import { fillSlice, placeSlice } from '../../runtime/lists';
import type { Context } from '../context/context';
import type { Place } from '../context/place';
import {
  highOf,
  isOpen,
  lengthOf,
  lowOf,
  withBounds,
  withElements,
  type ArrayShape,
  type Bounds,
  type RecordShape,
  type Shape,
} from '../context/shape';
import { operandOf, type Value } from '../context/value';
import { blank, listValue, repeated } from '../data/arrays';
import { defaultBounds, downtoZero, requireSubrange, toBounds } from '../data/bounds';
import { coerce, compileAs, requireInRange } from '../data/checks';
import { owned } from '../data/copying';
import { settle } from '../data/evaluation';
import { inOrder, keeperOf } from '../data/operand-order';
import { operate } from '../data/operate';
import { asRow, assemble, type Piece } from '../data/packed-rows';
import { partFromLeft } from '../data/parts';
import { elementOf } from '../data/read';
import { snapshot } from '../data/temporaries';
import { write } from '../data/write';
import * as js from '../js/expressions';
import { all, any, choose, compare, isKnown, larger, minus, plus, smaller } from '../js/operands';
import type { Operand } from '../js/tree';
import { compileRange } from '../subtypes';

export function compileRecordAggregate(cx: Context, aggregate: RecordAggregate, target: Shape): Value {
  const record = target as RecordShape;
  const values = inOrder(cx, aggregate.values, (value, i) =>
    compileAs(cx, value, record.elements[i], `element ${record.type.elements[i].name}`),
  );
  const shapes = values.map(({ shape }, i) => (isOpen(record.elements[i]) ? shape : record.elements[i]));
  return listValue(cx, isOpen(record) ? withElements(record, shapes) : record, values);
}

/** The elements that one choice or one positional association gives. */
interface Run {
  readonly association: ElementAssociation;
  /** Of a named association. */
  readonly range?: Bounds;
  readonly count: Operand;
  /** Absent where it is evaluated once for each element, later. */
  readonly value: Value | undefined;
  /** From the left. */
  offset: Operand;
}

type EvaluatedRun = Run & { readonly value: Value };

const isEvaluated = (run: Run): run is EvaluatedRun => run.value !== undefined;

/** Compiles the values of an aggregate. The first gives the bounds that the element subtype leaves open. */
class Elements {
  shape: Shape;

  constructor(
    private readonly cx: Context,
    private readonly target: ArrayShape,
  ) {
    this.shape = target.element;
  }

  compile({ value: expression, slice }: ElementAssociation, range?: Bounds): Value {
    const { cx, target } = this;
    if (slice) {
      const value = compileAs(cx, expression, withBounds(target, range, this.shape), 'the choice');
      this.shape = (value.shape as ArrayShape).element;
      return value;
    }
    // Each row finds its own bounds; only its length must be that of the first.
    const value = coerce(cx, cx.expression(expression, this.contextOf(expression)), this.shape, 'the element subtype');
    if (isOpen(this.shape)) this.shape = value.shape;
    return value;
  }

  private contextOf(expression: Expression): Shape {
    const others = expression.kind === 'array-aggregate' && hasOthers(expression);
    return others ? this.shape : this.target.element;
  }
}

function hasOthers({ associations }: ArrayAggregate): boolean {
  return associations[associations.length - 1].choices.some((choice) => choice.kind === 'others');
}

function runsOf(
  cx: Context,
  association: ElementAssociation,
  elements: Elements,
  target: ArrayShape,
  keep: (value: Value) => Value,
): Run[] {
  if (association.choices.length === 0) {
    const value = keep(elements.compile(association));
    return [{ association, count: association.slice ? lengthOf(value.shape) : 1, value, offset: 0 }];
  }
  return association.choices.flatMap((choice): Run[] => {
    if (choice.kind === 'others') return [];
    let range: Bounds;
    if (choice.kind === 'range') {
      range = toBounds(cx, compileRange(cx, choice.range));
      requireSubrange(cx, range, target.index);
    } else {
      const index = operandOf(
        requireInRange(cx, settle(cx, choice.value), target.index.range, 'index', 'the index subtype'),
      );
      range = toBounds(cx, { left: index, right: index, ascending: 1 }, 1);
    }
    const once = range.length === 1 || !isPerElement(cx, association, elements.shape);
    const value = once ? keep(elements.compile(association, range)) : undefined;
    return [{ association, range, count: range.length, value, offset: 0 }];
  });
}

/** A value that changes something, or allocates, is evaluated once for each element that it gives. */
function isPerElement(cx: Context, { value, slice }: ElementAssociation, element: Shape): boolean {
  if (slice || isOpen(element)) return false;
  const effects = cx.compiler.effects.ofExpression(value);
  return effects.has('writes') || effects.has('allocates');
}

function namedBounds(cx: Context, runs: readonly Run[], target: ArrayShape): Bounds {
  const ranges = runs.map((run) => run.range as Bounds);
  const sliced = runs.find((run) => run.association.slice)?.range;
  const ascending = target.bounds?.ascending ?? sliced?.ascending ?? target.index.range.ascending;
  const low = cx.freeze(ranges.map(lowOf).reduce(smaller));
  const high = cx.freeze(ranges.map(highOf).reduce(larger));
  const extent = { left: choose(ascending, low, high), right: choose(ascending, high, low), ascending };
  return toBounds(cx, extent, ranges.length === 1 ? ranges[0].length : undefined);
}

/** Gives the bounds of the aggregate, and each run its offset. */
function layOut(cx: Context, runs: readonly Run[], target: ArrayShape, others: boolean): Bounds {
  const given = target.bounds;
  if (others && !given) fail('an aggregate with others needs a constrained subtype from its context');
  if (runs.length > 0 && runs[0].range) {
    const bounds = others && given ? given : namedBounds(cx, runs, target);
    for (const run of runs) {
      const range = run.range as Bounds;
      if (others) requireSubrange(cx, range, { ...target.index, range: bounds }, 'the aggregate');
      const offset = choose(bounds.ascending, minus(lowOf(range), bounds.left), minus(bounds.left, highOf(range)));
      run.offset = runs.length === 1 && !others ? 0 : cx.freeze(offset);
    }
    const total = runs.map((run) => run.count).reduce(plus);
    cx.require(
      others || compare(total, '===', bounds.length),
      () => 'the choices of the aggregate leave a gap or overlap',
    );
    return bounds;
  }
  let total: Operand = 0;
  for (const run of runs) [run.offset, total] = [total, cx.freeze(plus(total, run.count))];
  if (!given || !others) return given && js.same(given.length, total) ? given : defaultBounds(cx, target.index, total);
  const message = (has: number, room: number): string =>
    `length mismatch: the aggregate has ${has} elements for ${room}`;
  cx.require(any(total === 0, compare(total, '<=', given.length)), message, total, given.length);
  return given;
}

export function compileArrayAggregate(cx: Context, aggregate: ArrayAggregate, target: ArrayShape): Value {
  const { associations } = aggregate;
  const elements = new Elements(cx, target);
  const keep = keeperOf(
    cx,
    associations.map(({ value }) => value),
  );
  const runs = associations.flatMap((association, i) =>
    runsOf(cx, association, elements, target, (value) => keep(value, i)),
  );
  const others = hasOthers(aggregate) ? associations[associations.length - 1] : undefined;
  const filler = others && !isPerElement(cx, others, elements.shape) ? elements.compile(others) : undefined;
  const shape = withBounds(target, layOut(cx, runs, target, !!others), elements.shape);
  if ((others && !filler) || !runs.every(isEvaluated)) return buildEach(cx, shape, runs, others, elements);
  const filling = runs.filter((run) => run.count !== 0);
  if (filler && filling.length === 0) return repeated(cx, shape, filler);
  if (!filler && runs.length === 1 && !runs[0].association.slice) return repeated(cx, shape, runs[0].value);
  return shape.bias === undefined ? buildList(cx, shape, filling, filler) : buildPacked(cx, shape, filling, filler);
}

function buildPacked(cx: Context, shape: ArrayShape, runs: readonly EvaluatedRun[], filler: Value | undefined): Value {
  const length = lengthOf(shape);
  const pieces = runs.map(({ association, count, offset, value }): Piece => {
    const row = association.slice
      ? value
      : count === 1
        ? asRow(cx, value, shape)
        : repeated(cx, withBounds(shape, downtoZero(cx, count)), value);
    return { offset: cx.freeze(minus(minus(length, offset), count)), value: row };
  });
  return assemble(cx, filler ? repeated(cx, shape, filler) : blank(cx, shape), pieces);
}

function buildList(cx: Context, shape: ArrayShape, runs: readonly EvaluatedRun[], filler: Value | undefined): Value {
  const length = lengthOf(shape);
  if (runs.length === length && runs.every((run) => run.count === 1 && isKnown(run.offset) && !run.association.slice)) {
    const values = runs.toSorted((a, b) => Number(a.offset) - Number(b.offset)).map((run) => run.value);
    return listValue(cx, shape, values);
  }
  let list = filler ? repeated(cx, shape, filler) : blank(cx, shape);
  for (const { association, count, offset, value } of runs) {
    // The list is changed in place, so code that runs must work on a copy of a constant.
    const folds = value.constant !== undefined && isKnown(offset) && isKnown(count);
    if (list.constant !== undefined && !folds) list = { shape, code: owned(cx, list), fresh: true };
    list = association.slice
      ? operate(cx, shape, placeSlice, [list, offset, value])
      : operate(cx, shape, fillSlice, [list, offset, count, value]);
  }
  return list;
}

/** Builds an aggregate element by element, evaluating the values with effects anew for each. */
function buildEach(
  cx: Context,
  shape: ArrayShape,
  runs: readonly Run[],
  others: ElementAssociation | undefined,
  elements: Elements,
): Value {
  const place: Place = { kind: 'variable', shape, base: cx.variable(owned(cx, blank(cx, shape))) };
  const kept = runs.map(({ value }) => value && snapshot(cx, value));
  cx.times(lengthOf(shape), (index, label) => {
    const store = (value: Value): void =>
      shape.bias === undefined
        ? cx.assign(js.item(place.base, index), owned(cx, value))
        : write(cx, partFromLeft(cx, place, index), value);
    runs.forEach(({ association, count, offset }, i) => {
      cx.if(all(compare(index, '>=', offset), compare(index, '<', plus(offset, count))), () => {
        const value = kept[i] ?? elements.compile(association);
        store(association.slice ? elementOf(cx, value, minus(index, offset)) : value);
        cx.emit({ kind: 'continue', label });
      });
    });
    if (others) store(elements.compile(others));
  });
  return { shape, code: place.base, fresh: true };
}
