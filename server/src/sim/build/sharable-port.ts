import type { Connected } from '../../design';
import type { Expression, InterfaceObject, Mode } from '../../semantics';
import {
  blockPartOf,
  js,
  knownNets,
  partOf,
  type ArrayShape,
  type Context,
  type Place,
  type Shape,
  type SignalObject,
} from '../codegen';
import { BlockPart, cellsHolding, netsIn, type Storage } from '../kernel/blocks/block';
import { subtree } from '../kernel/blocks/layout';
import { SignalHandle } from '../kernel/handles';
import type { NetTree } from '../kernel/trees';
import type { Data } from '../runtime/data';
import { makeStorage, minBlockSize, OwnSignal, placeOfSignal } from './signals';

export const flowsIn = (mode: Mode): boolean => mode !== 'out' && mode !== 'buffer';
export const flowsOut = (mode: Mode): boolean => mode !== 'in' && mode !== 'linkage';

/** A static name of a signal. One that is named whole stands for itself, as the place of a port would need nets. */
export type SignalPart = Place | SignalElement | SharablePort | OwnSignal;

export function isWhole(part: SignalPart): part is SharablePort | OwnSignal {
  return part.kind === 'object';
}

/** An array whose elements are actuals, and where it was first named. */
export interface NamedArray {
  readonly cx: Context;
  readonly place: Place;
  /** By offset. */
  readonly elements: SignalElement[];
}

/** An element of an array, as an actual. A netlist has one for each gate, and its place would take ten times the memory. */
export class SignalElement {
  constructor(
    private readonly array: NamedArray,
    private readonly offset: number,
  ) {}

  get kind(): 'element' {
    return 'element';
  }

  get signal(): SignalObject | undefined {
    return this.array.place.signal;
  }

  get shape(): Shape {
    return (this.array.place.shape as ArrayShape).element;
  }

  /** In the storage that its signal had when the array was named. */
  get place(): Place {
    return partOf(this.array.cx, this.array.place, this.offset, this.shape, false);
  }
}

/**
 * A port whose own association lets it share the nets of its actual. Whether it does shows only in the whole design
 * (`sharing.ts`), so until then it has no nets. Most are never asked for any. One that is, as by `alias a is p(3)` or
 * `variable v : bit := p`, gets nets of its own, and keeps them or gives them up for those of the actual.
 *
 * It is also its own binding in the scope.
 */
export class SharablePort implements SignalObject {
  /**
   * It is `held` where code or an implicit signal has its own nets, so that it must keep them. It is `chosen` to share
   * before it has `shared`. A netlist has a port for each pin, so these are one field.
   */
  state: 'apart' | 'held' | 'chosen' | 'shared' = 'apart';
  private current: Storage | undefined = undefined;
  /** From each part of the nets that it has given up to the same part of the actual's. */
  private replacements: Map<NetTree, NetTree> | undefined = undefined;

  constructor(
    /** Where it is declared. */
    private readonly cx: Context,
    readonly declaration: InterfaceObject,
    readonly shape: Shape,
    /** The default value. An input needs none. */
    readonly initial: Data,
    public association: Connected,
    public connectedTo: SignalPart,
  ) {}

  get kind(): 'object' {
    return 'object';
  }

  get path(): string {
    return this.cx.scope.path + this.declaration.key;
  }

  get location(): InterfaceObject {
    return this.declaration;
  }

  /** The signal whose nets it has come to share. */
  get actual(): SignalObject | undefined {
    return this.state === 'shared' ? this.connectedTo.signal : undefined;
  }

  /** As of a `Place`. */
  get signal(): this {
    return this;
  }

  get storage(): Storage {
    return (this.current ??= this.ownStorage());
  }

  private ownStorage(): Storage {
    const initial = (): Data => this.initial ?? new SignalHandle(storageOfPart(this.connectedTo)).read();
    return makeStorage(this.cx.compiler, this, this.shape, initial);
  }

  /** Takes over the actual of the port that is its own actual, if nothing has asked for that. */
  bypass(local: SharablePort): boolean {
    if (local.current || local.declaration.mode !== this.declaration.mode) return false;
    this.association = local.association;
    this.connectedTo = local.connectedTo;
    return true;
  }

  get place(): Place {
    return placeOfSignal(this);
  }

  /** The ports above it must have their last nets already. */
  shareNets(): void {
    const own = this.current;
    const shared = storageOfPart(this.connectedTo);
    const isSmall = shared instanceof BlockPart && shared.layout.size < minBlockSize(this.cx.compiler);
    this.current = isSmall ? shared.nets : shared;
    this.state = 'shared';
    if (own && !(own instanceof BlockPart))
      pair(own, netsIn(shared), (this.replacements = new Map<NetTree, NetTree>()));
  }

  /** A name of a part of it, which may be from before it gave up its own nets. */
  updated(place: Place): Place {
    const known = this.replacements?.get(place.known as NetTree);
    return known ? { ...place, known, base: js.ref(known) } : place;
  }
}

function pair(old: NetTree, nets: NetTree, pairs: Map<NetTree, NetTree>): void {
  pairs.set(old, nets);
  if (Array.isArray(old)) old.forEach((part, i) => pair(part, (nets as NetTree[])[i], pairs));
}

/** Evaluates the indexes of a static name, which must not be done again. */
export function partNamed(cx: Context, name: Expression): SignalPart {
  const binding = name.kind === 'object' ? cx.compiler.find(cx.scope, name.object) : undefined;
  return binding instanceof SharablePort || binding instanceof OwnSignal ? binding : cx.place(name);
}

/** With the nets that its signal has now. */
export function placeOfPart(part: SignalPart): Place {
  if (isWhole(part)) return part.place;
  if (part.kind === 'element') return placeOfPart(part.place);
  const { signal, cells, base } = part;
  if (!cells) return signal instanceof SharablePort ? signal.updated(part) : part;
  const { storage } = signal as SignalObject;
  const origin = cellsHolding(storage);
  if (origin) return origin === cells.origin ? part : { ...part, cells: { origin, layout: cells.layout } };
  const known = subtree(netsIn(storage), cells.origin.layout, Number(base), cells.layout);
  return { ...part, cells: undefined, known, base: js.ref(known) };
}

function storageOfPart(part: SignalPart): Storage {
  if (isWhole(part)) return part.storage;
  const place = placeOfPart(part);
  return blockPartOf(place) ?? (knownNets(place) as NetTree);
}

export function netsOfPart(part: SignalPart): NetTree {
  return netsIn(storageOfPart(part));
}
