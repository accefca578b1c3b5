import type { DebugProtocol } from '@vscode/debugprotocol';
import { disk, FileError, readAsset, type Parent } from '../host';
import {
  Debugger,
  EvaluationError,
  isReplay,
  MAX_LOG_MEGABYTES,
  realSurroundings,
  type Goal,
  type Pause,
  type Run,
} from '../sim';
import { initParser } from '../syntax';
import { parseTime, withoutRepeatedWarnings } from '../run';
import { breakpointHandlers, EXCEPTION_FILTERS } from './breakpoints';
import { Coordinates } from './coordinates';
import { clockOf, Inspector } from './inspector';
import { Launch, type Ending } from './launch';
import { RequestError, type FromWorker, type Handlers, type ToWorker } from './messages';
import { Transcript } from './output';
import type { LaunchArguments, PausedEvent, Requests } from './protocol';

const CAPABILITIES: DebugProtocol.Capabilities = {
  supportsConfigurationDoneRequest: true,
  supportsConditionalBreakpoints: true,
  supportsHitConditionalBreakpoints: true,
  supportsLogPoints: true,
  supportsDataBreakpoints: true,
  supportsStepBack: true,
  supportsSetVariable: true,
  supportsSetExpression: true,
  supportsEvaluateForHovers: true,
  supportsValueFormattingOptions: true,
  supportsExceptionInfoRequest: true,
  supportsDelayedStackTraceLoading: true,
  exceptionBreakpointFilters: EXCEPTION_FILTERS,
};

/** A debug session, inside its worker. It takes requests while the design is paused, and now and then while it runs. */
export class Session {
  private readonly coordinates = new Coordinates();
  private readonly transcript = new Transcript((body) => this.emit('output', body));
  private readonly debug: Debugger = new Debugger(
    {
      paused: (pause): Goal => this.waitAt(pause),
      poll: (): void => this.poll(),
      log: (text, location): void => this.transcript.line(text, location && this.coordinates.place(location)),
    },
    realSurroundings(disk),
  );
  private readonly inspector = new Inspector(
    this.debug,
    this.coordinates,
    () => this.pausedRun(),
    () => this.emit('invalidated', { areas: ['variables'] }),
  );
  private readonly handlers: Handlers = {
    ...breakpointHandlers(this.debug, this.coordinates),
    ...this.inspector.handlers(),
    ...this.controls(),
  };
  private launch: Launch | undefined;
  private thin = (text: string): string => text;
  private configured = false;
  /** Present while the design is paused. */
  private pause: Pause | undefined;
  private goal: Goal | undefined;
  /** The request for waves that waits for the replay which dumps them. */
  private wavesRequest: ToWorker | undefined;

  constructor(private readonly parent: Parent<undefined, ToWorker, FromWorker>) {}

  async serve(): Promise<void> {
    await initParser(readAsset);
    while (!this.launch || !this.configured) {
      const request = this.parent.receive();
      if (request.command === 'launch') await this.open(request);
      else this.answer(request);
    }
    // VS Code keeps its session over a restart, and would go on showing the time of the last pause before it.
    this.emit('continued', { threadId: 1, allThreadsContinued: true });
    const { exitCode, verdict } = await this.simulate(this.launch);
    this.transcript.flush();
    if (verdict) this.emit('dvhdl/verdict', verdict);
    this.emit('exited', { exitCode });
    this.emit('terminated');
    for (;;) this.answer(this.parent.receive());
  }

  private async open({ seq, arguments: given }: ToWorker): Promise<void> {
    try {
      this.launch = await Launch.open(given);
      const { stopOnEntry, maxRepeats, threadNames } = given as LaunchArguments;
      this.thin = withoutRepeatedWarnings(maxRepeats);
      this.inspector.labelsFirst = threadNames === 'label';
      if (stopOnEntry) this.debug.goal = { kind: 'statement', reason: 'entry' };
      this.parent.post({ kind: 'response', seq });
    } catch (error) {
      this.refuse(seq, error);
    }
  }

  private simulate(launch: Launch): Promise<Ending> {
    const print = (category: 'stdout' | 'stderr') => (text: string) => {
      if (!this.debug.isReplaying) this.transcript.write(category, this.thin(text));
    };
    return launch.run(this.debug, print('stdout'), print('stderr'));
  }

  private poll(): void {
    this.transcript.flush();
    for (let request; (request = this.parent.poll());) this.answer(request);
  }

  private waitAt(pause: Pause): Goal {
    this.pause = pause;
    this.transcript.flush();
    this.launch?.flushWaves();
    if (this.wavesRequest) this.answer(this.wavesRequest);
    else this.announce(pause);
    this.wavesRequest = undefined;
    while (!this.goal) this.answer(this.parent.receive());
    const { goal } = this;
    this.pause = this.goal = undefined;
    return goal;
  }

  private announce({ reason, thread, text, breakpoint }: Pause): void {
    const run = this.pausedRun();
    const clock = clockOf(run);
    this.inspector.paused(thread);
    const { now, delta } = run.kernel;
    this.emit('dvhdl/paused', {
      clock,
      time: String(now),
      delta,
      wave: this.launch?.wave,
    } satisfies PausedEvent['body']);
    this.emit('stopped', {
      reason,
      threadId: thread + 1,
      allThreadsStopped: true,
      description: `Paused at ${clock}`,
      text,
      hitBreakpointIds: breakpoint === undefined ? undefined : [breakpoint],
    } satisfies DebugProtocol.StoppedEvent['body']);
  }

  private answer(request: ToWorker): void {
    const { seq, command } = request;
    try {
      if (command === 'dvhdl/waves' && !this.launch?.wave) return this.replayWithWaves(request);
      const handler = Object.hasOwn(this.handlers, command) ? this.handlers[command] : undefined;
      if (!handler) throw new RequestError(`the request ${command} is not supported now`);
      const body = handler(request.arguments as never);
      this.transcript.flush();
      this.parent.post({ kind: 'response', seq, body });
    } catch (error) {
      this.refuse(seq, error);
    }
  }

  private refuse(seq: number, error: unknown): void {
    const users = error instanceof RequestError || error instanceof EvaluationError || error instanceof FileError;
    this.parent.post({ kind: 'response', seq, error: users ? error.message : `internal error: ${String(error)}` });
  }

  private replayWithWaves(request: ToWorker): void {
    this.pausedRun();
    this.requireWayBack();
    this.launch?.dumpWaves();
    this.wavesRequest = request;
    this.goal = { kind: 'seek', moment: { ...(this.pause as Pause), step: this.debug.tracker.steps } };
  }

  private controls(): Handlers {
    const resume = (goal: Goal): void => {
      this.pausedRun();
      if (isReplay(goal)) this.requireWayBack();
      this.goal = goal;
    };
    const step =
      (change: number) =>
      ({ threadId }: DebugProtocol.NextArguments) => {
        const thread = threadId - 1;
        resume({ kind: 'step', thread, depth: Math.max(0, this.pausedRun().frames(thread).length - 1 + change) });
      };
    /** The client does not know that a request of our own lets the design run. */
    const resumeUnasked = (goal: Goal): void => {
      resume(goal);
      this.emit('continued', { threadId: (this.pause?.thread ?? 0) + 1, allThreadsContinued: true });
    };
    return {
      initialize: (request: DebugProtocol.InitializeRequestArguments) => {
        this.coordinates.adopt(request);
        return CAPABILITIES;
      },
      configurationDone: () => void (this.configured = true),
      continue: () => {
        resume({ kind: 'run' });
        return { allThreadsContinued: true };
      },
      next: step(0),
      stepIn: step(Infinity),
      stepOut: step(-1),
      pause: () => {
        if (!this.pause && !this.debug.isReplaying) this.debug.goal = { kind: 'statement', reason: 'pause' };
      },
      stepBack: ({ threadId }: DebugProtocol.StepBackArguments) =>
        resume({
          kind: 'seek',
          moment: { reason: 'step', thread: threadId - 1, step: this.pausedRun().stepBefore(threadId - 1) },
        }),
      reverseContinue: () => resume({ kind: 'scan', before: this.debug.tracker.steps }),
      exceptionInfo: () => ({
        exceptionId: `At ${clockOf(this.pausedRun())}`,
        description: this.pause?.text,
        breakMode: 'always',
      }),
      'dvhdl/stepDelta': () => resumeUnasked({ kind: 'delta' }),
      'dvhdl/runToTime': ({ time: text }: Requests['dvhdl/runToTime']['arguments']) => {
        const { kernel } = this.pausedRun();
        const given = parseTime(text.replace(/^\s*\+/, ''));
        const time = given !== undefined && text.includes('+') ? kernel.after(given) : given;
        if (time === undefined) throw new RequestError(`${text} is not a time such as 1.5 us or +10 ns`);
        resumeUnasked({ kind: 'time', time, replay: time < kernel.now });
      },
      'dvhdl/waves': () => ({ wave: this.launch?.wave, time: String(this.pausedRun().kernel.now) }),
    };
  }

  private pausedRun(): Run {
    if (!this.pause || !this.debug.run) throw new RequestError('the simulation is not paused');
    return this.debug.run;
  }

  private requireWayBack(): void {
    if (this.debug.effects.isLost)
      throw new RequestError(
        `the run cannot be repeated, as it has read and written more than ${MAX_LOG_MEGABYTES} MB`,
      );
  }

  private emit(event: string, body?: unknown): void {
    this.parent.post({ kind: 'event', event, body });
  }
}
