import { Declarations } from './declarations';
import { Dump } from './dump';
import type { Trace } from './trace';

const SPACE = 0x20;
const LINE_FEED = 0x0a;
const CARRIAGE_RETURN = 0x0d;
const MAX_WORD_BYTES = 1 << 22;
const MAX_COMMAND_WORDS = 1 << 16;
/** These only bracket value changes. */
const SECTIONS = new Set(['$dumpvars', '$dumpall', '$dumpon', '$dumpoff', '$end']);

const enum Lead {
  Other,
  Scalar,
  Value,
  Time,
  Command,
}

const LEADS = new Uint8Array(256);
for (const [characters, lead] of [
  ['01xXzZuUwWlLhH-', Lead.Scalar],
  ['bBrRsS', Lead.Value],
  ['#', Lead.Time],
  ['$', Lead.Command],
] as const)
  for (const character of characters) LEADS[character.charCodeAt(0)] = lead;

const utf8 = new TextDecoder();
const encoder = new TextEncoder();

/** Reads VCD (IEEE 1364, with nine-valued logic and strings) in pieces cut anywhere. It skips what it cannot read. */
export class VcdParser {
  readonly dump = new Dump();
  private readonly traces = new Map<number | string, Trace>();
  private readonly declarations = new Declarations(this.dump, (code, fresh) => this.share(code, fresh));
  private line = 1;
  private previous = 0;
  private timed = false;
  /** The dump's problem is that the file ends too soon, which more of it may mend. */
  private endsEarly = false;
  /** The start of a word that the last piece cut. */
  private rest: Uint8Array = new Uint8Array(0);
  /** The command that waits for its `$end`. */
  private command: string[] | undefined;
  /** The value that waits for its identifier code. */
  private value: Uint8Array | undefined;
  private valueFrom = 0;
  private valueTo = 0;

  push(piece: Uint8Array): void {
    if (this.endsEarly) this.dump.problem = undefined;
    this.endsEarly = false;
    const bytes = joined(this.rest, piece);
    let start = 0;
    for (let at = this.rest.length; at < bytes.length; at++) {
      const byte = bytes[at];
      if (byte > SPACE) continue;
      if (at > start) this.word(bytes, start, at);
      if (byte === CARRIAGE_RETURN || (byte === LINE_FEED && (at > start || this.previous !== CARRIAGE_RETURN)))
        this.line++;
      this.previous = byte;
      start = at + 1;
    }
    if (bytes.length - start > MAX_WORD_BYTES) {
      this.complain(`a word is longer than ${MAX_WORD_BYTES} characters`);
      start = bytes.length;
    }
    this.rest = bytes.subarray(start);
  }

  /** Call at the end of the file. If the file ended between words, more may be pushed when it grows. */
  finish(): void {
    this.push(Uint8Array.of(SPACE));
    this.endsEarly = !this.dump.problem && (this.command !== undefined || !this.dump.defined);
    if (this.command) this.complain(`${this.command[0].slice(0, 40)} has no $end`);
    else if (!this.dump.defined) this.complain('the file ends before $enddefinitions');
  }

  private word(bytes: Uint8Array, from: number, to: number): void {
    if (this.value) {
      this.change(bytes, from, to, this.value, this.valueFrom, this.valueTo);
      this.value = undefined;
    } else if (this.command) this.extend(this.command, utf8.decode(bytes.subarray(from, to)));
    else
      switch (LEADS[bytes[from]] as Lead) {
        case Lead.Scalar:
          return this.change(bytes, from + 1, to, bytes, from, from + 1);
        case Lead.Value:
          this.value = bytes;
          this.valueFrom = from + 1;
          this.valueTo = to;
          return;
        case Lead.Time:
          return this.advance(bytes, from + 1, to);
        default:
          return this.begin(bytes, from, to);
      }
  }

  private begin(bytes: Uint8Array, from: number, to: number): void {
    // Decoding drops a byte order mark.
    if (LEADS[bytes[from]] !== Number(Lead.Command) && this.dump.problem) return;
    const keyword = utf8.decode(bytes.subarray(from, to));
    if (keyword && !keyword.startsWith('$')) this.complain(`${quote(bytes, from, to)} is not VCD`);
    else if (keyword && !SECTIONS.has(keyword)) this.command = [keyword];
  }

  private extend(command: string[], word: string): void {
    if (word !== '$end') {
      if (command.length < MAX_COMMAND_WORDS) command.push(word);
      return;
    }
    this.command = undefined;
    const problem = this.declarations.apply(command[0], command.slice(1));
    if (problem) this.complain(problem);
  }

  private advance(bytes: Uint8Array, from: number, to: number): void {
    let time = to > from ? 0 : NaN;
    for (let at = from; at < to; at++)
      time = bytes[at] >= 0x30 && bytes[at] <= 0x39 ? time * 10 + (bytes[at] - 0x30) : NaN;
    // Past 2^53 the digits must be rounded once, not one by one.
    if (time > Number.MAX_SAFE_INTEGER) time = Number(utf8.decode(bytes.subarray(from, to)));
    if (!(time < 2 ** 64)) return this.complain(`${quote(bytes, from - 1, to)} is not a time`);
    if (time < this.dump.endTime) return this.complain(`time goes back from ${this.dump.endTime} to ${time}`);
    if (!this.timed) this.dump.startTime = time;
    this.timed = true;
    this.dump.endTime = time;
  }

  private change(code: Uint8Array, from: number, to: number, value: Uint8Array, start: number, end: number): void {
    const trace = this.traces.get(codeKey(code, from, to));
    if (trace && (end > start || trace.kind === 'text')) trace.add(this.dump.endTime, value, start, end);
    else if (!trace && !this.dump.problem)
      this.complain(this.dump.defined ? `no variable has the code ${quote(code, from, to)}` : 'this is not VCD');
  }

  private share(code: string, fresh: Trace): Trace {
    const bytes = encoder.encode(code);
    const key = codeKey(bytes, 0, bytes.length);
    const trace = this.traces.get(key) ?? fresh;
    this.traces.set(key, trace);
    return trace;
  }

  private complain(message: string): void {
    this.dump.problem ??= { line: this.line, message };
  }
}

/** A number for the short codes that tools write, so that a change allocates nothing. */
function codeKey(bytes: Uint8Array, from: number, to: number): number | string {
  if (to - from > 7) return utf8.decode(bytes.subarray(from, to));
  let key = 0;
  for (let at = from; at < to; at++) key = key * 128 + (bytes[at] & 0x7f);
  return key;
}

function quote(bytes: Uint8Array, from: number, to: number): string {
  return `'${utf8.decode(bytes.subarray(from, Math.min(to, from + 40)))}'`;
}

function joined(first: Uint8Array, second: Uint8Array): Uint8Array {
  const bytes = new Uint8Array(first.length + second.length);
  bytes.set(first);
  bytes.set(second, first.length);
  return bytes;
}
