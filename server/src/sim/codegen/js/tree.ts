// The JavaScript that the compiler builds. `print.ts` alone turns it into text, and nothing reads that text back.
import type { Scalar } from '../../../semantics';

/** A scalar that is known now, or the code that gives it. Bounds are operands, so static ones cost nothing. */
export type Operand = Scalar | Node;

/** A condition that is known now, or the code that decides it. */
export type Test = boolean | Node;

/** Any expression. Numbers and booleans are their own literals. */
export type Js = Operand | Test;

export type Node = Local | Capture | Verbatim | Lambda | Compound;

/** A name in generated code. Two are the same only if they are one object. */
export interface Local {
  readonly kind: 'local';
  readonly name: string;
  /** Only a variable changes while the code that uses it runs; the debugger may assign a parameter too. */
  readonly role: 'constant' | 'parameter' | 'variable';
}

/** An object of ours, or a user's string. It is passed to the code, and never printed into it. */
export interface Capture<T = unknown> {
  readonly kind: 'capture';
  readonly object: T;
}

/** What V8 must see spelled out. */
export interface Verbatim {
  readonly kind: 'verbatim';
  readonly text:
    | 'null'
    | 'undefined'
    | 'false'
    | 'this'
    | 'arguments'
    | 'eval'
    | '"number"'
    | 'Array.isArray'
    | 'String.fromCharCode'
    | `Math.${'abs' | 'floor' | 'imul' | 'max' | 'min' | 'trunc'}`;
}

export interface Lambda {
  readonly kind: 'lambda';
  readonly parameters: readonly Local[];
  readonly body: Block;
}

export type Relation = '===' | '!==' | '<' | '<=' | '>' | '>=';
export type PrefixOperator = '!' | '-' | '~' | '++' | '--' | 'typeof ';
export type InfixOperator =
  | Relation
  | ('+' | '-' | '*' | '/' | '%' | '**')
  | ('&' | '|' | '^' | '<<' | '>>' | '>>>')
  | ('&&' | '||' | '??' | ',' | '=');

interface Composed<Kind, Tag = undefined> {
  readonly kind: Kind;
  readonly tag: Tag;
  /** In the order in which they are printed. */
  readonly operands: readonly Js[];
  /** Its nodes, each as often as it is printed. */
  readonly size: number;
}

export type Compound =
  | Composed<'prefix', PrefixOperator>
  /** Between any number of operands, so a long chain is flat. */
  | Composed<'infix', InfixOperator>
  | Composed<'field', string>
  | Composed<'conditional' | 'item' | 'call' | 'new' | 'list'>;

export interface Label {
  readonly kind: 'label';
  readonly name: string;
}

export type Block = readonly Statement[];

export interface Declare {
  readonly kind: 'declare';
  readonly local: Local;
  readonly value?: Js;
}

export interface Loop {
  readonly kind: 'loop';
  readonly label: Label;
  readonly start?: readonly Required<Declare>[];
  readonly test?: Js;
  readonly step?: Js;
  readonly body: Block;
}

export interface Case {
  readonly labels: readonly number[] | 'default';
  /** It never falls through. */
  readonly body: Block;
}

export interface FunctionDeclaration {
  readonly kind: 'function';
  readonly name: Local;
  readonly generator: boolean;
  readonly parameters: readonly Local[];
  readonly body: Block;
}

export type Statement =
  | Declare
  | Loop
  | FunctionDeclaration
  | { readonly kind: 'do' | 'throw'; readonly value: Js }
  | { readonly kind: 'return' | 'yield'; readonly value?: Js }
  | { readonly kind: 'break' | 'continue'; readonly label: Label }
  | { readonly kind: 'if'; readonly test: Js; readonly body: Block; readonly otherwise: Block }
  | { readonly kind: 'switch'; readonly selector: Js; readonly cases: readonly Case[] }
  | { readonly kind: 'block'; readonly label?: Label; readonly body: Block }
  | {
      readonly kind: 'try';
      readonly body: Block;
      readonly caught?: { readonly error: Local; readonly body: Block };
      readonly finally?: Block;
    }
  /** The code of one statement of VHDL. Its locals end with it. */
  | { readonly kind: 'group'; readonly body: Block }
  /** Assigns `AT`. */
  | { readonly kind: 'site'; readonly site: number };

/** Each function has its own: the number of the statement that is running, for the call stack of a failure. */
export const AT: Local = { kind: 'local', name: 'at', role: 'variable' };

export function sizeOf(code: Js): number {
  return typeof code === 'object' && 'size' in code ? code.size : 1;
}
