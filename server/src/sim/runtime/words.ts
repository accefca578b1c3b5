/**
 * Up to 32 elements of a logic vector, the rightmost in bit 0. While all are '0' or '1' it is a plain 32-bit integer.
 * Bits past the vector's length are 0, so equal words of '0' and '1' are identical.
 */
export type Word = number | Meta;

export const WORD_VALUES = 2 ** 32;

/**
 * A word with at least one other value, as four bit planes. An element's code is its position in STD_ULOGIC xor 2,
 * which makes '0' and '1' the codes 0 and 1, and gives each plane a meaning.
 */
export class Meta {
  constructor(
    /** Set for '1' and 'H', and for 'X' and 'W'. */
    readonly level: number,
    /** Set for 'U', 'X', 'Z', 'W' and '-'. */
    readonly unknown: number,
    /** Set for 'Z', 'W', 'L' and 'H'. */
    readonly weak: number,
    /** Set for '-'. */
    readonly ignored: number,
  ) {}

  /** The bits at which the elements differ. */
  difference(other: Meta): number {
    return (
      (this.level ^ other.level) |
      (this.unknown ^ other.unknown) |
      (this.weak ^ other.weak) |
      (this.ignored ^ other.ignored)
    );
  }
}

/** One 'U' or 'X' among '0's, as each gate of a netlist drives at first. By the bit, from the left. */
const LONE_UNKNOWNS = Array.from({ length: 64 }, (_, i) => {
  const bit = 1 << (31 - (i >> 1));
  return new Meta(i & 1 ? bit : 0, bit, 0, 0);
});

export function word(level: number, unknown: number, weak: number, ignored: number): Word {
  if ((unknown | weak) === 0) return level;
  const isLone = (weak | ignored | (unknown & (unknown - 1)) | (level & ~unknown)) === 0;
  return isLone
    ? LONE_UNKNOWNS[2 * Math.clz32(unknown) + (level === 0 ? 0 : 1)]
    : new Meta(level, unknown, weak, ignored);
}

export function planes(value: Word): Meta {
  return typeof value === 'number' ? new Meta(value, 0, 0, 0) : value;
}

/** The lowest `width` bits, for a width of 0 to 32 or more. */
export function maskOf(width: number): number {
  return width >= 32 ? -1 : ~(-1 << width);
}

export function codeAt(value: Word, bit: number): number {
  if (typeof value === 'number') return (value >> bit) & 1;
  return (
    ((value.level >> bit) & 1) |
    (((value.unknown >> bit) & 1) << 1) |
    (((value.weak >> bit) & 1) << 2) |
    (((value.ignored >> bit) & 1) << 3)
  );
}

/** The element with the given code at each bit of the mask. */
export function spread(code: number, mask: number): Word {
  if (code < 2) return -code & mask;
  return word(-(code & 1) & mask, -((code >> 1) & 1) & mask, -((code >> 2) & 1) & mask, -(code >> 3) & mask);
}

/** `b` at the bits of the mask, and `a` elsewhere. */
export function merge(a: Word, b: Word, mask: number): Word {
  if (typeof a === 'number' && typeof b === 'number') return a ^ ((a ^ b) & mask);
  if (typeof b === 'number') {
    const { level, unknown, weak, ignored } = a as Meta;
    return word(level ^ ((level ^ b) & mask), unknown & ~mask, weak & ~mask, ignored & ~mask);
  }
  if (typeof a === 'number') return word(a ^ ((a ^ b.level) & mask), b.unknown & mask, b.weak & mask, b.ignored & mask);
  return mergePlanes(a, b, mask);
}

function mergePlanes(a: Meta, b: Meta, mask: number): Word {
  return word(
    a.level ^ ((a.level ^ b.level) & mask),
    a.unknown ^ ((a.unknown ^ b.unknown) & mask),
    a.weak ^ ((a.weak ^ b.weak) & mask),
    a.ignored ^ ((a.ignored ^ b.ignored) & mask),
  );
}

/** Moves the elements from bit `from` on to bit `to`, and keeps those that land in the mask. */
export function move(value: Word, from: number, to: number, mask: number): Word {
  if (typeof value === 'number') return ((value >>> from) << to) & mask;
  return word(
    ((value.level >>> from) << to) & mask,
    ((value.unknown >>> from) << to) & mask,
    ((value.weak >>> from) << to) & mask,
    ((value.ignored >>> from) << to) & mask,
  );
}

/** The bits at which the elements differ. */
export function difference(a: Word, b: Word): number {
  if (typeof a === 'number' && typeof b === 'number') return a ^ b;
  if (typeof a === 'number') return (a ^ (b as Meta).level) | (b as Meta).unknown | (b as Meta).weak;
  return typeof b === 'number' ? (a.level ^ b) | a.unknown | a.weak : a.difference(b);
}
