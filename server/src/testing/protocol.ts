/** What `dvhdl test --events` writes, one JSON object a line. */
export type TestEvent =
  /** With `--list`, one for each test. */
  | { readonly event: 'test'; readonly id: string; readonly place: Place }
  | { readonly event: 'start'; readonly id: string }
  /** Of tests that share one simulation, the first gets the output. */
  | { readonly event: 'output'; readonly id: string; readonly text: string }
  /** With `--progress`, twice a second: the simulated time, in femtoseconds. */
  | { readonly event: 'progress'; readonly id: string; readonly time: string }
  | ({ readonly event: 'result' } & TestResult);

/** The last line of a run that was told to `stay`, on standard output and on standard error, as each is a pipe of its own. */
export interface EndOfRun {
  readonly event: 'end';
  /** What the exit code would be. */
  readonly status: number;
}

/** What `dvhdl test --controlled` reads, one JSON object a line. */
export type TestOrder =
  | RunOrder
  /** As Ctrl-C, which Windows cannot send to one process. The end of the input does the same. */
  | { readonly order: 'cancel' };

export interface RunOrder {
  readonly order: 'run';
  /** As for `--test`. Without them all tests run. */
  readonly tests?: readonly string[];
  /** For this run, after those of the command line. */
  readonly flags?: readonly string[];
  /**
   * The command then waits for the next order, and keeps what it has analysed and compiled for that run. It still exits if
   * the run is cancelled or cannot start.
   */
  readonly stay?: boolean;
}

/** An absolute path, with a line and a column that count from 1. */
export interface Place {
  readonly file: string;
  readonly line: number;
  readonly column: number;
}

export interface TestFailure {
  readonly message: string;
  /** The user's line: the innermost one outside the verification framework, or else the test itself. */
  readonly place: Place;
  /** Innermost first. */
  readonly stack: readonly (Place & { readonly name: string })[];
  /** The simulated time, in femtoseconds. */
  readonly time?: string;
}

export interface TestResult {
  readonly id: string;
  /** `error` is a fault of ours, or legal VHDL that we do not support: it says nothing about the design. */
  readonly verdict: 'passed' | 'failed' | 'error' | 'skipped';
  readonly milliseconds: number;
  /** Present unless it passed. For a skipped test it gives the reason. */
  readonly failure?: TestFailure;
  /** Of a test that passed without coming to an end of its own: its stop time, in femtoseconds. */
  readonly cutOffAt?: string;
  /** How many it gave, if any. Of tests that share one simulation, the first gets them. */
  readonly warnings?: number;
  /** The warnings that tell which of several units of one name it ran with. */
  readonly guesses?: readonly string[];
  /** The folder that it ran in, where `output.txt` has all that it printed. */
  readonly folder?: string;
  readonly wave?: string;
}
