// The debugger goes back by running the design again, and that run must neither write anything nor learn anything new.
// So each request of the design to the outside is kept with its answer:
//
//   0  open read /p/stimuli.txt   → file 1
//   1  read file 1 from 0         → 65536 bytes
//   2  open write /p/result.txt   → file 2          ◀ the user has stepped back to here
//   3  write file 2 at 0 "17\n"
//
// While a run asks what the log holds next, it gets that answer and nothing is done. Past the end, requests are carried
// out and added. If it asks something else, say to write "18\n" after a force, the rest of the log is taken back first.
import { FileError } from '../../../host';
import { HasEffects } from '../errors';

export const MAX_LOG_MEGABYTES = 512;
/** About what an entry takes beside its data. */
const ENTRY_BYTES = 800;

export interface Effect<Answer> {
  /** Only what `asks` leaves no trace. What `moves` opens, closes or consumes something, and what `writes` changes files. */
  readonly kind: 'asks' | 'moves' | 'writes';
  /** With `data`, it tells this effect from any other. */
  readonly request: string;
  /** The log keeps it, so it must not change. */
  readonly data?: Uint8Array;
  /** The real path of the open file that it is about. */
  readonly path?: string;
  perform(): Answer;
  /** Is called, the latest effect first, when a run turns out not to have this one. */
  takeBack?(answer: Answer): void;
}

interface Entry {
  readonly effect: Effect<unknown>;
  readonly answer?: unknown;
  readonly error?: Error;
}

/** The outside is not as the run left it, and cannot be made so. No design can catch this, as it could a `FileError`. */
export class OutOfStep extends Error {
  constructor(reason: string) {
    super(`the run cannot go on, as ${reason}; restart it`);
  }
}

export interface LogListener {
  /** Whether the run repeats what the user has already seen. */
  isReplaying(): boolean;
  /** Effects that wrote something have been taken back. */
  tookBack(): void;
}

export class EffectLog {
  /** How many effects the present run has had. */
  position = 0;
  /** It has outgrown its limit and holds nothing, so there is no way back. */
  isLost = false;
  private state: 'running' | 'looking' | 'abandoned' = 'running';
  private entries: Entry[] = [];
  private bytes = 0;

  constructor(
    private readonly listener: LogListener,
    private readonly maxBytes = MAX_LOG_MEGABYTES * 2 ** 20,
  ) {}

  get isLooking(): boolean {
    return this.state === 'looking';
  }

  /** What is performed now may be taken back later. */
  get isRecording(): boolean {
    return this.state === 'running' && !this.isLost;
  }

  /** Before each run. */
  restart(): void {
    this.position = 0;
    this.state = 'running';
  }

  /** The run is given up. It still flushes and closes its files on its way out, which the next would not repeat. */
  abandon(): void {
    this.state = 'abandoned';
  }

  /** The run has come to its end, which may be sooner than that of the log. */
  end(): void {
    if (!this.listener.isReplaying()) this.takeBackRest();
  }

  /** For a hover or a watch, which no replay repeats. It may only ask, and leaves no entry. */
  looking<T>(work: () => T): T {
    const { state } = this;
    this.state = 'looking';
    try {
      return work();
    } finally {
      this.state = state;
    }
  }

  have<Answer>(effect: Effect<Answer>): Answer {
    if (this.state === 'abandoned') return undefined as Answer;
    if (this.state === 'looking') return this.look(effect);
    if (this.isLost) return effect.perform();
    let entry = this.entries.at(this.position);
    if (!entry || !isSame(entry.effect, effect)) {
      if (this.listener.isReplaying()) throw new OutOfStep('its replay has taken another way');
      this.takeBackRest();
      entry = this.record(effect);
    }
    this.position++;
    return answerOf(entry) as Answer;
  }

  private record(effect: Effect<unknown>): Entry {
    let entry: Entry;
    try {
      entry = { effect, answer: effect.perform() };
    } catch (error) {
      if (!(error instanceof FileError || error instanceof OutOfStep)) throw error;
      entry = { effect, error };
    }
    this.entries.push(entry);
    this.bytes += sizeOf(entry);
    this.isLost = this.bytes > this.maxBytes;
    if (this.isLost) this.entries = [];
    return entry;
  }

  private takeBackRest(): void {
    const rest = this.entries.splice(this.position).reverse();
    for (const entry of rest) {
      this.bytes -= sizeOf(entry);
      if (!entry.error) entry.effect.takeBack?.(entry.answer);
    }
    if (rest.some(({ effect }) => effect.kind === 'writes')) this.listener.tookBack();
  }

  /** Gives what the design will be told when it next asks the same. After a step back the files are ahead of the run. */
  private look<Answer>(effect: Effect<Answer>): Answer {
    if (effect.kind !== 'asks') throw new HasEffects('it would change a file, or wait for input');
    for (let i = this.position; i < this.entries.length; i++) {
      const later = this.entries[i].effect;
      if (isSame(later, effect)) return answerOf(this.entries[i]) as Answer;
      if (later.kind === 'writes' && effect.path !== undefined && later.path === effect.path)
        throw new HasEffects(`it asks about ${effect.path}, which the design has changed since this point`);
    }
    return effect.perform();
  }
}

function answerOf({ answer, error }: Entry): unknown {
  if (error) throw error;
  return answer;
}

function sizeOf({ effect, answer }: Entry): number {
  const listed = Array.isArray(answer) ? answer.length * ENTRY_BYTES : 0;
  return ENTRY_BYTES + listed + (effect.data?.length ?? 0) + (answer instanceof Uint8Array ? answer.length : 0);
}

function isSame(a: Effect<unknown>, b: Effect<unknown>): boolean {
  return a.request === b.request && (!a.data || !b.data || sameBytes(a.data, b.data));
}

export function sameBytes(a: Uint8Array, b: Uint8Array): boolean {
  if (a.length !== b.length) return false;
  for (let i = 0; i < a.length; i++) if (a[i] !== b[i]) return false;
  return true;
}
