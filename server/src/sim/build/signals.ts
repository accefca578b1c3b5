import type { InterfaceObject, Signal, Subprogram } from '../../semantics';
import {
  biasOf,
  builtInPackageOf,
  callDefinition,
  coerce,
  compileFunction,
  conform,
  defaultBounds,
  describeObject,
  evaluateWith,
  initialValue,
  isLeaf,
  isPacked,
  layoutOf,
  lengthOf,
  partsOf,
  shapeOf,
  signatureOf,
  standIn,
  withBounds,
  withShape,
  js,
  type ArrayShape,
  type Compiler,
  type Context,
  type Declared,
  type Place,
  type Scope,
  type Shape,
  type SignalObject,
  type Value,
} from '../codegen';
import { Block, BlockPart, cellsHolding, netsIn, type Storage } from '../kernel/blocks/block';
import type { Kernel } from '../kernel/kernel';
import { Net, requireFewNets, type Leaf, type NetOwner } from '../kernel/net';
import { CompositeResolver, ElementResolver, LogicResolver, type ResolutionFunction } from '../kernel/resolution';
import { leaves, type NetTree } from '../kernel/trees';
import type { Data } from '../runtime/data';
import { noteAllocation } from '../runtime/memory';
import { pack } from '../runtime/vectors';

function countOf(shape: Shape): number {
  if (shape.kind === 'record') return shape.elements.reduce((count, element) => count + countOf(element), 0);
  if (shape.kind !== 'array') return 1;
  const length = Number(lengthOf(shape));
  return shape.bias === undefined ? length * countOf(shape.element) : Math.ceil(length / 32);
}

function netsFor(kernel: Kernel, owner: NetOwner, shape: Shape, value: Data): NetTree {
  if (isPacked(shape)) {
    const length = Number(lengthOf(shape));
    // A null row is a tap that shows nothing, so it has no sources.
    if (length === 0) return new Net(kernel, owner, 0, 0, shape.bias, []);
    const word = (data: Data, width: number): Net => new Net(kernel, owner, data as Leaf, width, shape.bias, undefined);
    return Array.isArray(value)
      ? value.map((data, i) => word(data, Math.min(32, length - 32 * i)))
      : word(value, length);
  }
  if (!Array.isArray(value)) return new Net(kernel, owner, value as Leaf, 0, biasOf(shape) ?? 0, undefined);
  const parts = partsOf(shape);
  return value.map((data, i) => netsFor(kernel, owner, parts[shape.kind === 'record' ? i : 0], data));
}

function isStandard({ resolution }: Shape): boolean {
  return !!resolution && builtInPackageOf(resolution) === 'std_logic_1164' && resolution.subprogram.key === 'resolved';
}

/** Some part is resolved by a function other than that of STD_LOGIC. */
export function hasOwnResolution(shape: Shape): boolean {
  return shape.resolution ? !isStandard(shape) : partsOf(shape).some(hasOwnResolution);
}

/** Visits the outermost parts that have a resolution function. The nets of a packed row go with its element. */
function forResolved(shape: Shape, nets: NetTree, visit: (shape: Shape, nets: NetTree) => void): void {
  if (shape.resolution) return visit(shape, nets);
  if (isPacked(shape)) return shape.element.resolution && visit(shape.element, nets);
  const parts = partsOf(shape);
  if (Array.isArray(nets)) nets.forEach((part, i) => forResolved(parts[shape.kind === 'record' ? i : 0], part, visit));
}

function compileResolution(outer: Context, shape: Shape, { location }: NetOwner): ResolutionFunction {
  const definition = shape.resolution as Declared;
  const { subprogram } = definition;
  return compileFunction(outer, location, (cx, values) => {
    const list = signatureOf(cx.compiler, definition).parameters[0] as ArrayShape;
    const bounds = defaultBounds(cx, list.index, js.length(values));
    const code = list.bias === undefined ? values : cx.temp(js.call(pack, values, list.bias));
    const sources: Value = { shape: withBounds(list, bounds, conform(cx, shape, list.element)), code };
    const result = callDefinition(cx, definition, [standIn(cx, sources, location)]) as Value;
    return coerce(cx, result, shape, `the signal that ${subprogram.name} resolves`);
  }).run;
}

/**
 * For a function that the language calls whenever a signal is active. That is left out where the value stays the same,
 * unless the call can be told by its effects. Gives true then. Our own conversions to integers warn of metavalues.
 */
export function noteCallsOnActivity({ compiler }: Context, subprogram: Subprogram): boolean {
  const { parent, result } = subprogram;
  const warns = parent?.kind === 'package' && parent.builtIn && result?.type.kind === 'integer';
  const shows = warns || compiler.effects.ofSubprogram(subprogram).size > 0;
  compiler.kernel.observesActivity ||= shows;
  return shows;
}

/** STD_LOGIC needs resolving only where a net turns out to have several sources, or can have none. */
export function installResolvers(cx: Context, signal: SignalObject): void {
  const { declaration } = signal;
  const kind = declaration.kind === 'signal' ? declaration.signalKind : declaration.bus ? 'bus' : undefined;
  if (!kind && !hasOwnResolution(signal.shape)) return;
  const register = kind === 'register';
  const functions = new Map<Shape, ResolutionFunction>();
  splitSignal(signal);
  forResolved(signal.shape, netsIn(signal.storage), (shape, nets) => {
    if (!kind && isStandard(shape)) return;
    let apply = functions.get(shape);
    if (!apply) {
      let compiled: ResolutionFunction | undefined;
      functions.set(shape, (apply = (values): Data => (compiled ??= compileResolution(cx, shape, signal))(values)));
    }
    const hasEffects = noteCallsOnActivity(cx, (shape.resolution as Declared).subprogram);
    const resolver = isStandard(shape)
      ? new LogicResolver(register)
      : shape.kind === 'scalar'
        ? new ElementResolver(apply, register, !hasEffects && cx.optimises('resolve-alike'))
        : new CompositeResolver(nets, apply, register);
    for (const net of leaves(nets)) net.needWiring().resolver = resolver;
  });
}

export function placeOfSignal(signal: SignalObject): Place {
  const { shape, storage, declaration } = signal;
  const name = describeObject(declaration);
  const origin = cellsHolding(storage);
  if (origin)
    return { kind: 'signal', shape, base: 0, cells: { origin, layout: origin.layout }, name, signal, state: true };
  const nets = netsIn(storage);
  return { kind: 'signal', shape, base: js.ref(nets), known: nets, name, signal, state: true };
}

/** A signal of fewer cells gains nothing from being a block. */
export const MIN_BLOCK_SIZE = 12;

export function minBlockSize({ switches }: Compiler): number {
  return switches.eager ? 1 : MIN_BLOCK_SIZE;
}

export function makeStorage(compiler: Compiler, signal: NetOwner, shape: Shape, value: () => Data): Storage {
  noteAllocation();
  const layout = !isLeaf(shape) && compiler.optimises('blocks') ? layoutOf(shape) : undefined;
  if (layout && layout.kind !== 'leaf' && layout.size >= minBlockSize(compiler))
    return new BlockPart(new Block(compiler.kernel, signal, layout, value), 0, layout);
  requireFewNets(countOf(shape), signal);
  return netsFor(compiler.kernel, signal, shape, value());
}

/** Has a signal held in nets, if it is not too late for that. */
export function splitSignal({ storage }: SignalObject): void {
  if (storage instanceof BlockPart) storage.block.split();
}

/** A signal or a port with nets of its own. It is also its binding in the scope. */
export class OwnSignal implements SignalObject {
  readonly storage: Storage;

  constructor(
    compiler: Compiler,
    private readonly scope: Scope,
    readonly declaration: Signal | InterfaceObject,
    readonly shape: Shape,
    readonly initial: Data,
  ) {
    this.storage = makeStorage(compiler, this, shape, () => initial);
  }

  get kind(): 'object' {
    return 'object';
  }

  get path(): string {
    return this.scope.path + this.declaration.key;
  }

  get location(): Signal | InterfaceObject {
    return this.declaration;
  }

  /** As of a `Place`. */
  get signal(): this {
    return this;
  }

  get place(): Place {
    return placeOfSignal(this);
  }
}

/** Makes a signal or a port with nets of its own, and binds it. `initial` is a constant with the signal's shape. */
export function makeSignal(cx: Context, declaration: Signal | InterfaceObject, initial: Value): SignalObject {
  const signal = new OwnSignal(cx.compiler, cx.scope, declaration, initial.shape, initial.constant as Data);
  installResolvers(cx, signal);
  cx.compiler.signals.push(signal);
  cx.scope.bindings.set(declaration, signal);
  return signal;
}

/** The default value of a signal or a port of a subtype. */
export function defaultOf(cx: Context, declaration: Signal | InterfaceObject, shape: Shape): Value {
  const { value: expression } = declaration;
  const value = evaluateWith(cx, expression ?? declaration, (inner) =>
    initialValue(inner, shape, expression, describeObject(declaration)),
  );
  return shape.kind === 'scalar' ? withShape(value, shape) : value;
}

export function declareSignal(cx: Context, declaration: Signal): void {
  makeSignal(cx, declaration, defaultOf(cx, declaration, shapeOf(cx, declaration.subtype)));
}
