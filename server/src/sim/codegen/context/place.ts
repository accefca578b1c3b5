import { classOfObject, type InterfaceObject, type ObjectDeclaration, type Signal } from '../../../semantics';
import type { BlockPart, Storage } from '../../kernel/blocks/block';
import type { Layout } from '../../kernel/blocks/layout';
import type { Net, NetOwner } from '../../kernel/net';
import type { NetTree } from '../../kernel/trees';
import type { Data } from '../../runtime/data';
import { asCodes } from '../../runtime/text';
import type { Time } from '../../runtime/time';
import * as js from '../js/expressions';
import type { Node, Operand } from '../js/tree';
import type { ArrayShape, Shape } from './shape';
import type { Value } from './value';

/** A declared signal or port, as elaborated. */
export interface SignalObject extends NetOwner {
  readonly declaration: Signal | InterfaceObject;
  readonly shape: Shape;
  /** The default value. */
  readonly initial: Data;
  readonly storage: Storage;
  /** Of a port that is collapsed: the signal whose nets it shares. */
  readonly actual?: SignalObject;
  /** From disconnection specifications. */
  disconnection?: Map<Net, Time>;
}

/** A part of an array that is no JavaScript object or item of its own. */
export interface Window {
  /** From the right in a packed row, and else from the left. */
  readonly offset: Operand;
  readonly whole: ArrayShape;
}

/** Where a signal, or a part of one, lies in a block. */
export interface Cells {
  /** Those of the whole signal or port. */
  readonly origin: BlockPart;
  /** Of what `base` stands for. */
  readonly layout: Layout;
}

/** A compiled name: where an object or a part of one is, before it is read or assigned. */
export interface Place {
  readonly kind: 'value' | 'variable' | 'signal';
  readonly shape: Shape;
  /** The code of the data, which for a variable can be assigned; for a signal, that of its nets or its first cell. */
  readonly base: Operand;
  /** What `base` gives, where that is known now and never changes. */
  readonly known?: Data | NetTree;
  /** Of a parameter of a function that is compiled into its caller: the actual, whose code `base` is. */
  readonly actual?: Value;
  /** Of a signal in a block. `base` counts from their origin. */
  readonly cells?: Cells;
  /** Set where it is a slice of `base`, or an element of `characters` or of a packed `base`. */
  readonly window?: Window;
  /** Of a string: the variable that holds it as `Characters`. Using `base` turns that into a list. */
  readonly characters?: Node;
  /** Of a scalar signal parameter that can be driven: the range of its actual. */
  readonly limits?: readonly [low: Operand, high: Operand];
  /** Of a designated object or a part of one: the code of its access value. */
  readonly pointer?: Operand;
  /** Such as `signal data`. */
  readonly name?: string;
  readonly signal?: SignalObject;
  /** Of a signal's name whose net or driver an instance passes to shared code. Its shape is the signal's own. */
  readonly passed?: { readonly isPlain: boolean };
  /** It outlives the call that uses it, and can change. */
  readonly state?: boolean;
}

/** Each instance has a place for an object, and they share its description. */
const descriptions = new WeakMap<ObjectDeclaration, string>();

export function describeObject(object: ObjectDeclaration): string {
  let description = descriptions.get(object);
  if (description) return description;
  const kind =
    object.kind === 'interface' ? object.list : object.kind === 'object-alias' ? 'alias' : classOfObject(object);
  descriptions.set(object, (description = `${kind} ${object.name}`));
  return description;
}

/** The value must last. */
export function placeOfValue(value: Value, name?: string): Place {
  return { kind: 'value', shape: value.shape, base: value.code, known: value.constant, name };
}

export function placeOfCharacters(kind: Place['kind'], shape: Shape, characters: Node, name?: string): Place {
  return { kind, shape, base: js.op(characters, '=', js.call(asCodes, characters)), characters, name };
}
