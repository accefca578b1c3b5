import type { OsvvmDemands } from '../project';
import { AMBIGUOUS_UNIT, type Subprogram } from '../semantics';
import type { Observer, Report, RunningDesign } from '../sim';
import type { Diagnostic } from '../syntax';
import { Osvvm, Uvvm, type Adapter, type Vunit } from './frameworks';
import type { PassOn } from './pass-on';

const MAX_LINE = 4096;

interface WitnessOptions {
  readonly vunit: Vunit;
  readonly osvvm?: OsvvmDemands;
  readonly passOn?: PassOn;
  /** Whether that text ends the run. */
  readonly endsOnPass: boolean;
  /** Whether the reports of a file are a framework's way to print. */
  readonly speaksForFramework: (path: string) => boolean;
}

/** Follows the run of a test, and gathers the evidence for its verdict. */
export class Witness implements Observer {
  design: RunningDesign | undefined;
  readonly adapters: readonly Adapter[];
  /** The test has said its `pass_on`. */
  saidPass = false;
  /** What elaboration said of its choices among units of one name. */
  readonly guesses: string[] = [];
  /** Only where `pass_on` ends the run. The rest of the time step may still find an error. */
  readonly timeStepEnded?: () => void;
  private ownWarnings = 0;
  private readonly console: LineSplitter;

  constructor(private readonly options: WitnessOptions) {
    this.adapters = [options.vunit, new Osvvm(options.osvvm), new Uvvm()];
    if (options.passOn && options.endsOnPass)
      this.timeStepEnded = (): void => void (this.saidPass && this.design?.finish());
    const listen = this.listener(true);
    this.console = new LineSplitter((line) => {
      listen(line);
      this.hear(line);
    });
  }

  get warnings(): number {
    return this.adapters.reduce((sum, { warnings }) => sum + warnings, this.ownWarnings);
  }

  /** Gives a sink for what is written to one file, to which a framework's output may have been sent. */
  fileListener(): (text: string) => void {
    const lines = new LineSplitter(this.listener(false));
    return (text) => lines.write(text);
  }

  entryProbe(subprogram: Subprogram): (() => void) | undefined {
    return this.adapters.map((adapter) => adapter.entryProbe?.(subprogram, () => this.design)).find(Boolean);
  }

  elaborated(design: RunningDesign): void {
    this.design = design;
  }

  written(text: string): void {
    this.console.write(text);
  }

  warned({ rule, message }: Diagnostic): void {
    this.ownWarnings++;
    if (rule === AMBIGUOUS_UNIT || rule === 'missing-library') this.guesses.push(message);
  }

  reported({ severity, message, location }: Report): void {
    if (severity === 'warning') this.ownWarnings++;
    if (severity === 'note' || severity === 'warning') this.hear(message);
    else this.saidPass ||= this.options.passOn?.begins(message) ?? false;
    if (this.options.speaksForFramework(location.source.path)) message.split('\n').forEach(this.listener(false));
  }

  /** The last line need not have an end. */
  close(): void {
    this.console.write('\n');
  }

  private hear(line: string): void {
    this.saidPass ||= this.options.passOn?.isIn(line) ?? false;
  }

  private listener(isConsole: boolean): (line: string) => void {
    const listeners = this.adapters.map((adapter) => adapter.listener(isConsole));
    return (line) => listeners.forEach((listen) => listen(line));
  }
}

/** Makes lines of text that comes in any pieces. */
class LineSplitter {
  private partial = '';

  constructor(private readonly take: (line: string) => void) {}

  write(text: string): void {
    const lines = (this.partial + text).split('\n');
    this.partial = (lines.pop() ?? '').slice(0, MAX_LINE);
    for (const line of lines) this.take(line.slice(0, MAX_LINE));
  }
}
