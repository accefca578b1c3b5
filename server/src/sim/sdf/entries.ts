import type { SourceFile } from '../../syntax';

/** Which value of each `min:typ:max` triple is used. */
export type Corner = 'min' | 'typ' | 'max';

/** In femtoseconds. An empty value leaves its generic as it is. */
export type Delay = bigint | undefined;

export interface Port {
  /** In lower case, as are all names here. */
  readonly name: string;
  /** The first and the last index of a bus bit or slice. */
  readonly bits?: readonly [number, number];
  readonly edge?: string;
  /** The ways in which a VITAL generic's name may spell the condition. */
  readonly condition?: readonly string[];
}

/** One value of an SDF file, or one list of delays, in the terms of the generic that it sets. */
export interface Entry {
  /** As written, for messages. */
  readonly keyword: string;
  readonly start: number;
  /** The labels down to the instance, from where the file applies. */
  readonly path: readonly string[];
  /** For a wildcard instance, the name of the entities or components that it stands for. */
  readonly cellType?: string;
  /** The generic's prefix, such as `tpd`; for a LABEL entry, its whole name. */
  readonly prefix: string;
  readonly ports: readonly Port[];
  readonly delays: readonly Delay[];
  readonly retain?: readonly Delay[];
  readonly increment: boolean;
}

export interface SdfFile {
  readonly source: SourceFile;
  readonly entries: readonly Entry[];
  /** The entries that VITAL has no generic for. */
  readonly ignored: readonly { readonly keyword: string; readonly start: number; readonly timing: boolean }[];
  /** The values that give other corners, but not the one asked for: how many there are, and where the first is. */
  readonly cornerless?: { readonly count: number; readonly start: number };
}

/** A VHDL label or an unescaped SDF name, in the form in which the two are compared. `g[3]` stands for `g(3)`. */
export function nameKey(name: string): string {
  return name
    .toLowerCase()
    .replace(/[[\]\\]/g, (character) => (character === '[' ? '(' : character === ']' ? ')' : ''));
}
