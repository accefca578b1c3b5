import type { AnalysedUnit, Package, Subprogram } from '../../semantics';
import type { RunningDesign } from '../../sim';

/** A run that has come to its end without a failing report. */
export interface EndedRun {
  readonly design: RunningDesign;
  /** The library of its top. */
  readonly library: string;
}

/** What one framework makes of a run. */
export type Finding =
  /** It has no say: the design does not use it, or takes only utilities from it and has raised no alert. */
  | { readonly kind: 'silent' }
  | { readonly kind: 'failed'; readonly message: string }
  /** A `final` verdict shows that the test has come to its end, wherever its processes wait. */
  | { readonly kind: 'passed'; readonly final: boolean }
  /** Unless the design has a call that `promised` this verdict, another framework's will do. `message` ends a sentence. */
  | { readonly kind: 'missing'; readonly promised: boolean; readonly message: string };

/** All that is known of one framework. It follows one run, and hears all of it, as its packages show only later. */
export interface Adapter {
  /** Gives a sink for the lines of the console, or of one file that the design writes. */
  listener(isConsole: boolean): (line: string) => void;
  entryProbe?(subprogram: Subprogram, design: () => RunningDesign | undefined): (() => void) | undefined;
  /** Those that it has printed on the console. */
  readonly warnings: number;
  /** The error that it has printed last. */
  readonly lastError: string | undefined;
  assess(run: EndedRun): Finding;
}

export function packagesOf(design: RunningDesign): AnalysedUnit<Package>[] {
  return design.units().filter((each): each is AnalysedUnit<Package> => each.unit.kind === 'package' && !each.builtIn);
}

export function subprogramsOf({ declarations }: Package, key: string): Subprogram[] {
  return declarations.filter((item): item is Subprogram => item.kind === 'subprogram' && item.key === key);
}

/** A framework's line as part of a message. */
export function tidy(line: string): string {
  return line
    .replace(/^\s*(UVVM:|%%)/, '')
    .replace(/\s+/g, ' ')
    .trim();
}
