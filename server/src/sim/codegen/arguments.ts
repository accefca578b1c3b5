import {
  isPart,
  type Argument,
  type Call,
  type Conversion,
  type Expression,
  type InterfaceObject,
  type ObjectAssociation,
} from '../../semantics';
import type { Location } from '../../syntax';
import { joinedTap, sliceTap } from '../kernel/taps';
import { fail, Unsupported } from '../runtime/errors';
import { netsCode, read, write } from './access';
import { defaultValue } from './arrays';
import { toBounds } from './bounds';
import { compileFunctionCall } from './calls';
import { coerce, conform } from './checks';
import type { Context } from './context';
import { compileConversion } from './conversions';
import { definitionOf, signatureOf } from './definitions';
import { locate, settle } from './evaluation';
import { compileAs, compileExpression, standIn } from './expressions';
import { choose, js, larger, smaller, type Operand } from './operand';
import { keeperOf } from './operand-order';
import { compilePlace, describeObject, type Place } from './places';
import {
  covers,
  highOf,
  isList,
  isOpen,
  lengthOf,
  lowOf,
  partsOf,
  withBounds,
  withElements,
  wordWidth,
  type Extent,
  type ScalarShape,
  type Shape,
} from './shape';
import { takesLimits } from './signal-limits';
import { compileRange, shapeOf } from './subtypes';
import { operandOf, owned, type Value } from './value';

/** What one parameter is given. For a signal, the code of `value` is that of its nets. */
export interface Actual {
  readonly value: Value;
  /** Of a signal. */
  readonly place?: Place;
  /** Takes the formal's value after the call; absent where the call changes the actual itself, or nothing. */
  readonly copyBack?: (value: Value) => void;
}

export function compileActuals(
  cx: Context,
  home: Context,
  formals: readonly InterfaceObject[],
  shapes: readonly Shape[],
  given: Call['arguments'],
): Actual[] {
  const operands = formals.map(({ value }, i) => (given[i]?.kind === 'associations' ? undefined : (given[i] ?? value)));
  const keep = keeperOf(cx, operands);
  return formals.map((formal, i) => {
    const actual = compileActual(cx, home, formal, shapes[i], given[i]);
    return formal.class === 'constant' ? { value: keep(actual.value, i) } : actual;
  });
}

/** `home` is where the default is evaluated. */
export function compileActual(
  cx: Context,
  home: Context,
  formal: InterfaceObject,
  shape: Shape,
  argument: Argument,
): Actual {
  const name = describeObject(formal);
  if (argument?.kind === 'associations') return associate(cx, formal, shape, argument.associations);
  if (!argument) {
    const usual = formal.value ?? fail(`${name} has no value`);
    return { value: locate(usual, () => compileAs(home, usual, shape, name)) };
  }
  if (formal.class === 'signal') {
    const place = compilePlace(cx, argument);
    return { place, value: { shape: conform(cx, place.shape, shape, name), code: netsCode(cx, place) } };
  }
  if (formal.class !== 'variable' || formal.mode === 'in' || shape.kind === 'protected') {
    return { value: compileAs(cx, argument, shape, name) };
  }
  const place = compilePlace(cx, argument);
  const current = read(cx, place);
  const value = formal.mode === 'out' && shape.kind === 'scalar' ? current : coerce(cx, current, shape, name);
  if (isList(shape) && !place.window) return { value };
  return { value, copyBack: (result) => write(cx, place, coerce(cx, result, place.shape, place.name)) };
}

export function convert(cx: Context, conversion: Conversion | undefined, value: Value, location: Location): Value {
  if (!conversion) return value;
  if (conversion.kind === 'type') return compileConversion(cx, value, shapeOf(cx, conversion.subtype));
  const callee = conversion.function;
  const { source, start, end } = location;
  const type = callee.result?.type ?? value.shape.type;
  const operands = callee.parameters.map((_, i) => (i === 0 ? standIn(cx, value, location) : undefined));
  return compileFunctionCall(cx, {
    kind: 'call',
    source,
    start,
    end,
    type,
    callee,
    arguments: operands,
    operator: false,
  });
}

/** The steps from the formal to the part that an individual association names. */
function stepsOf(part: Expression | undefined): Expression[] {
  return part && isPart(part) ? [...stepsOf(part.prefix), part] : [];
}

interface Piece {
  readonly steps: readonly Expression[];
  /** How many indexes of the first step have been dealt with. */
  readonly dimension: number;
  readonly shape: (declared: Shape) => Shape;
}

function extentOfStep(cx: Context, { steps: [step], dimension }: Piece): Extent {
  if (step.kind === 'slice') return compileRange(cx, step.range);
  const index = operandOf(settle(cx, (step as Expression & { kind: 'indexed' }).indexes[dimension]));
  return { left: index, right: index, ascending: 1 };
}

function closeByPieces(cx: Context, declared: Shape, pieces: readonly Piece[]): Shape {
  if (!isOpen(declared) || pieces.length === 0) return declared;
  if (pieces[0].steps.length === 0) return conform(cx, pieces[0].shape(declared), declared);
  if (declared.kind === 'record') {
    const inside = (position: number): Piece[] =>
      pieces
        .filter(({ steps: [step] }) => step.kind === 'selected' && step.element.position === position)
        .map((piece) => ({ ...piece, steps: piece.steps.slice(1) }));
    return withElements(
      declared,
      declared.elements.map((element, i) => closeByPieces(cx, element, inside(i))),
    );
  }
  if (declared.kind !== 'array') return declared;
  const extents = pieces.map((piece) => extentOfStep(cx, piece));
  const [low, high] = [extents.map(lowOf).reduce(smaller), extents.map(highOf).reduce(larger)];
  const sliced = pieces.findIndex(({ steps }) => steps[0].kind === 'slice');
  const { ascending } = sliced < 0 ? declared.index.range : extents[sliced];
  const bounds =
    declared.bounds ??
    toBounds(cx, { left: choose(ascending, low, high), right: choose(ascending, high, low), ascending });
  const inner = pieces.flatMap((piece, i): Piece[] => {
    const [step, ...rest] = piece.steps;
    if (step.kind !== 'indexed' || extents[i].left !== extents[0].left) return [];
    const last = piece.dimension === step.indexes.length - 1;
    return [last ? { ...piece, steps: rest, dimension: 0 } : { ...piece, dimension: piece.dimension + 1 }];
  });
  if (inner.length > 0 || !isOpen(declared.element))
    return withBounds(declared, bounds, closeByPieces(cx, declared.element, inner));
  const whole = pieces[0].shape(withBounds(declared, undefined));
  return withBounds(declared, bounds, conform(cx, whole.kind === 'array' ? whole.element : whole, declared.element));
}

/** The shape of a formal whose subtype leaves bounds open. `actualOf` gives an actual as it is after its conversion. */
export function closeFormal(
  cx: Context,
  declared: Shape,
  associations: readonly ObjectAssociation[],
  actualOf: (association: ObjectAssociation, declared: Shape) => Shape,
): Shape {
  const shapeFor = (association: ObjectAssociation, open: Shape): Shape => {
    const { formalConversion, actualConversion } = association;
    if (actualConversion || formalConversion?.kind !== 'function') return actualOf(association, open);
    const definition = definitionOf(cx, formalConversion.function);
    const parameter = definition.kind === 'declared' && signatureOf(cx.compiler, definition).parameters[0];
    return parameter && !isOpen(parameter) ? parameter : actualOf(association, open);
  };
  const pieces = associations.map((association): Piece => {
    return { steps: stepsOf(association.part), dimension: 0, shape: (open) => shapeFor(association, open) };
  });
  return closeByPieces(cx, declared, pieces);
}

/** Where a part of a formal lies in `whole`. */
export function partPlace(cx: Context, { formal, part }: ObjectAssociation, whole: Place): Place {
  if (!part) return whole;
  const scope = cx.scope.child();
  scope.bindObject(formal, whole);
  return compilePlace(cx.in(scope), part);
}

function emptyTree(shape: Shape): string {
  if (!isList(shape)) return '[]';
  if (shape.kind === 'record') return `[${shape.elements.map(emptyTree).join()}]`;
  return `Array.from({length:${js(lengthOf(shape))}},()=>${emptyTree(partsOf(shape)[0])})`;
}

/** The nets of the parts are gathered into one tree. */
function associateSignal(
  cx: Context,
  formal: InterfaceObject,
  declared: Shape,
  associations: readonly ObjectAssociation[],
): Actual {
  const name = describeObject(formal);
  const actuals = new Map(
    associations.map((item) => [item, compilePlace(cx, item.actual ?? fail(`a part of ${name} is open`))]),
  );
  const shape = closeFormal(cx, declared, associations, (item) => (actuals.get(item) as Place).shape);
  const whole: Place = { kind: 'signal', shape, base: cx.variable(emptyTree(shape)), name };
  /** The arguments of `joinedTap`, by the word that they make. */
  const words = new Map<string, Operand[]>();
  for (const [association, actual] of actuals) {
    const { base, window, shape: expected } = partPlace(cx, association, whole);
    conform(cx, actual.shape, expected, name);
    if (takesLimits(formal, expected) && !covers((actual.shape as ScalarShape).range, (expected as ScalarShape).range))
      throw new Unsupported('a part of a signal parameter whose actual has a narrower subtype', association);
    const nets = netsCode(cx, actual);
    if (window?.whole.bias === undefined) {
      cx.line(
        window ? `${base}.splice(${js(window.offset)},${js(lengthOf(expected))},...${nets});` : `${base}=${nets};`,
      );
      continue;
    }
    const join = (word: string, width: number, offset: Operand, part: string): void =>
      void words.set(word, [...(words.get(word) ?? [width]), `[${js(offset)},${part}]`]);
    const width = wordWidth(window.whole);
    const [offset, length, total] = [
      window.offset,
      expected.kind === 'scalar' ? 1 : lengthOf(expected),
      lengthOf(window.whole),
    ];
    if (length === 0) continue;
    if (width !== undefined) {
      join(base, width, offset, nets);
      continue;
    }
    if (typeof offset !== 'number' || typeof length !== 'number' || typeof total !== 'number')
      throw new Unsupported('a part of a signal parameter whose bounds are not static', association);
    for (let at = offset; at < offset + length; at = (at | 31) + 1) {
      const count = Math.min(offset + length, (at | 31) + 1) - at;
      join(
        `${base}[${at >>> 5}]`,
        Math.min(32, total - (at & ~31)),
        at & 31,
        cx.call(sliceTap, nets, at - offset, count),
      );
    }
  }
  for (const [base, operands] of words) cx.line(`${base}=${cx.call(joinedTap, ...operands)};`);
  return { place: whole, value: { shape, code: whole.base } };
}

/** A formal that is associated part by part, or through conversions, gets a variable of its own. */
export function associate(
  cx: Context,
  formal: InterfaceObject,
  declared: Shape,
  associations: readonly ObjectAssociation[],
): Actual {
  const name = describeObject(formal);
  if (formal.class === 'signal') return associateSignal(cx, formal, declared, associations);
  const incoming = ({ actual, actualConversion, source, start, end }: ObjectAssociation, target: Shape): Value => {
    const value = compileExpression(
      cx,
      actual ?? fail(`a part of ${name} is open`),
      actualConversion ? undefined : target,
    );
    return convert(cx, actualConversion, value, { source, start, end });
  };
  const shape = closeFormal(cx, declared, associations, (association, open) => incoming(association, open).shape);
  const whole: Place = { kind: 'variable', shape, base: cx.variable(owned(cx, defaultValue(cx, shape, name))), name };
  const parts = associations.map((association) => partPlace(cx, association, whole));
  if (formal.mode !== 'out') {
    associations.forEach((association, i) =>
      write(cx, parts[i], coerce(cx, incoming(association, parts[i].shape), parts[i].shape, name)),
    );
  }
  if (formal.mode === 'in') return { value: { shape, code: whole.base, fresh: true } };
  const targets = associations.map(({ actual }) => actual && compilePlace(cx, actual));
  const copyBack = (result: Value): void => {
    if (!isList(shape)) write(cx, whole, result);
    associations.forEach((association, i) => {
      const target = targets[i];
      if (!target) return;
      const value = convert(cx, association.formalConversion, read(cx, parts[i]), association);
      write(cx, target, coerce(cx, value, target.shape, target.name));
    });
  };
  return { value: { shape, code: whole.base }, copyBack };
}
