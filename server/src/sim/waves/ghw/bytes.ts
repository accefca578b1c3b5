/** The bytes of a GHW file, gathered. Numbers have the low byte first. */
export class Bytes {
  private bytes: number[] = [];

  get length(): number {
    return this.bytes.length;
  }

  take(): Uint8Array {
    const taken = Uint8Array.from(this.bytes);
    this.bytes = [];
    return taken;
  }

  byte(value: number): this {
    this.bytes.push(value);
    return this;
  }

  /** In Latin-1. */
  text(text: string): this {
    for (let i = 0; i < text.length; i++) this.bytes.push(text.charCodeAt(i));
    return this;
  }

  /** Seven bits to a byte, whose top bit says that more follow: 300 is `ac 02`. */
  unsigned(...values: number[]): this {
    for (let value of values) {
      for (; value > 127; value >>>= 7) this.bytes.push((value & 127) | 128);
      this.bytes.push(value);
    }
    return this;
  }

  /** The same in two's complement: -1 is `7f`. */
  signed(value: number | bigint): this {
    let rest = BigInt(value);
    for (; rest < -64n || rest > 63n; rest >>= 7n) this.bytes.push(Number(rest & 127n) | 128);
    return this.byte(Number(rest & 127n));
  }

  fixed(count: 4 | 8, value: number | bigint): this {
    for (let i = 0n; i < count; i++) this.bytes.push(Number((BigInt(value) >> (8n * i)) & 255n));
    return this;
  }

  real(value: number): this {
    const view = new DataView(new ArrayBuffer(8));
    view.setFloat64(0, value);
    return this.fixed(8, view.getBigUint64(0));
  }
}
