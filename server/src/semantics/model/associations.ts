import type { Location } from '../../syntax';
import type { InterfaceObject, Subprogram, TypeDeclaration } from './declarations';
import type { Expression } from './expressions';
import type { Subtype } from './types';
import type { Package } from './units';

export type Conversion =
  { readonly kind: 'function'; readonly function: Subprogram } | { readonly kind: 'type'; readonly subtype: Subtype };

export interface ObjectAssociation extends Location {
  readonly kind: 'object-association';
  readonly formal: InterfaceObject;
  /** In an individual association: an indexed, slice or selected name whose root is the formal. */
  readonly part?: Expression;
  /** Absent for `open`. */
  readonly actual?: Expression;
  /** Written around the formal; applies to values that flow out. */
  readonly formalConversion?: Conversion;
  /** Written around a signal or variable actual; applies to values that flow in. For a constant it is just a call. */
  readonly actualConversion?: Conversion;
  readonly named: boolean;
  readonly inertial: boolean;
}

export type GenericAssociation =
  | ObjectAssociation
  | (Location & { readonly kind: 'type-association'; readonly formal: TypeDeclaration; readonly actual: Subtype })
  | (Location & {
      readonly kind: 'subprogram-association';
      readonly formal: Subprogram;
      readonly actual: Subprogram;
      /** The map leaves the formal out, and the actual is its default. */
      readonly implied?: true;
    })
  | (Location & { readonly kind: 'package-association'; readonly formal: Package; readonly actual: Package });

/**
 * What a parameter is given: nothing (its default applies), a whole actual with no conversion, or else the
 * associations of its parts or the one that converts.
 */
export type Argument =
  undefined | Expression | { readonly kind: 'associations'; readonly associations: readonly ObjectAssociation[] };

/** A formal that is left out has no association, except for generic subprograms. */
export interface Maps {
  readonly genericMap: readonly GenericAssociation[];
  readonly portMap: readonly ObjectAssociation[];
}
