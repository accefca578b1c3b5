import { spawn, type ChildProcessWithoutNullStreams } from 'node:child_process';
import { createInterface } from 'node:readline';

/** Stands before each message of an adapter, as JSON on a line of standard output. All else is the script's own output. */
const MARK = '\x1edvhdl ';
const KEPT_CHARACTERS = 16_384;
const DEFAULT_SECONDS = 120;
const LONGEST_TIMER = 2 ** 31 - 1;

/** How long a script may take to say what it builds. */
export function scriptSeconds(): number {
  return Number(process.env.DVHDL_SCRIPT_TIMEOUT) || DEFAULT_SECONDS;
}

export interface ScriptOptions {
  readonly directory: string;
  /** Beside those of this process. */
  readonly environment?: Readonly<Record<string, string>>;
  readonly signal?: AbortSignal;
}

export type ScriptReply<Message> =
  | { readonly kind: 'message'; readonly message: Message }
  | { readonly kind: 'no-interpreter' }
  /** `reason` follows the script's name in a sentence. */
  | { readonly kind: 'failed'; readonly reason: string };

/** A user's script under its interpreter and an adapter of ours, with which we exchange lines of JSON. */
export class Script {
  private readonly child: ChildProcessWithoutNullStreams;
  private readonly replies: ScriptReply<unknown>[] = [];
  private ending?: ScriptReply<never>;
  private wake?: () => void;
  private printed = '';

  constructor(interpreter: string, args: readonly string[], { directory, environment, signal }: ScriptOptions) {
    const env = { ...process.env, ...environment };
    this.child = spawn(interpreter, args, { cwd: directory, env, signal, killSignal: 'SIGKILL', windowsHide: true });
    createInterface(this.child.stdout).on('line', (line) => this.hear(line));
    this.child.stderr.setEncoding('utf8').on('data', (text: string) => this.note(text));
    // That it no longer listens shows as its end.
    this.child.stdin.on('error', () => undefined);
    this.child.on('error', (error: NodeJS.ErrnoException) =>
      this.end(error.code === 'ENOENT' ? { kind: 'no-interpreter' } : failure(`could not run: ${error.message}`)),
    );
    this.child.on('close', (status, cause) =>
      this.end(failure(cause ? `was ended by ${cause}` : `ended with status ${status}`)),
    );
  }

  /** The end of what it has printed since the last call. */
  takeOutput(): string {
    const text = this.printed;
    this.printed = '';
    return text;
  }

  send(message: unknown): void {
    this.child.stdin.write(`${JSON.stringify(message)}\n`);
  }

  /** One call at a time. A script that takes longer is ended. */
  async receive<Message>(limit?: number): Promise<ScriptReply<Message>> {
    const seconds = limit ?? scriptSeconds();
    const advice = limit === undefined ? '; DVHDL_SCRIPT_TIMEOUT gives it more seconds' : '';
    const timer = setTimeout(
      () => {
        this.end(failure(`was still running after ${seconds} s${advice}`));
        this.close();
      },
      Math.min(seconds * 1000, LONGEST_TIMER),
    );
    if (this.replies.length === 0 && !this.ending) await new Promise<void>((resolve) => (this.wake = resolve));
    clearTimeout(timer);
    return (this.replies.shift() ?? this.ending) as ScriptReply<Message>;
  }

  close(): void {
    this.child.kill('SIGKILL');
    // A program that it has started may hold the pipes open.
    for (const stream of [this.child.stdin, this.child.stdout, this.child.stderr]) stream.destroy();
  }

  private hear(line: string): void {
    const at = line.indexOf(MARK);
    if (at < 0) return this.note(`${line}\n`);
    this.note(line.slice(0, at));
    this.replies.push({ kind: 'message', message: JSON.parse(line.slice(at + MARK.length)) });
    this.wake?.();
  }

  private note(text: string): void {
    this.printed = (this.printed + text).slice(-KEPT_CHARACTERS);
  }

  private end(reply: ScriptReply<never>): void {
    this.ending ??= reply;
    this.wake?.();
  }
}

function failure(reason: string): ScriptReply<never> {
  return { kind: 'failed', reason };
}
