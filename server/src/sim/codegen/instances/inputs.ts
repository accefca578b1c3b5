// What the code of a process or a function takes from the instance that it lies in.
import { unaliasedObject, type Declaration, type Expression, type Variable } from '../../../semantics';
import { Net } from '../../kernel/net';
import { leaves, type NetTree } from '../../kernel/trees';
import type { Data } from '../../runtime/data';
import { Interruption } from '../../runtime/errors';
import { fold, type Context } from '../context/context';
import { KnownConstant, LastingVariable } from '../context/lasting-objects';
import type { Place } from '../context/place';
import type { Binding, Scope } from '../context/scope';
import { isLeaf, isSameShape, lengthOf, type Shape } from '../context/shape';
import { hasFewNets, knownNets } from '../data/nets';
import { isKnown } from '../js/operands';
import type { Js, Node } from '../js/tree';
import { isPlainFor } from '../optimise/plain-drivers';

/** A static name of a signal is read, assigned, or else needed as a net of its own: for an attribute, a wait or a call. */
export type Use = 'value' | 'target' | 'net';

/** What one instance has for a declaration or a name. */
export class Input {
  constructor(
    readonly binding: Binding,
    /** The same code serves where these two are the same. */
    readonly shape: Shape | undefined,
    readonly mark: unknown,
    /** The net, the driver or the storage, which is passed to the code. */
    readonly object?: unknown,
    /** Of a constant its data, and of a part of a word or a block its offset. It is compiled in, or passed. */
    readonly value?: Data,
  ) {}

  /** Of an object or a name. */
  get place(): Place {
    return (this.binding as Binding & { kind: 'object' }).place;
  }

  isLike({ shape, mark, binding }: Input): boolean {
    if (mark !== this.mark || binding.kind !== this.binding.kind) return false;
    return shape === this.shape || (!!shape && !!this.shape && isSameShape(shape, this.shape));
  }

  hasValueOf({ value }: Input): boolean {
    return isSameData(value, this.value);
  }
}

function isSameData(a: Data | undefined, b: Data | undefined): boolean {
  if (Object.is(a, b)) return true;
  return Array.isArray(a) && Array.isArray(b) && a.length === b.length && a.every((item, i) => isSameData(item, b[i]));
}

/** Of an alias. */
export function variableBehind(declaration: object): Variable | undefined {
  const item = declaration as Declaration;
  const object = item.kind === 'object-alias' ? unaliasedObject(item.aliased) : undefined;
  return object?.kind === 'variable' ? object : undefined;
}

/** Says which part of its variable a static name is. */
function partOfVariable(place: Place): string | undefined {
  const { kind, base, window, pointer } = place;
  if (kind !== 'variable' || pointer !== undefined || (window && !isKnown(window.offset))) return undefined;
  let steps = windowMark(place);
  for (let code: Js = base; typeof code === 'object'; code = code.operands[0]) {
    if (code.kind === 'capture') return steps;
    if (code.kind === 'field') steps += `.${code.tag}`;
    else if (code.kind === 'item' && typeof code.operands[1] === 'number') steps += `[${code.operands[1]}]`;
    else break;
  }
  return undefined;
}

/** The code of such a part, from that of the storage of its variable. */
export function partIn(storage: Node, part: Node): Node {
  if (!('operands' in part)) return storage;
  const [whole, ...index] = part.operands;
  return { ...part, operands: [partIn(storage, whole as Node), ...index] };
}

/** Only the shape of a signal is had in this way. Whatever is not understood must be the very same. */
export function inputOfDeclaration(scope: Scope, declaration: object): Input | undefined {
  const binding = scope.bindingOf(declaration);
  if (!binding) return undefined;
  switch (binding.kind) {
    case 'object': {
      if (binding instanceof KnownConstant)
        return new Input(binding, binding.shape, 'constant', undefined, binding.data);
      if (binding instanceof LastingVariable) return new Input(binding, binding.shape, 'variable', binding.storage);
      const { place } = binding;
      const variable = variableBehind(declaration);
      const part = variable && scope.bindingOf(variable) instanceof LastingVariable ? partOfVariable(place) : undefined;
      return new Input(binding, place.shape, place.kind === 'signal' ? place.kind : (part ?? binding));
    }
    case 'subtype':
      return new Input(binding, binding.shape, undefined);
    case 'subprogram': {
      const { definition } = binding;
      return new Input(binding, undefined, definition.kind === 'declared' ? definition : definition.subprogram);
    }
    default:
      return new Input(binding, undefined, binding.kind === 'region' ? binding.scope : binding);
  }
}

function staticPlace(cx: Context, name: Expression): Place | undefined {
  if (name.kind === 'object' && name.object.kind !== 'object-alias') return cx.place(name);
  try {
    return fold(cx, () => cx.place(name));
  } catch (error) {
    // A name may be out of range where a generic keeps it from being reached.
    if (error instanceof Interruption) return undefined;
    throw error;
  }
}

/** A dummy of a larger block would cost more than it saves. */
const MAX_CELLS = 2 ** 16;

function windowMark({ window }: Place): string {
  return window ? `${window.offset as number} of ${lengthOf(window.whole) as number}` : '';
}

/** A name that lies in one net has that as its object. Any other has none, and is compiled for a dummy. */
export function inputOfName(cx: Context, name: Expression, use: Use): Input | undefined {
  const place = staticPlace(cx, name);
  if (!place) return undefined;
  const { shape, cells, known } = place;
  const { process } = cx.scope;
  const binding: Binding = { kind: 'object', place };
  const window = use === 'net' ? undefined : place.window;
  const isOneNet = isLeaf(shape) && (!window || isLeaf(window.whole));
  // A net can follow a cell, but not drive it.
  if (isOneNet && (!cells || use === 'net' || (window && use === 'value'))) {
    const net = knownNets(window ? { ...place, window: undefined } : place);
    if (!(net instanceof Net)) return undefined;
    const object = use === 'target' ? net.drivableBy(process) : net;
    if (window) return new Input(binding, shape, lengthOf(window.whole), object, window.offset as number);
    return new Input(binding, shape, use === 'target' && isPlainFor(net, process), object);
  }
  if (use === 'net' || !place.signal) return undefined;
  if (cells) {
    const { block, layout } = cells.origin;
    const mark = `${layout.size} ${layout.size === block.layout.size} ${windowMark(place)}`;
    return layout.size > MAX_CELLS ? undefined : new Input(binding, shape, mark, undefined, place.base as number);
  }
  if (!hasFewNets(known as NetTree)) return undefined;
  const plainness = use === 'target' ? leaves(known as NetTree).map((net) => Number(isPlainFor(net, process))) : [];
  return new Input(binding, shape, `${plainness.join('')};${windowMark(place)}`);
}
