import {
  classOf,
  isStaticName,
  modeOfPart,
  signalsRead,
  type Conversion,
  type Expression,
  type InterfaceObject,
  type Mode,
  type ObjectAssociation,
  type Process,
  type Signal,
} from '../../semantics';
import {
  bindAnonymousType,
  closeFormal,
  coerce,
  compileExpression,
  compileFunction,
  compilePlace,
  conform,
  convert,
  covers,
  describeObject,
  evaluateWith,
  groupByFormal,
  isOpen,
  knownNets,
  locate,
  originalOf,
  owned,
  partPlace,
  read,
  shapeOf,
  write,
  type Context,
  type Place,
  type Shape,
  type SignalObject,
  type Value,
} from '../codegen';
import { linkDown, linkUp, PortSource, roots, type Converter } from '../kernel/links';
import { CompositeResolver } from '../kernel/resolution';
import type { NetTree } from '../kernel/trees';
import { fail, Unsupported } from '../runtime/errors';
import type { Elaboration } from './elaboration';
import { partsByMode, type ModedPart } from './mode-views';
import { addProcess } from './processes';
import { bindSignal, defaultOf, hasOwnResolution, makeSignal, noteCallsOnActivity, placeOfSignal } from './signals';

type Connected = ObjectAssociation & { readonly actual: Expression };

/** The two sides of a port map. */
export interface PortSides {
  readonly elaboration: Elaboration;
  readonly outer: Context;
  readonly inner: Context;
}

export function bindPorts(
  sides: PortSides,
  formals: readonly InterfaceObject[],
  map: readonly ObjectAssociation[],
): void {
  const byFormal = groupByFormal(map);
  for (const formal of formals) {
    const associations = (byFormal.get(originalOf(formal)) ?? []).filter((item): item is Connected => !!item.actual);
    const bind = formal.class === 'variable' ? bindVariablePort : bindPort;
    locate(associations[0] ?? formal, () => bind(sides, formal, associations));
  }
}

/** A variable port is another name for the shared variable that is its actual. */
function bindVariablePort(
  { outer, inner }: PortSides,
  formal: InterfaceObject,
  associations: readonly Connected[],
): void {
  const { part, actual } = associations.at(0) ?? fail(`variable port ${formal.name} has no actual`);
  if (part) throw new Unsupported('a variable port that is associated part by part');
  const place = compilePlace(outer, actual);
  const name = describeObject(formal);
  inner.scope.bindObject(formal, {
    ...place,
    shape: conform(inner, place.shape, shapeOf(inner, formal.subtype), name),
    name,
  });
}

function isSignalName({ actual, inertial }: Connected): boolean {
  return !inertial && classOf(actual) === 'signal' && isStaticName(actual);
}

function isConstant(association: Connected): boolean {
  return !isSignalName(association) && signalsRead(association.actual).length === 0;
}

function incoming(cx: Context, association: Connected, target: Shape): Value {
  const { actual, actualConversion } = association;
  return convert(
    cx,
    actualConversion,
    compileExpression(cx, actual, actualConversion ? undefined : target),
    association,
  );
}

function bindPort(sides: PortSides, formal: InterfaceObject, associations: readonly Connected[]): void {
  const { outer, inner } = sides;
  const actuals = new Map(associations.filter(isSignalName).map((item) => [item, compilePlace(outer, item.actual)]));
  bindAnonymousType(outer, inner, formal, associations.at(0)?.actual);
  const declared = shapeOf(inner, formal.subtype);
  const shape = closeFormal(outer, declared, associations, (item, open) => {
    const place = actuals.get(item as Connected);
    return place && !item.actualConversion
      ? place.shape
      : evaluateWith(outer, item, (cx) => incoming(cx, item as Connected, open)).shape;
  });
  if (isOpen(shape) && !formal.value) fail(`port ${formal.name} has no bounds, as it has no actual`);
  const whole = associations.length === 1 && !associations[0].part ? actuals.get(associations[0]) : undefined;
  if (whole && collapse(sides, formal, shape, associations[0], whole)) return;
  // The default value of an input with open bounds stands for a missing actual, and need not fit one that is there.
  const unused = formal.mode === 'in' && associations.length > 0 && isOpen(declared);
  const initial = defaultOf(inner, unused ? { ...formal, value: undefined } : formal, shape);
  const port = makeSignal(inner, formal, withConstants(outer, initial, associations.filter(isConstant)));
  for (const association of associations) {
    if (isConstant(association)) continue;
    const part = partPlace(outer, association, placeOfSignal(inner, port));
    const actual = actuals.get(association);
    if (actual) locate(association, () => linkByMode(sides, port, association, part, actual));
    else assignContinuously(sides, association, part);
  }
}

/** The initial value of a port, with the parts that are given constant values. */
function withConstants(outer: Context, initial: Value, associations: readonly Connected[]): Value {
  if (associations.length === 0) return initial;
  const { shape } = initial;
  const name = describeObject(associations[0].formal);
  const value = evaluateWith(outer, associations[0], (cx) => {
    if (!associations[0].part) return coerce(cx, incoming(cx, associations[0], shape), shape, name);
    const whole: Place = { kind: 'variable', shape, base: cx.variable(owned(cx, initial)) };
    for (const association of associations) {
      const part = partPlace(cx, association, whole);
      write(cx, part, coerce(cx, incoming(cx, association, part.shape), part.shape, name));
    }
    return read(cx, whole);
  });
  return { ...value, shape };
}

const flowsIn = ({ mode }: { readonly mode: Mode }): boolean => mode !== 'out' && mode !== 'buffer';
const flowsOut = ({ mode }: { readonly mode: Mode }): boolean => mode !== 'in' && mode !== 'linkage';

function needsCheck(from: Shape, to: Shape): boolean {
  return from.kind === 'scalar' && to.kind === 'scalar' && !covers(to.range, from.range);
}

/** Lets the port share the nets of its actual, where nobody can tell the difference. */
function collapse(
  sides: PortSides,
  formal: InterfaceObject,
  shape: Shape,
  association: Connected,
  actual: Place,
): boolean {
  const { elaboration, inner } = sides;
  if (association.actualConversion || association.formalConversion || formal.view) return false;
  // Nothing that drives a linkage port reaches its actual.
  const above = actual.signal?.declaration;
  if (formal.mode === 'linkage' || (above?.kind === 'interface' && above.mode === 'linkage')) return false;
  conform(inner, actual.shape, shape, describeObject(formal));
  const nets = knownNets(actual) as NetTree;
  const plan = elaboration.portPlan.get(formal) ?? (inner.optimises('collapse-ports') ? 'shared' : 'separate');
  if (plan === 'separate' || (flowsIn(formal) && needsCheck(actual.shape, shape))) return false;
  const resolves = (): boolean =>
    formal.bus || hasOwnResolution(shape) || roots(nets).some((net) => net.wiring?.resolver);
  if (flowsOut(formal) && (needsCheck(shape, actual.shape) || resolves())) return false;
  const initial = flowsOut(formal) ? (defaultOf(inner, formal, shape).constant ?? null) : null;
  const path = inner.scope.path + formal.key;
  const port: SignalObject = {
    path,
    location: formal,
    declaration: formal,
    shape,
    initial,
    nets,
    actual: actual.signal,
  };
  bindSignal(inner, port);
  if (flowsOut(formal)) elaboration.sources.addPort(port);
  return true;
}

function converter(
  outer: Context,
  association: Connected,
  conversion: Conversion | undefined,
  from: Shape,
  to: Place,
): Converter | undefined {
  if (!conversion && !needsCheck(from, to.shape)) return void conform(outer, from, to.shape, to.name);
  if (conversion?.kind === 'function') noteCallsOnActivity(outer, conversion.function);
  return compileFunction(outer, association, (cx, code) => {
    return coerce(cx, convert(cx, conversion, { shape: from, code }, association), to.shape, to.name);
  }).run;
}

/** Each element of a mode view is connected as a port of its own mode would be. */
function linkByMode(sides: PortSides, port: SignalObject, association: Connected, part: Place, actual: Place): void {
  const { outer } = sides;
  const { formal } = association;
  if (!formal.view) return link(sides, port, association, { place: part, mode: formal.mode }, actual);
  const mode = (association.part && modeOfPart(association.part)) ?? formal.view;
  if (typeof mode === 'object') conform(outer, actual.shape, part.shape, part.name);
  const outside = partsByMode(outer, actual, mode);
  partsByMode(outer, part, mode).forEach((inside, i) => link(sides, port, association, inside, outside[i].place));
}

function link(
  { elaboration, outer }: PortSides,
  port: SignalObject,
  association: Connected,
  moded: ModedPart,
  actual: Place,
): void {
  const part = moded.place;
  const { kernel } = elaboration.compiler;
  const { actualConversion, formalConversion } = association;
  const [inside, outside] = [knownNets(part) as NetTree, knownNets(actual) as NetTree];
  if (flowsIn(moded))
    linkDown(kernel, inside, outside, converter(outer, association, actualConversion, actual.shape, part));
  if (!flowsOut(moded)) return;
  // Each part of a port is a source, but a function that resolves a whole record needs them together.
  const owner = roots(outside).some((net) => net.wiring?.resolver instanceof CompositeResolver)
    ? port
    : new PortSource();
  elaboration.sources.claim(actual, owner, association);
  linkUp(kernel, inside, outside, owner, converter(outer, association, formalConversion, part.shape, actual));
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
