/** What a trace's values are: logic digits, the text of a real number, or free text such as an enumeration literal. */
export type TraceKind = 'bits' | 'real' | 'text';

const NO_TIMES = new Float64Array(0);
const NO_ENDS = new Uint32Array(0);
const NO_BYTES = new Uint8Array(0);
const utf8 = new TextDecoder();

/**
 * The changes of one dumped value, in time order and in flat arrays: a large file has tens of millions.
 * Only the last change can be replaced, so whatever is derived from the earlier ones stays true.
 */
export class Trace {
  count = 0;
  /** The values as the file spells them, back to back: a vector may lack its leading digits. See `start`. */
  bytes = NO_BYTES;
  private times = NO_TIMES;
  /** Where each value ends in `bytes`. A single bit is one byte, and needs none. */
  private ends = NO_ENDS;
  private readonly single: boolean;

  constructor(
    readonly kind: TraceKind,
    readonly width: number,
    /** Each occurrence of a Verilog event is a change, although its value is always the same. */
    private readonly keepsRepeats = false,
  ) {
    this.single = kind === 'bits' && width === 1;
  }

  /** Records the value spelt by `source[from, to)`. It replaces an earlier one of the same time. */
  add(time: number, source: Uint8Array, from: number, to: number): void {
    if (this.kind === 'bits') from = Math.max(from, to - this.width);
    const last = this.count - 1;
    if (last >= 0 && !this.keepsRepeats && this.holds(last, source, from, to)) return;
    const index = last >= 0 && this.times[last] === time ? last : this.count++;
    if (index === this.times.length) {
      this.times = grown(this.times, new Float64Array(room(index)));
      if (!this.single) this.ends = grown(this.ends, new Uint32Array(room(index)));
    }
    let at = this.start(index);
    if (at + to - from > this.bytes.length) this.bytes = grown(this.bytes, new Uint8Array(room(at + to - from)));
    while (from < to) this.bytes[at++] = source[from++];
    this.times[index] = time;
    if (!this.single) this.ends[index] = at;
  }

  time(index: number): number {
    return this.times[index];
  }

  /** The last change at or before `time`, or -1. */
  indexAt(time: number): number {
    let low = -1;
    let high = this.count - 1;
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if (this.times[middle] <= time) low = middle;
      else high = middle - 1;
    }
    return low;
  }

  /** The time of the nearest change after (1) or before (-1) `time`. */
  edge(time: number, direction: 1 | -1): number | undefined {
    let index = this.indexAt(time);
    if (direction > 0 || (index >= 0 && this.times[index] === time)) index += direction;
    return index >= 0 && index < this.count ? this.times[index] : undefined;
  }

  /** Bits come in upper case and at full width. */
  value(index: number): string {
    if (this.single) return String.fromCharCode(this.bytes[index]).toUpperCase();
    const text = utf8.decode(this.bytes.subarray(this.start(index), this.start(index + 1)));
    if (this.kind === 'text')
      return text.replace(/\\([0-3][0-7]{2}|\\)/g, (_, code: string) =>
        code === '\\' ? code : String.fromCharCode(parseInt(code, 8)),
      );
    if (this.kind === 'real') return text;
    const bits = text.toUpperCase();
    return bits.padStart(this.width, bits[0] === '1' ? '0' : bits[0]);
  }

  /** Where a change's value starts in `bytes`, and so where the one before it ends. */
  start(index: number): number {
    if (this.single) return index;
    return index === 0 ? 0 : this.ends[index - 1];
  }

  private holds(index: number, source: Uint8Array, from: number, to: number): boolean {
    let at = this.start(index);
    if (this.start(index + 1) - at !== to - from) return false;
    while (from < to) if (this.bytes[at++] !== source[from++]) return false;
    return true;
  }
}

function room(needed: number): number {
  return Math.ceil(needed * 1.5) + 4;
}

function grown<T extends Float64Array | Uint32Array | Uint8Array>(old: T, fresh: T): T {
  fresh.set(old);
  return fresh;
}
