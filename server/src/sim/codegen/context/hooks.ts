// What the compiler knows of those above it, who have probes put into the code.
import type { SequentialStatement } from '../../../semantics';
import type { Location } from '../../../syntax';
import type { ProcessHandle } from '../../kernel/handles';
import type { SeverityLevel } from '../../runtime/reports';
import type { Compiler } from './compiler';
import type { Scope } from './scope';

/** A statement, or the statements of one branch. */
export type Counted = SequentialStatement | readonly SequentialStatement[];

export interface CoverageHooks {
  /** Generated code adds one to the count each time that it gets there. */
  counterOf(counted: Counted): { count: number };
}

/** A process or a subprogram, as compiled. */
export interface CompiledRoutine {
  /** Such as `function parity`. */
  readonly name: string;
  readonly location: Location;
  readonly compiler: Compiler;
  readonly scope: Scope;
}

/** A statement, in all the code that is generated for it. */
export interface SiteHooks {
  readonly location: Location;
}

/** One call of a subprogram, or a process. */
export interface FrameHooks {
  /** Takes the values of the loop parameters of its scope. */
  readonly indexes: unknown[];
  /** Before each statement. */
  at(site: SiteHooks): void;
  leave(): void;
}

export interface DebugHooks {
  readonly sites: { siteOf(statement: Location): SiteHooks };
  readonly tracker: {
    start(process: ProcessHandle, routine: CompiledRoutine): FrameHooks;
    /** `evaluate` runs JavaScript among the variables of the subprogram. */
    enter(routine: CompiledRoutine, evaluate: (code: string) => unknown): FrameHooks;
    /** Runs code whose turn depends on the user, such as a watch, without a trace in the count or on a stack. */
    aside<T>(process: ProcessHandle | undefined, maxSteps: number, work: () => T): T;
  };
  /** Is asked before each report, and tells whether it is to be dropped. */
  withholds(severity: SeverityLevel, message: string): boolean;
  /** Is told before the design gains a part on its first use. */
  beforeElaborating(part: string): void;
}
