import { LOGIC_BIAS, LOGIC_LETTERS } from '../runtime/logic';
import { codeAt, type Word } from '../runtime/words';

const ZERO = 48;

/** ASCII that is put together without making a string, so that a long dump gives the garbage collector no work. */
export class Lines {
  private buffer = new Uint8Array(1 << 12);
  private length = 0;
  /** How much is whole. A run that is interrupted may stop anywhere. */
  whole = 0;

  /** Drops what was left unfinished. */
  begin(): void {
    this.length = this.whole;
  }

  end(): void {
    this.whole = this.length;
  }

  text(text: string): void {
    const buffer = this.reserve(text.length);
    for (let i = 0; i < text.length; i++) buffer[this.length++] = text.charCodeAt(i);
  }

  /** The letters of the lowest `width` elements. */
  word(word: Word, width: number): void {
    const buffer = this.reserve(width);
    let at = this.length;
    if (typeof word === 'number') for (let bit = width - 1; bit >= 0; bit--) buffer[at++] = ZERO + ((word >> bit) & 1);
    else
      for (let bit = width - 1; bit >= 0; bit--)
        buffer[at++] = LOGIC_LETTERS.charCodeAt(codeAt(word, bit) ^ LOGIC_BIAS);
    this.length = at;
  }

  /** Empties it. The bytes last until the next is added. */
  take(): Uint8Array {
    const bytes = this.buffer.subarray(0, this.whole);
    this.whole = 0;
    return bytes;
  }

  private reserve(count: number): Uint8Array {
    if (this.length + count > this.buffer.length) {
      const larger = new Uint8Array(2 * (this.length + count));
      larger.set(this.buffer);
      this.buffer = larger;
    }
    return this.buffer;
  }
}
