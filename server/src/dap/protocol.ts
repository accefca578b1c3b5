// What the adapter adds to the Debug Adapter Protocol. It holds only types, since the VS Code client imports it too.
import type { TestResult } from '../testing/protocol';

/** docs/debugging.md describes each. Relative paths start at `cwd`. */
export interface LaunchArguments {
  readonly top?: string;
  readonly test?: string;
  readonly cwd?: string;
  readonly paths?: readonly string[];
  readonly config?: string;
  readonly target?: string;
  readonly scriptArgs?: readonly string[];
  readonly std?: string | number;
  readonly generics?: Readonly<Record<string, string | number | boolean>>;
  readonly stopTime?: string;
  readonly stopOn?: string;
  readonly stopOnEntry?: boolean;
  readonly sdf?: readonly string[];
  readonly timingChecks?: boolean;
  readonly wave?: string;
  readonly maxRepeats?: number;
  readonly threadNames?: 'path' | 'label';
  readonly noDebug?: boolean;
}

export interface Requests {
  'dvhdl/stepDelta': { arguments: object; body: undefined };
  /** A time that starts with `+` counts from now. */
  'dvhdl/runToTime': { arguments: { time: string }; body: undefined };
  /** Starts dumping, from the start of the run, unless it is on. Times here are femtoseconds. */
  'dvhdl/waves': { arguments: object; body: { wave: string; time: string } };
}

/** Comes with each `stopped` event. */
export interface PausedEvent {
  readonly event: 'dvhdl/paused';
  readonly body: { readonly clock: string; readonly time: string; readonly delta: number; readonly wave?: string };
}

/** Comes at the end of a test that ran as `dvhdl test` runs it: with no settings of the launch, and no values changed. */
export interface VerdictEvent {
  readonly event: 'dvhdl/verdict';
  readonly body: { readonly cwd: string; readonly result: TestResult };
}
