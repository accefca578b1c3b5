// What the analysis of one unit leaves in the model for that of its users. Only `semantics/analysis` reads these.

import type { Analysis } from '../analysis/context';
import type { PslTemplate } from '../analysis/psl/declarations';
import type { Region } from '../analysis/scopes/region';

export interface HasRegion {
  /** The names that it declares: set on units, packages, components, labels, protected types and block bodies. */
  region?: Region;
}

export interface HasAnalysis {
  /** Its scopes, in which secondary units, configurations and the editor go on to resolve names. */
  readonly analysis: Analysis;
}

export interface HasCounterparts {
  /** Of a package instance: its copy of a declaration of the uninstantiated package. */
  counterpartOf?: (original: object) => object;
}

export interface HasTemplate {
  /** Of a PSL declaration with parameters and no error. */
  readonly template?: PslTemplate;
}
