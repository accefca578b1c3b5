// Builds expressions as they are given. `operands.ts` and `bits.ts` also work out what is known.
import {
  sizeOf,
  type Block,
  type Capture,
  type Compound,
  type InfixOperator,
  type Js,
  type Local,
  type Node,
  type PrefixOperator,
  type Verbatim,
} from './tree';

export const verbatim = (text: Verbatim['text']): Verbatim => ({ kind: 'verbatim', text });
export const NULL = verbatim('null');
export const UNDEFINED = verbatim('undefined');

function compound(kind: Compound['kind'], tag: Compound['tag'], operands: readonly Js[]): Compound {
  let size = 1;
  for (const operand of operands) size += sizeOf(operand);
  return { kind, tag, operands, size } as Compound;
}

export function ref<T>(object: T): Capture<T> {
  return { kind: 'capture', object };
}

export function prefix(operator: PrefixOperator, operand: Js): Node {
  return compound('prefix', operator, [operand]);
}

export function op(left: Js, operator: InfixOperator, right: Js): Node {
  return compound('infix', operator, [left, right]);
}

/** An operator between each two of some operands, from left to right. */
export function chain<T extends Js>(operator: InfixOperator, operands: readonly T[]): T | Node {
  return operands.length === 1 ? operands[0] : compound('infix', operator, operands);
}

export function conditional(test: Js, ifTrue: Js, ifFalse: Js): Node {
  return compound('conditional', undefined, [test, ifTrue, ifFalse]);
}

export function list(items: readonly Js[]): Node {
  return compound('list', undefined, items);
}

export function item(array: Js, index: Js): Node {
  return compound('item', undefined, [array, index]);
}

type NameIn<T> = NoInfer<keyof T & string>;

/** The name is checked against a type, so generated code cannot miss the renaming of a field. */
export function field<T>(object: Capture<T>, name: NameIn<T>): Node;
export function field<T>(object: Js, name: NameIn<T>): Node;
export function field(object: Js, name: string): Node {
  return compound('field', name, [object]);
}

export function method<T>(object: Capture<T>, name: NameIn<T>, ...operands: Js[]): Node;
export function method<T>(object: Js, name: NameIn<T>, ...operands: Js[]): Node;
export function method(object: Js, name: string, ...operands: Js[]): Node {
  return invoke(compound('field', name, [object]), operands);
}

/** Of an array or of text. */
export function length(list: Js): Node {
  return field<unknown[]>(list, 'length');
}

export function invoke(callee: Js, operands: readonly Js[]): Node {
  return compound('call', undefined, [callee, ...operands]);
}

/** A function of ours that generated code calls. */
export type Callee = (...parameters: never[]) => unknown;

export function call(callee: Callee, ...operands: Js[]): Node {
  return invoke(ref(callee), operands);
}

export function math(name: 'abs' | 'floor' | 'imul' | 'max' | 'min' | 'trunc', ...operands: Js[]): Node {
  return invoke(verbatim(`Math.${name}`), operands);
}

export function construct(maker: new (...parameters: never[]) => unknown, operands: readonly Js[]): Node {
  return compound('new', undefined, [ref(maker), ...operands]);
}

export function lambda(parameters: readonly Local[], body: Block): Node {
  return { kind: 'lambda', parameters, body };
}

export function isNumber(operand: Js): Node {
  return op(prefix('typeof ', operand), '===', verbatim('"number"'));
}

/** They would print alike. */
export function same(a: Js, b: Js): boolean {
  if (a === b) return true;
  if (typeof a !== 'object' || typeof b !== 'object') return false;
  if (a.kind === 'capture') return b.kind === 'capture' && a.object === b.object;
  if (a.kind === 'verbatim') return b.kind === 'verbatim' && a.text === b.text;
  if (!('operands' in a && 'operands' in b) || a.kind !== b.kind || a.tag !== b.tag || a.size !== b.size) return false;
  return a.operands.length === b.operands.length && a.operands.every((operand, i) => same(operand, b.operands[i]));
}

/** A literal or a name, which costs nothing to repeat. */
export function isAtom(code: Js): boolean {
  return typeof code !== 'object' || code.kind === 'local' || code.kind === 'capture' || code.kind === 'verbatim';
}

export function isVariable(code: Js): boolean {
  return typeof code === 'object' && code.kind === 'local' && code.role === 'variable';
}

/** An atom, or fields and items of one, such as `a.b[c]`. */
export function isPath(code: Js): boolean {
  if (typeof code !== 'object' || isAtom(code)) return true;
  return (code.kind === 'field' || code.kind === 'item') && code.operands.every(isPath);
}
