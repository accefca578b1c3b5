import type {
  Counters,
  Debugger,
  IeeeWarnings,
  Observer,
  Optimisations,
  Outcome,
  SeverityLevel,
  SimulationOptions,
  Surroundings,
  Time,
  Waves,
} from '../sim';
import type { SdfOption } from './sdf-option';
import type { WaveSettings } from './wave-file';

/** How to simulate: what `run` and `test` share. Plain data, so that it can go to a worker. */
export interface RunSettings {
  readonly generics?: ReadonlyMap<string, string>;
  readonly stopTime?: Time;
  readonly stopOn?: SeverityLevel | 'none';
  readonly ieeeWarnings?: IeeeWarnings;
  readonly timeoutMilliseconds?: number;
  readonly wave?: WaveSettings;
  readonly sdf?: readonly SdfOption[];
  readonly timingChecks?: boolean;
  readonly optimisations?: Optimisations;
  /** A folder for the generated code. */
  readonly dumpCode?: string;
}

/** A run, apart from what is run and how it is printed. */
export interface SimulationRequest
  extends RunSettings, Pick<SimulationOptions, 'entryProbe' | 'refuseUnbound' | 'silences' | 'maxDeltas' | 'keptCode'> {
  /** Beside `wave`, in other formats. */
  readonly moreWaves?: readonly WaveSettings[];
  /** It ends after elaboration. */
  readonly elaboratesOnly?: boolean;
  /** Where VHDL's relative file names start. */
  readonly directory: string;
  /** By default this machine, with the project's files and no input. */
  readonly surroundings?: Surroundings;
  /** Ctrl-C ends the run, rather than the process. */
  readonly ctrlC?: boolean;
  readonly counters?: Counters;
  readonly debugger?: Debugger;
  readonly observer?: Observer;
  /** Is asked after each time step. If not, the run is interrupted. */
  readonly goOn?: (now: () => Time) => boolean;
  /** Is given the writer of the waves, to flush it in mid-run. */
  readonly onWaves?: (writer: Waves) => void;
}

export interface RunRequest extends SimulationRequest {
  readonly top: string;
  /** The file that declares the top, where that matters. */
  readonly topFile?: string;
  readonly colour?: boolean;
  /** Takes the design's output, its reports and the closing line. */
  readonly output: (text: string) => void;
  /** Takes what keeps the design from running. */
  readonly errors: (text: string) => void;
}

export type RunOutcome = Outcome | { readonly kind: 'interrupted' | 'timed-out'; readonly time: Time };
