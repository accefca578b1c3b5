/** DIFFERENTIAL_SEED picks other arguments, and DIFFERENTIAL_DEPTH multiplies their number. */
export const SEED = Number(process.env.DIFFERENTIAL_SEED ?? 1);
export const DEPTH = Number(process.env.DIFFERENTIAL_DEPTH ?? 1);

/** A seeded generator. */
export class Random {
  private state = SEED;

  constructor(name: string) {
    for (const character of name) this.state = (this.state * 31 + character.charCodeAt(0)) % 2147483646;
    this.state++;
  }

  /** From `low` to `high`, both included. */
  between(low: number, high: number) {
    this.state = (this.state * 48271) % 2147483647;
    return low + Math.floor((this.state / 2147483647) * (high - low + 1));
  }

  oneIn(count: number) {
    return this.between(1, count) === 1;
  }

  pick<T>(choices: ArrayLike<T>) {
    return choices[this.between(0, choices.length - 1)];
  }

  text(length: number, alphabet: string) {
    return Array.from({ length }, () => this.pick(alphabet)).join('');
  }

  /** Often zero, all ones, or an extreme of two's complement. */
  bits(length: number) {
    if (length === 0 || !this.oneIn(3)) return this.text(length, '01');
    const rest = this.pick('01').repeat(Math.max(length - 2, 0));
    return (this.pick('01') + rest + this.pick('01')).slice(-length);
  }

  /** Sometimes with weak values or metavalues. */
  logic(length: number) {
    const alphabet = this.pick(['', '', '', '', '', '', 'LH', 'UXZWLH-']);
    return this.bits(length).replace(/./g, (bit) => (alphabet && this.oneIn(3) ? this.pick(alphabet) : bit));
  }
}
