// The messages between us and server/adapters/run_vunit.py. Python's `None` comes as `null`.

/** The first message to the adapter. It answers with a `Listing` or a `Failure`. */
export interface Start {
  readonly script: string;
  readonly args: readonly string[];
  readonly output: string;
  /** Of Python's `random`. */
  readonly seed: string;
  readonly seconds: number;
}

export interface Fault {
  /** It follows the name of the script or the hook in a sentence. */
  readonly reason: string;
  /** The innermost place in the user's Python. */
  readonly file?: string;
  readonly line?: number;
}

export interface Failure {
  readonly kind: 'failed';
  readonly cause: 'no-vunit' | 'no-file' | 'overdue' | 'other';
  readonly fault: Fault;
  readonly python: string;
  readonly inputs: readonly string[];
}

export interface Listing {
  readonly kind: 'listed';
  /** The script's working folder as it calls `main()`. */
  readonly directory: string;
  /** From 1. No two runs of a script at one time have the same. */
  readonly workspace: number;
  readonly sources: readonly ListedSource[];
  readonly suites: readonly ListedSuite[];
  readonly warnings: readonly Fault[];
  readonly inputs: readonly string[];
}

export interface ListedSource {
  readonly path: string;
  readonly library: string;
  readonly thirdParty: boolean;
  readonly standard?: string;
  /** For the analysis by GHDL or NVC. */
  readonly flags: readonly string[];
  readonly preprocessed?: { readonly path: string; readonly lines?: readonly number[] };
}

/** One simulation. */
export interface ListedSuite {
  readonly name: string;
  readonly library: string;
  readonly entity: string;
  /** The entity, or a configuration of it. */
  readonly unit: string;
  readonly architecture: string | null;
  readonly tests: readonly {
    readonly name: string;
    /** With a character for each byte of its source. */
    readonly case: string | null;
    readonly file: string;
    readonly attributes: readonly string[];
  }[];
  readonly hooks: readonly VunitHook[];
  /** A hook is not told the test's folder, so any file that it uses may be another test's too. */
  readonly sharesFiles: boolean;
  readonly options: VunitOptions;
}

export type VunitHook = 'pre_config' | 'post_check';

export interface VunitOptions {
  readonly generics: Readonly<Record<string, string>>;
  readonly stopLevel: 'warning' | 'error' | 'failure';
  readonly ieeeWarningsOff: boolean;
  /** For the elaboration and the run by GHDL or NVC. */
  readonly flags: readonly string[];
  readonly seed: string | null;
}

/** After the listing. A `finish` lets the script run to its end. */
export type VunitRequest = { readonly seconds: number | null } & (
  | {
      readonly kind: 'hook';
      readonly hook: VunitHook;
      readonly suite: string;
      readonly folder: string;
      readonly directory: string;
      readonly seed: string;
    }
  | {
      readonly kind: 'finish';
      readonly results: readonly {
        readonly name: string;
        readonly status: 'passed' | 'failed' | 'skipped';
        readonly seconds: number;
        readonly output: string;
      }[];
    }
);

export interface VunitAnswer {
  readonly fault?: Fault;
  /** What a hook that has passed may have changed. */
  readonly left?: Pick<VunitOptions, 'generics'> & Pick<Listing, 'directory'>;
}
