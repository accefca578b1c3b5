// What the code of a process or a function takes from the instance that it lies in.
import type { Expression } from '../../../semantics';
import { Net } from '../../kernel/net';
import type { Data } from '../../runtime/data';
import { Interruption } from '../../runtime/errors';
import { fold, type Context } from '../context/context';
import { KnownConstant, LastingVariable } from '../context/lasting-objects';
import type { Place } from '../context/place';
import type { Binding, Scope } from '../context/scope';
import { isLeaf, isSameShape, lengthOf, type Shape } from '../context/shape';
import { knownNets } from '../data/nets';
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
    /** Of a constant its data, and of a part of a word its offset. It is compiled in, or passed. */
    readonly value?: Data,
  ) {}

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

/** Only the shape of a signal is had in this way. Whatever is not understood must be the very same. */
export function inputOfDeclaration(scope: Scope, declaration: object): Input | undefined {
  const binding = scope.bindingOf(declaration);
  if (!binding) return undefined;
  switch (binding.kind) {
    case 'object': {
      if (binding instanceof KnownConstant)
        return new Input(binding, binding.shape, 'constant', undefined, binding.data);
      if (binding instanceof LastingVariable) return new Input(binding, binding.shape, 'variable', binding.storage);
      const { kind, shape } = binding.place;
      return new Input(binding, shape, kind === 'signal' ? kind : binding);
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

/** Nothing unless the name lies in one net. That may follow a cell of a block, which cannot be driven through it. */
export function inputOfName(cx: Context, name: Expression, use: Use): Input | undefined {
  const place = staticPlace(cx, name);
  if (!place || (place.cells && use === 'target') || !isLeaf(place.shape)) return undefined;
  const { shape } = place;
  const window = use === 'net' ? undefined : place.window;
  if (window && !isLeaf(window.whole)) return undefined;
  const net = knownNets(window ? { ...place, window: undefined } : place);
  if (!(net instanceof Net)) return undefined;
  const { process } = cx.scope;
  const object = use === 'target' ? net.drivableBy(process) : net;
  const binding: Binding = { kind: 'object', place };
  if (window) return new Input(binding, shape, lengthOf(window.whole), object, window.offset as number);
  return new Input(binding, shape, use === 'target' && isPlainFor(net, process), object);
}
