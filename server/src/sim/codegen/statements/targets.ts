import type { ArrayAggregate, Expression, VariableAssignment } from '../../../semantics';
import type { Context } from '../context/context';
import { placeOfValue, type Place } from '../context/place';
import {
  lengthOf,
  lowOf,
  withBounds,
  withElements,
  type ArrayShape,
  type RecordShape,
  type Shape,
} from '../context/shape';
import { operandOf, type Value } from '../context/value';
import { boundsFrom, defaultBounds } from '../data/bounds';
import { coerce, compileAs } from '../data/checks';
import { settle } from '../data/evaluation';
import { partFromLeft, recordElement } from '../data/parts';
import { read } from '../data/read';
import { snapshot } from '../data/temporaries';
import { write } from '../data/write';
import { choose, plus } from '../js/operands';
import type { Operand } from '../js/tree';
import { noteAssignment } from '../optimise/idle-skip';
import { mayOverwrite, overwrite } from '../optimise/overwrite';
import { compileRange, shapeOfType } from '../subtypes';

/** The target of an assignment: a name, or an aggregate of them. */
export interface Target {
  readonly shape: Shape;
  readonly name?: string;
  /** Visits each name with its share of a value of `shape`; with no value, just the names. */
  each(value: Value | undefined, visit: (place: Place, value: Value | undefined) => void): void;
}

export function compileTarget(cx: Context, target: Expression): Target {
  if (target.kind === 'array-aggregate') return arrayTarget(cx, target);
  if (target.kind === 'record-aggregate') {
    const parts = target.values.map((value) => compileTarget(cx, value));
    const base = shapeOfType(cx, target.type) as RecordShape;
    const shapes = parts.map(({ shape }, i) => (shape.kind === 'scalar' ? base.elements[i] : shape));
    return aggregateTarget(cx, withElements(base, shapes), parts, (whole, i) => recordElement(whole, i));
  }
  const place = cx.place(target);
  return { shape: place.shape, name: place.name, each: (value, visit) => visit(place, value) };
}

function aggregateTarget(
  cx: Context,
  shape: Shape,
  parts: readonly Target[],
  share: (whole: Place, index: number) => Place,
): Target {
  return {
    shape,
    each(value, visit): void {
      const whole = value && placeOfValue(snapshot(cx, value));
      parts.forEach((part, i) =>
        part.each(whole && coerce(cx, read(cx, share(whole, i)), part.shape, part.name), visit),
      );
    },
  };
}

function arrayTarget(cx: Context, aggregate: ArrayAggregate): Target {
  let base = shapeOfType(cx, aggregate.type) as ArrayShape;
  for (let i = 0; i < aggregate.dimension; i++) base = base.element as ArrayShape;
  const items = aggregate.associations.map(({ choices: [choice], value, slice }) => {
    const range = choice?.kind === 'range' ? compileRange(cx, choice.range) : undefined;
    const index = range ? lowOf(range) : choice?.kind === 'value' ? operandOf(settle(cx, choice.value)) : 0;
    return { part: compileTarget(cx, value), slice, index: Number(index), range };
  });
  const ascending = items.find(({ slice, range }) => slice && range)?.range?.ascending ?? base.index.range.ascending;
  items.sort((a, b) => Number(choose(ascending, 1, -1)) * (a.index - b.index));
  let length: Operand = 0;
  const offsets = items.map(({ part, slice }) => {
    const offset = length;
    length = cx.freeze(plus(length, slice ? lengthOf(part.shape) : 1));
    return offset;
  });
  const [{ part: first, slice: sliced }] = items;
  const element = sliced ? (first.shape as ArrayShape).element : first.shape;
  const named = aggregate.associations[0].choices.length > 0;
  const bounds = named
    ? boundsFrom(cx, items[0].range?.left ?? items[0].index, ascending, length)
    : defaultBounds(cx, base.index, length);
  return aggregateTarget(
    cx,
    withBounds(base, bounds, element.kind === 'scalar' ? base.element : element),
    items.map(({ part }) => part),
    (whole, i) => partFromLeft(cx, whole, offsets[i], items[i].slice ? (items[i].part.shape as ArrayShape) : undefined),
  );
}

export function compileVariableAssignment(cx: Context, statement: VariableAssignment): void {
  const target = compileTarget(cx, statement.target);
  target.each(compileAs(cx, statement.value, target.shape, target.name), (place, value) => {
    if (mayOverwrite(cx, statement.target, place)) overwrite(cx, place, value as Value);
    else write(cx, place, value as Value);
  });
  noteAssignment(cx, statement.target);
}
