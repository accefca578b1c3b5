import { FileError } from '../host';
import type { Location } from '../syntax';
import type { Kernel } from './kernel/kernel';
import { AssertionControl } from './runtime/assertion-control';
import { CALLS_TOO_DEEP, Failure, Interruption, LimitError, RuntimeError, Unsupported } from './runtime/errors';
import type { PackageReporter, Topic } from './runtime/numeric';
import { SEVERITY_LEVELS, type Report, type SeverityLevel, type StackFrame } from './runtime/reports';
import type { Time } from './runtime/time';

export type IeeeWarnings = 'on' | 'off' | 'off-at-0';

export interface ReportOptions {
  /** Default: `error`. */
  readonly stopOn?: SeverityLevel | 'none';
  /** Default: `off-at-0`. */
  readonly ieeeWarnings?: IeeeWarnings;
  /** Turns off assertions of any severity, now: the design's, or those of the IEEE packages. */
  readonly silences?: (origin: 'design' | 'ieee', time: Time) => boolean;
  /** Takes every report, the one that ends the run too. */
  readonly report: (report: Report) => void;
  /** Is asked before each report, and tells whether it is to be dropped. */
  readonly debugger?: { withholds(severity: SeverityLevel, message: string): boolean };
}

/** A call that was being run at compile time turns out to do more than give a value. */
export class NotConstant extends Error {}

const NOT_CONSTANT = new NotConstant();
const MAX_FOLDED_ROUNDS = 1_000_000;
const MAX_FRAMES = 40;

/** Stands for the statement where there is none, or where the function that is called adds the frame. */
export const NO_SITE = -1;

/** The name of a subprogram or process in a call stack. */
export interface FrameName {
  readonly name: string;
  readonly builtIn: boolean;
}

interface ActiveCall {
  readonly name: string;
  readonly site: () => number;
}

/** Gives a statement one number for as long as its model lives. */
export class SiteNumbers {
  private readonly numbers = new WeakMap<Location, number>();
  private count = 0;

  of(location: Location): number {
    let site = this.numbers.get(location);
    if (site === undefined) this.numbers.set(location, (site = this.count++));
    return site;
  }
}

/** Where reports come from and go to. Generated code knows a statement by the number of its site. */
export class Reporter implements PackageReporter {
  /** The statement of the user's that last called into one of our own packages. */
  site = 0;
  /** A call is being run at compile time. */
  folding = false;
  /** The calls and the rounds of loops since the outermost such call began. */
  foldedRounds = 0;
  private readonly sites = new Map<number, Location>();
  private readonly stopOn: number;
  readonly assertions = new AssertionControl();
  /** Set where the design asks for its call path, which generated code then keeps: that of each process. */
  callStacks: Map<object | undefined, ActiveCall[]> | undefined = undefined;

  constructor(
    private readonly kernel: Kernel,
    private readonly options: ReportOptions,
    private readonly numbers = new SiteNumbers(),
  ) {
    const { stopOn = 'error' } = options;
    this.stopOn = stopOn === 'none' ? Infinity : SEVERITY_LEVELS.indexOf(stopOn);
  }

  siteOf(location: Location): number {
    const site = this.numbers.of(location);
    this.sites.set(site, location);
    return site;
  }

  locationOf(site: number): Location {
    return this.sites.get(site) as Location;
  }

  countFoldedRound(): void {
    if (++this.foldedRounds > MAX_FOLDED_ROUNDS) throw NOT_CONSTANT;
  }

  /** Marks code that does more than give a result from its arguments, and so can be neither folded nor skipped. */
  noteEffect(): void {
    if (this.folding) throw NOT_CONSTANT;
    this.kernel.current?.noteEffect();
  }

  report(kind: 'report' | 'assertion', severity: number, message: string, site: number): void {
    if (kind === 'assertion' && this.options.silences?.('design', this.kernel.now)) this.noteEffect();
    else this.emit(kind, severity, message, site);
  }

  private emit(kind: 'report' | 'assertion', severity: number, message: string, site: number): void {
    this.noteEffect();
    if (this.options.debugger?.withholds(SEVERITY_LEVELS[severity], message)) return;
    const { now: time, current } = this.kernel;
    if (!this.assertions.admit(severity)) return;
    const location = this.locationOf(site);
    const report: Report = {
      kind,
      severity: SEVERITY_LEVELS[severity],
      time,
      location,
      message: this.assertions.formatted(severity, message, time, current?.place.path ?? ''),
      path: current?.place.path,
    };
    if (severity >= this.stopOn) throw new Failure(report);
    this.options.report(report);
  }

  /** From one of our own packages. At time 0 metavalues are to be expected, as no input has its value yet. */
  packageReport(kind: 'report' | 'assertion', severity: number, message: string, topic: Topic): void {
    const isOptional = topic !== 'design' && SEVERITY_LEVELS[severity] === 'warning';
    const setting = isOptional ? (this.options.ieeeWarnings ?? 'off-at-0') : 'on';
    if (setting === 'off') return;
    const isExpected = setting === 'off-at-0' && topic === 'metavalue' && this.kernel.now === 0;
    if (isExpected || (topic !== 'design' && this.options.silences?.('ieee', this.kernel.now))) this.noteEffect();
    else this.emit(kind, severity, message, this.site);
  }

  ieeeWarning(message: string, topic: Topic): void {
    this.packageReport('assertion', SEVERITY_LEVELS.indexOf('warning'), message, topic);
  }

  assertion(severity: SeverityLevel, message: string, topic: Topic = 'design'): void {
    this.packageReport('assertion', SEVERITY_LEVELS.indexOf(severity), message, topic);
  }

  /** Gives the stack that the call has to be popped from. */
  enter(name: string, site: () => number): ActiveCall[] {
    const stack = this.callStacks?.get(this.kernel.current) ?? [];
    this.callStacks?.set(this.kernel.current, stack);
    stack.push({ name, site });
    return stack;
  }

  callPath(): StackFrame[] {
    const calls = this.callStacks?.get(this.kernel.current) ?? [];
    const frames = calls.flatMap(({ name, site }) =>
      site() === NO_SITE ? [] : { name, location: this.locationOf(site()), builtIn: false },
    );
    return frames.length > 0 ? frames.reverse() : [{ name: '', location: this.locationOf(this.site), builtIn: false }];
  }

  /** Adds a frame to what passes through a subprogram or a process, and gives what is to be thrown on. */
  unwind(thrown: unknown, { name, builtIn }: FrameName, site: number): unknown {
    const error = explain(thrown);
    if (!(error instanceof Interruption) || site === NO_SITE) return error;
    // The outermost frame always stays, so that the stack ends in the process.
    if (error.frames.length === MAX_FRAMES) error.frames.pop();
    error.frames.push({ name, builtIn, location: this.locationOf(site) });
    return error;
  }
}

/** Puts the failures of JavaScript and of the file system that a design can cause in its own terms. */
export function explain(thrown: unknown): unknown {
  if (thrown instanceof FileError) return new RuntimeError(thrown.message);
  if (thrown instanceof TypeError && thrown.message.includes('BigInt'))
    return new Unsupported('this use of an integer past 2 ** 53');
  if (thrown instanceof RangeError && thrown.message === 'Invalid string length')
    return new LimitError('a string is too long');
  const overflow = thrown instanceof RangeError && thrown.message.startsWith('Maximum call stack');
  return overflow ? new LimitError(CALLS_TOO_DEEP) : thrown;
}
