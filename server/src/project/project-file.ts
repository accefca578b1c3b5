import type { ast } from '../syntax';
import type { SourceEntry } from './source-entry';

/** A source file as a member of one library. */
export interface ProjectFile {
  readonly path: string;
  readonly library: string;
  /** Its text, unit index and syntax tree, which are always current. */
  readonly entry: SourceEntry;
  /** One of our own STD and IEEE sources. */
  readonly builtIn: boolean;
  /** It gets no warnings and no style rules. */
  readonly thirdParty: boolean;
  /** False for a framework's variant for another standard or tool, which is not checked and is the last choice. */
  readonly active: boolean;
}

/** A design unit where it stands. */
export interface PlacedUnit {
  readonly file: ProjectFile;
  readonly syntax: ast.DesignUnit;
}
