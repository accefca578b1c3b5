import type { Architecture, Configuration } from '../semantics';
import type { Diagnostic } from '../syntax';
import type { CompilerOptions } from './codegen';
import type { Observer } from './inspection';
import type { ReportOptions } from './reporter';
import type { Outside } from './runtime/outside';
import type { Report, StackFrame } from './runtime/reports';
import type { Time } from './runtime/time';
import type { Annotator } from './sdf';

export interface SimulationOptions extends CompilerOptions, Omit<ReportOptions, 'debugger'> {
  readonly top: Architecture | Configuration;
  /** Values for the top's generics as VHDL text, by name in any case. A string needs no quotes. */
  readonly generics?: ReadonlyMap<string, string>;
  readonly stopTime?: Time;
  /** The most delta cycles at one time. */
  readonly maxDeltas?: number;
  readonly outside: Outside;
  /** Where VHDL's relative file names start. */
  readonly directory: string;
  readonly observers?: readonly Observer[];
  readonly annotator?: Annotator;
  /** An instance that the default binding leaves without an entity keeps the design from running. */
  readonly refuseUnbound?: boolean;
  /** Takes the warnings of elaboration. */
  readonly warn?: (warning: Diagnostic) => void;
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
