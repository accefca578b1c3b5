import { connectionsOf, type Connected, type Header } from '../../design';
import {
  modeOfPart,
  signalsRead,
  type Expression,
  type InterfaceObject,
  type Process,
  type Signal,
} from '../../semantics';
import {
  bindAnonymousType,
  closeFormal,
  coerce,
  conform,
  convert,
  describeObject,
  evaluateWith,
  isOpen,
  locate,
  located,
  owned,
  partPlace,
  read,
  shapeOf,
  write,
  type Context,
  type Place,
  type Shape,
  type Value,
} from '../codegen';
import { cellsHolding } from '../kernel/blocks/block';
import { roots } from '../kernel/links';
import { fail, Unsupported } from '../runtime/errors';
import type { Elaboration } from './elaboration';
import { partsByMode } from './mode-views';
import { addProcess } from './processes';
import { flowsIn, flowsOut, netsOfPart, placeOfPart, SharablePort, type SignalPart } from './sharable-port';
import { defaultOf, hasOwnResolution, makeSignal, placeOfSignal } from './signals';
import { needsCheck, type Link } from './wiring';

/** The two sides of a port map. */
export interface PortSides {
  readonly elaboration: Elaboration;
  readonly outer: Context;
  readonly inner: Context;
}

/** Gives ports their bounds and default values, evaluates the names of their actuals, and notes what is to be wired. */
export function declarePorts(sides: PortSides, header: Header): void {
  for (const { port, associations } of connectionsOf(header)) {
    try {
      if (port.class === 'variable') declareVariablePort(sides, port, associations);
      else declareSignalPort(sides, port, associations);
    } catch (error) {
      throw located(error, associations[0] ?? port);
    }
  }
}

/** A variable port is another name for the shared variable that is its actual. */
function declareVariablePort(
  { outer, inner }: PortSides,
  formal: InterfaceObject,
  associations: readonly Connected[],
): void {
  const { part, actual } = associations.at(0) ?? fail(`variable port ${formal.name} has no actual`);
  if (part) throw new Unsupported('a variable port that is associated part by part');
  const place = outer.place(actual);
  const name = describeObject(formal);
  inner.scope.bindObject(formal, {
    ...place,
    shape: conform(inner, place.shape, shapeOf(inner, formal.subtype), name),
    name,
  });
}

function incoming(cx: Context, association: Connected, target: Shape): Value {
  const { actual, actualConversion } = association;
  return convert(cx, actualConversion, cx.expression(actual, actualConversion ? undefined : target), association);
}

function declareSignalPort(sides: PortSides, formal: InterfaceObject, associations: readonly Connected[]): void {
  const { elaboration, outer, inner } = sides;
  const actuals: (SignalPart | undefined)[] = [];
  for (const item of associations) actuals.push(elaboration.actuals.of(outer, item));
  bindAnonymousType(outer, inner, formal, associations.at(0)?.actual);
  const declared = shapeOf(inner, formal.subtype);
  const { shape, given } = isOpen(declared) ? closedBy(outer, declared, associations, actuals) : { shape: declared };
  if (isOpen(shape) && !formal.value) fail(`port ${formal.name} has no bounds, as it has no actual`);
  const whole = associations.length === 1 && !associations[0].part ? actuals[0] : undefined;
  if (whole && canShare(inner, formal, shape, associations[0], whole))
    return declareSharable(sides, formal, shape, associations[0], whole);
  // The default value of an input with open bounds stands for a missing actual, and need not fit one that is there.
  const unused = formal.mode === 'in' && associations.length > 0 && isOpen(declared);
  const initial = defaultOf(inner, unused ? { ...formal, value: undefined } : formal, shape);
  const isConstant = associations.map(({ actual }, i) => !actuals[i] && signalsRead(actual).length === 0);
  const constants = associations.filter((_, i) => isConstant[i]);
  const port = makeSignal(inner, formal, withConstants(outer, initial, constants, given));
  for (const [i, association] of associations.entries()) {
    if (isConstant[i]) continue;
    const part = partPlace(outer, association, placeOfSignal(port));
    const actual = actuals[i];
    if (actual) locate(association, () => linkByMode(sides, association, part, actual));
    else assignContinuously(sides, association, part);
  }
}

/** Gives open bounds those of the actuals. `given` is the value of the whole actual, where that had to be evaluated. */
function closedBy(
  outer: Context,
  declared: Shape,
  associations: readonly Connected[],
  actuals: readonly (SignalPart | undefined)[],
): { readonly shape: Shape; readonly given?: Value } {
  const named = new Map(associations.map((item, i) => [item, actuals[i]]));
  let given: Value | undefined;
  const shape = closeFormal(outer, declared, associations, (item, open) => {
    const actual = named.get(item as Connected);
    if (actual && !item.actualConversion) return actual.shape;
    const value = evaluateWith(outer, item, (cx) => incoming(cx, item as Connected, open));
    if (!item.part) given = value;
    return value.shape;
  });
  return { shape, given };
}

/** The initial value of a port, with the parts that are given constant values. */
function withConstants(outer: Context, initial: Value, associations: readonly Connected[], given?: Value): Value {
  if (associations.length === 0) return initial;
  const { shape } = initial;
  const name = describeObject(associations[0].formal);
  const value = evaluateWith(outer, associations[0], (cx) => {
    if (!associations[0].part) return coerce(cx, given ?? incoming(cx, associations[0], shape), shape, name);
    const whole: Place = { kind: 'variable', shape, base: cx.variable(owned(cx, initial)) };
    for (const association of associations) {
      const part = partPlace(cx, association, whole);
      write(cx, part, coerce(cx, incoming(cx, association, part.shape), part.shape, name));
    }
    return read(cx, whole);
  });
  return { ...value, shape };
}

/** Nothing in this association would show that the port has the nets of its actual. */
function canShare(
  inner: Context,
  formal: InterfaceObject,
  shape: Shape,
  association: Connected,
  actual: SignalPart,
): boolean {
  if (association.actualConversion || association.formalConversion || formal.view) return false;
  // Nothing that drives a linkage port reaches its actual.
  const above = actual.signal?.declaration;
  if (formal.mode === 'linkage' || (above?.kind === 'interface' && above.mode === 'linkage')) return false;
  if (actual.shape !== shape) conform(inner, actual.shape, shape, describeObject(formal));
  if (flowsIn(formal.mode) && needsCheck(actual.shape, shape)) return false;
  if (!flowsOut(formal.mode)) return true;
  if (needsCheck(shape, actual.shape) || formal.bus || hasOwnResolution(shape)) return false;
  // A signal with a resolution function is split into nets as it is declared.
  if (actual.signal instanceof SharablePort || (actual.signal && cellsHolding(actual.signal.storage))) return true;
  return !roots(netsOfPart(actual)).some((net) => net.wiring?.resolver);
}

function declareSharable(
  { elaboration, inner }: PortSides,
  formal: InterfaceObject,
  shape: Shape,
  association: Connected,
  actual: SignalPart,
): void {
  const initial = flowsOut(formal.mode) ? (defaultOf(inner, formal, shape).constant ?? null) : null;
  const port = new SharablePort(inner, formal, shape, initial, association, actual);
  inner.scope.bindings.set(formal, port);
  elaboration.connections.push(port);
}

/** Each element of a mode view is connected as a port of its own mode would be. */
function linkByMode({ elaboration, outer }: PortSides, association: Connected, part: Place, named: SignalPart): void {
  const { formal } = association;
  const actual = placeOfPart(named);
  const add = (link: Link): void => addLink(elaboration, link);
  if (!formal.view) return add({ outer, association, mode: formal.mode, formal: part, actual });
  const view = (association.part && modeOfPart(association.part)) ?? formal.view;
  if (typeof view === 'object') conform(outer, actual.shape, part.shape, part.name);
  const outside = partsByMode(outer, actual, view);
  partsByMode(outer, part, view).forEach(({ place, mode }, i) =>
    add({ outer, association, mode, formal: place, actual: outside[i].place }),
  );
}

function addLink(elaboration: Elaboration, link: Link): void {
  const { outer, association, mode } = link;
  const [formal, actual] = [placeOfPart(link.formal), placeOfPart(link.actual)];
  if (flowsIn(mode) && !association.actualConversion) conform(outer, actual.shape, formal.shape, formal.name);
  if (flowsOut(mode) && !association.formalConversion) conform(outer, formal.shape, actual.shape, actual.name);
  elaboration.connections.push(link);
}

/** An actual that is an expression of signals reaches the port through a concurrent assignment. */
function assignContinuously({ elaboration, outer }: PortSides, association: Connected, part: Place): void {
  const { source, start, end, formal, actual, actualConversion } = association;
  const place = { source, start, end };
  // The formal itself may stand in the expression, where an entity instantiates itself.
  const object: Signal = { ...formal, kind: 'signal', origin: undefined };
  const scope = outer.scope.child();
  scope.bindObject(object, part);
  const { type } = part.shape;
  let value = actual;
  if (actualConversion?.kind === 'type')
    value = { ...place, kind: 'conversion', type, subtype: actualConversion.subtype, operand: actual, implicit: false };
  else if (actualConversion)
    value = { ...place, kind: 'call', type, callee: actualConversion.function, arguments: [actual], operator: false };
  const target: Expression = { ...place, kind: 'object', type, object };
  const statement = { ...place, kind: 'signal-assignment', target, transport: false, waveform: [{ value }] } as const;
  const process: Process = {
    ...place,
    kind: 'process',
    form: 'assignment',
    postponed: false,
    sensitivity: 'all',
    declarations: [],
    statements: [statement],
  };
  addProcess(elaboration, scope, process);
}
