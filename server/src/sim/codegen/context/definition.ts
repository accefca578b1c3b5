import type { Subprogram, SubprogramBody } from '../../../semantics';
import type { NetTree } from '../../kernel/trees';
import type { NativeFunction } from '../../natives';
import type { Data } from '../../runtime/data';
import type { Local } from '../js/tree';
import type { Context } from './context';
import type { Place } from './place';
import type { Scope } from './scope';
import type { Shape } from './shape';
import type { Value } from './value';

export interface Signature {
  readonly parameters: readonly Shape[];
  readonly result?: Shape;
}

/** What compiled code knows of a parameter: its shape, with more bounds than are declared perhaps, or even its value. */
export interface Formal {
  readonly shape: Shape;
  readonly value?: Value;
  /** It is a slice of the list that is passed, from an offset that follows the bounds. */
  readonly sliced?: boolean;
  /** Of a signal whose actual is known. */
  readonly nets?: NetTree;
}

/** What one parameter is given. For a signal, the code of `value` is that of its nets. */
export interface Actual {
  readonly value: Value;
  /** Of a signal. */
  readonly place?: Place;
  /** Takes the formal's value after the call; absent where the call changes the actual itself, or nothing. */
  readonly copyBack?: (value: Value) => void;
}

export type Callable = (...parameters: unknown[]) => Data;

/** A subprogram compiled for certain formals. Generated code calls `(variant.run ?? variant.link())(…)`. */
export interface Variant {
  readonly formals: readonly Formal[];
  readonly run: Callable | undefined;
  /** Set once it is compiled, if every return statement gives the same static bounds. */
  readonly result: Shape | undefined;
  readonly compiling: boolean;
  link(): Callable;
}

export function callableOf(variant: Variant): Callable {
  return variant.run ?? variant.link();
}

/** A subprogram that is declared in the source, in one elaboration of the region around it. */
export class Declared {
  readonly kind = 'declared';
  body: SubprogramBody | undefined = undefined;
  signature: Signature | undefined = undefined;
  /** Inside another subprogram it is a nested JavaScript function of this name. */
  localName: Local | undefined = undefined;
  /** Otherwise it is compiled on demand, once for each set of bounds and constants that it is specialised on. */
  readonly variants = new Map<string, Variant>();
  /** Whether it can wait, once that is known. */
  waits: boolean | undefined = undefined;
  /** The TypeScript that stands for it, or null, once that is known. */
  native: NativeFunction | null | undefined = undefined;
  /** It has the attribute FOREIGN. */
  foreign = false;

  constructor(
    readonly subprogram: Subprogram,
    readonly scope: Scope,
  ) {}
}

/** What a call ends up in, once generics and instances are followed. */
export type Definition = Declared | { readonly kind: 'predefined'; readonly subprogram: Subprogram };

export function definitionOf(cx: Context, subprogram: Subprogram): Definition {
  if (subprogram.implementation.kind === 'predefined') return { kind: 'predefined', subprogram };
  return cx.compiler.lookUp(cx.scope, subprogram, 'subprogram').definition;
}

/** The definition of a subprogram that this scope declares. */
export function declaredIn(scope: Scope, subprogram: Subprogram): Declared {
  const binding = scope.bindings.get(subprogram);
  if (binding?.kind === 'subprogram' && binding.definition.kind === 'declared') return binding.definition;
  const definition = new Declared(subprogram, scope);
  scope.bindings.set(subprogram, { kind: 'subprogram', definition });
  return definition;
}

export function bodyOf(definition: Declared): SubprogramBody | undefined {
  if (!definition.body) definition.scope.rarities?.supply?.(definition);
  return definition.body;
}

/** Of one of our own packages: its key. */
export function builtInPackageOf({ subprogram: { parent } }: Definition): string | undefined {
  return parent?.kind === 'package' && parent.builtIn ? parent.key : undefined;
}
