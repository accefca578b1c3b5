import {
  classOfObject,
  evaluateRange,
  evaluateScalar,
  expressionsOfRange,
  highOf,
  isPart,
  lowOf,
  namesBoundsOnly,
  signalsRead,
  walkExpression,
  type Expression,
  type IndexedName,
  type ObjectDeclaration,
  type RecordElement,
  type SelectedName,
  type SliceName,
} from '../../semantics';
import type { Location } from '../../syntax';
import { cached, remembered } from '../collections';
import { textOf } from './wording';

/** One index, slice or selected element of a name. */
type Step =
  | { readonly kind: 'element'; readonly element: RecordElement }
  | { readonly kind: 'span'; readonly low: number; readonly high: number }
  /** Fixed in the hardware but not known here, as with a generic or a loop parameter. */
  | { readonly kind: 'symbolic'; readonly text: string }
  /** Chosen by a signal. */
  | { readonly kind: 'dynamic' };

/** The whole or a part of a signal or a variable, with aliases followed. */
export interface Part {
  readonly object: ObjectDeclaration;
  readonly steps: readonly Step[];
}

export function partOf(name: Expression): Part | undefined {
  if (name.kind === 'object') {
    const { object } = name;
    if (object.kind === 'object-alias') return partOf(object.aliased);
    const objectClass = classOfObject(object);
    return objectClass === 'signal' || objectClass === 'variable' ? { object, steps: [] } : undefined;
  }
  if (!isPart(name)) return undefined;
  const prefix = partOf(name.prefix);
  if (!prefix) return undefined;
  const step = stepOf(name);
  if (name.kind === 'selected' || (name.prefix.kind !== 'slice' && !renumbers(name.prefix))) {
    return { object: prefix.object, steps: prefix.steps.length === 0 ? [step] : [...prefix.steps, step] };
  }
  // The indexes are not the object's own, so all that is known is that this lies somewhere in the prefix.
  return { ...prefix, steps: [...prefix.steps, step.kind === 'dynamic' ? step : symbolic(name)] };
}

function renumbers(name: Expression): boolean {
  return name.kind === 'object' && name.object.kind === 'object-alias';
}

function symbolic(name: Location): Step {
  return { kind: 'symbolic', text: textOf(name, Infinity).toLowerCase() };
}

function stepOf(name: IndexedName | SliceName | SelectedName): Step {
  if (name.kind === 'selected') return { kind: 'element', element: name.element };
  if (name.kind === 'slice') {
    const bounds = evaluateRange(name.range);
    if (bounds) return { kind: 'span', low: Number(lowOf(bounds)), high: Number(highOf(bounds)) };
  } else if (name.indexes.length === 1) {
    const index = evaluateScalar(name.indexes[0]);
    if (index !== undefined) return { kind: 'span', low: Number(index), high: Number(index) };
  }
  const indexes = name.kind === 'slice' ? expressionsOfRange(name.range) : name.indexes;
  const fixed = name.kind === 'slice' && name.range.kind !== 'explicit-range';
  return !fixed && indexes.some((index) => signalsRead(index).length > 0) ? { kind: 'dynamic' } : symbolic(name);
}

function everyStep(a: Part, b: Part, test: (x: Step, y: Step) => boolean): boolean {
  return a.object === b.object && a.steps.every((step, i) => i >= b.steps.length || test(step, b.steps[i]));
}

function meets(x: Step, y: Step): boolean | undefined {
  if (x.kind === 'element' && y.kind === 'element') return x.element.position === y.element.position;
  if (x.kind === 'span' && y.kind === 'span') return Math.max(x.low, y.low) <= Math.min(x.high, y.high);
  return x.kind === 'symbolic' && y.kind === 'symbolic' && x.text === y.text ? true : undefined;
}

export function mayOverlap(a: Part, b: Part): boolean {
  return everyStep(a, b, (x, y) => meets(x, y) !== false);
}

export function surelyOverlap(a: Part, b: Part): boolean {
  return everyStep(a, b, (x, y) => meets(x, y) === true);
}

export function isDynamic(part: Part): boolean {
  return part.steps.some(({ kind }) => kind === 'dynamic');
}

export function isConcrete(part: Part): boolean {
  return part.steps.every(({ kind }) => kind === 'element' || kind === 'span');
}

export function isSignal({ object }: Part): boolean {
  return classOfObject(object) === 'signal';
}

/** The record elements that lead into a part, up to its first index. */
export function fieldsOf({ steps }: Part): RecordElement[] {
  const fields: RecordElement[] = [];
  for (const step of steps) {
    if (step.kind !== 'element') break;
    fields.push(step.element);
  }
  return fields;
}

/** The whole array that a part lies in, or the part itself if it has no index. */
export function withoutIndexes(part: Part): Part {
  return { object: part.object, steps: part.steps.slice(0, fieldsOf(part).length) };
}

export function partName(part: Part): string {
  return [part.object, ...fieldsOf(part)].map(({ name }) => name).join('.');
}

let objectCount = 0;
/** Its place does not identify an object, as each inlined call has its own. */
const numberOf = remembered<ObjectDeclaration, number>(() => objectCount++);

/** The same for two names of one part. */
export function partKey({ object, steps }: Part): string {
  const path = steps.map((step) => (step.kind === 'element' ? step.element.key : Object.values(step).join(':')));
  return [numberOf(object), ...path].join(' ');
}

export interface Read {
  readonly part: Part;
  readonly name: Expression;
}

/** The signals and variables whose values an expression reads. `enters` says which operations to look into. */
export function readsIn(root: Expression, enters: (operation: Expression) => boolean = () => true): Read[] {
  const reads: Read[] = [];
  walkExpression(root, (name, parent) => {
    if (parent && namesBoundsOnly(parent, name)) return false;
    const part = partOf(name);
    if (!part) return enters(name);
    reads.push({ part, name });
    for (let step = name; isPart(step); step = step.prefix) {
      const indexes =
        step.kind === 'indexed'
          ? step.indexes
          : step.kind === 'slice' && step.range.kind === 'explicit-range'
            ? expressionsOfRange(step.range)
            : [];
      for (const index of indexes) reads.push(...readsIn(index, enters));
    }
    return false;
  });
  return reads;
}

/** Whether an expression is settled before the hardware runs. */
export const isFixed = cached((expression: Expression): boolean => readsIn(expression).length === 0);
