import type { FileSystem } from '../host';
import type { Architecture, Configuration, Design, Scalar, Subprogram } from '../semantics';
import type { Diagnostic, Location } from '../syntax';
import type { Counters } from './coverage';
import type { Debugger } from './debug';
import type { Observer } from './inspection';
import type { Optimisations } from './optimisations';
import type { Annotator } from './sdf';

/** In femtoseconds; a bigint only past 2^53. */
export type Time = Scalar;

export const SEVERITY_LEVELS = ['note', 'warning', 'error', 'failure'] as const;
export type SeverityLevel = (typeof SEVERITY_LEVELS)[number];

export type IeeeWarnings = 'on' | 'off' | 'off-at-0';

export interface StackFrame {
  /** Such as `function parity` or `process control`. */
  readonly name: string;
  readonly location: Location;
  /** It lies in one of our own packages. */
  readonly builtIn: boolean;
}

export interface Report {
  readonly kind: 'report' | 'assertion' | 'runtime';
  readonly severity: SeverityLevel;
  readonly time: Time;
  /** For what one of our own packages reports, the user's calling line. */
  readonly location: Location;
  readonly message: string;
  /** The instance path of the running process. */
  readonly path?: string;
  /** Innermost first. Only the report that ends the run has one. */
  readonly stack?: readonly StackFrame[];
}

/** What is left to do with a run that is cut off from outside. */
export interface Simulation {
  now(): Time;
  /** Writes out what the design's files still hold. */
  closeFiles(): void;
}

export interface SimulationOptions {
  readonly design: Design;
  readonly top: Architecture | Configuration;
  /** Values for the top's generics as VHDL text, by name in any case. A string needs no quotes. */
  readonly generics?: ReadonlyMap<string, string>;
  readonly stopTime?: Time;
  /** Default: `error`. */
  readonly stopOn?: SeverityLevel;
  /** Default: `off-at-0`. */
  readonly ieeeWarnings?: IeeeWarnings;
  /** For VHDL's files, whose relative names start at `directory`. */
  readonly files: FileSystem;
  readonly directory: string;
  /** Fills `into` from STD_INPUT and gives the count, which is 0 at the end. Without it the input is empty. */
  readonly input?: (into: Uint8Array) => number;
  /** Takes what the design writes to STD_OUTPUT. */
  readonly output: (text: string) => void;
  /** Takes every report, the one that ends the run too. */
  readonly report: (report: Report) => void;
  readonly observers?: readonly Observer[];
  /** Each of these two has hooks compiled into the user's code, and must be among the observers too. */
  readonly counters?: Counters;
  readonly debugger?: Debugger;
  /** Is asked as a subprogram is compiled. What it gives is called each time that the subprogram is entered. */
  readonly entryProbe?: (subprogram: Subprogram) => (() => void) | undefined;
  readonly annotator?: Annotator;
  /** `false` turns VITAL's timing checks off. */
  readonly timingChecks?: boolean;
  /** Default: all. */
  readonly optimisations?: Optimisations;
  /** Takes the JavaScript of each process and subprogram, laid out for reading. */
  readonly dumpCode?: (title: string, code: string) => void;
  /** An instance that the default binding leaves without an entity keeps the design from running. */
  readonly refuseUnbound?: boolean;
  /** Takes the warnings of elaboration. */
  readonly warn?: (warning: Diagnostic) => void;
  /** Called once the design is elaborated, before its first process runs. */
  readonly started?: (simulation: Simulation) => void;
}

export type Outcome =
  /** `status` is the argument of `finish` or `stop`. `cause` tells what ended the run. */
  | {
      readonly kind: 'finished' | 'stopped';
      readonly time: Time;
      readonly cause: 'idle' | 'design' | 'stop-time';
      readonly status?: number;
    }
  | { readonly kind: 'failed'; readonly time: Time; readonly report: Report }
  /** Exit code 2: a unit that the design needs has errors, or an SDF file does not fit it. */
  | { readonly kind: 'analysis-errors'; readonly diagnostics: readonly Diagnostic[] }
  /** Exit code 2: a generic that the top does not have, or a value that does not fit it. */
  | { readonly kind: 'bad-option'; readonly message: string }
  /** Exit code 1 for an error and 2 past a limit; 3 for legal VHDL that we cannot simulate. */
  | {
      readonly kind: 'elaboration-error' | 'limit' | 'unsupported';
      readonly diagnostic: Diagnostic;
      readonly stack: readonly StackFrame[];
      /** It lies in something that analysis could not see into. */
      readonly blackBox?: boolean;
    };
