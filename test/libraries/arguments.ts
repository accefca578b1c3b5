import type { Random } from './random';
import type { Parameter, Signature } from './signatures';

/** How one actual is made: written into the call, or read into a variable before each call. */
export type Actual = { literal: string } | { subtype: string; value: () => string };

/** The number of literals of each enumeration type that is passed by position. */
export const ENUMERATIONS: Record<string, number> = {
  boolean: 2,
  side: 2,
  strength: 10,
  fixed_round_style_type: 2,
  fixed_overflow_style_type: 2,
  round_type: 4,
};

const INTEGER_HIGH = 2 ** 31 - 1;
const LENGTHS = [1, 2, 3, 4, 5, 7, 8, 8, 12, 16, 29, 30, 31, 32, 33, 40, 53, 64, 65, 70];
const FLOAT_SIZES = [
  [8, 23],
  [4, 5],
  [5, 10],
  [4, 5],
];

/** Chooses the arguments of one call site, within what the subprogram allows. */
export class Arguments {
  /** Of the first vector, for operands that must be alike. */
  private length: number;
  private high: number;
  private floatSize: number[];

  constructor(
    private random: Random,
    private unit: string,
    private signature: Signature,
    /** Added to bounds, so that they are known only at run time. */
    private offset: string,
  ) {
    this.floatSize = random.pick(FLOAT_SIZES);
    this.high = random.between(this.convertsInteger ? 0 : -3, 8);
    this.length = this.anyLength();
  }

  actual({ name, type }: Parameter): Actual {
    const { random } = this;
    const variable = (value: () => string | number, subtype = type) => ({ subtype, value: () => String(value()) });
    // The reference rounds these wrongly next to the least exponent.
    if (name === 'denormalize' && /reciprocal|to_float/.test(this.signature.name)) return { literal: 'true' };
    // The reference rounds an exact quotient upwards.
    if (type === 'round_type' && /^(divide|reciprocal)/.test(this.signature.name)) {
      return variable(() => random.pick('03'));
    }
    if (type in ENUMERATIONS) return variable(() => random.between(0, ENUMERATIONS[type] - 1));
    switch (type) {
      case 'bit':
        return variable(() => random.pick('01'));
      case 'ux01':
        return variable(() => random.pick('UX0101'));
      case 'std_ulogic':
      case 'std_logic':
        return variable(() => random.pick(/^(sign|sticky)$/.test(name) ? '01' : '010101UXZWLH-'));
      case 'character':
        return variable(() => random.pick('+-*/1rRmMaAnNX'));
      case 'real':
        return variable(() => this.real());
      case 'time':
        return { literal: name === 'unit' ? random.pick(['fs', 'ps', 'ns', 'us']) : `${random.between(0, 99999)} ps` };
      case 'complex':
        return variable(() => `${this.real()} ${this.real()}`);
      case 'complex_polar':
        return variable(() => `${random.between(0, 40)} -3 ${random.between(-25, 25)} -3`);
      case 'integer':
      case 'natural':
      case 'positive':
      case 'width': {
        const size = this.size(name);
        if (size !== undefined) return { literal: String(size) };
        const value = () => this.integer(name, type) || Number(this.avoidsZero(name));
        // A literal takes other paths through the compiler. The least integer has none.
        const literal = random.oneIn(3) && !name.startsWith('seed');
        return literal ? { literal: String(Math.max(value(), -INTEGER_HIGH)) } : variable(value);
      }
      case 'line':
      case 'string':
        return variable(() => this.text(), 'line');
      case 'vitalresultmaptype':
      case 'vitalresultzmaptype':
        return { literal: `"${random.text(type.includes('z') ? 5 : 4, 'UX01ZLH')}"` };
      case 'vitaldelaytype':
      case 'vitaldelaytype01':
      case 'vitaldelaytype01z':
        return { literal: delay(random, type) };
      default:
        return this.vector(name, type);
    }
  }

  private get convertsInteger() {
    return this.signature.parameters.some(({ name, type }) => /^(arg|l|r)$/.test(name) && /natural|integer/.test(type));
  }

  private get alike() {
    const operators =
      /^("(and|or|nand|nor|xor|xnor)"|to_.fix(ed)?|to_float|bitstoreal|from_.*|.?read|add_carry|break_number|normalize)$/;
    const [first] = this.signature.parameters;
    if (this.signature.name === '"rem"' && first.type === 'natural') return true;
    return operators.test(this.signature.name) || !this.random.oneIn(2);
  }

  /** The reference can fail on an index when it divides by zero, and keeps the bounds of a signed shifted by zero. */
  private avoidsZero(name: string) {
    if (/^(shift_right|"s[lr]a")$/.test(this.signature.name)) return name === 'count';
    return name === 'r' && this.unit.startsWith('numeric') && /^"(\/|rem|mod)"$/.test(this.signature.name);
  }

  private anyLength() {
    const { random, unit, signature } = this;
    if (signature.name === 'bitstoreal') return 64;
    if (unit === 'float_pkg') return 1 + this.floatSize[0] + this.floatSize[1];
    if (unit === 'fixed_pkg') return random.between(1, 14);
    // Synopsys' reads need whole digits, where ours also take what VHDL-2008 does.
    if (unit === 'std_logic_textio') return random.pick([12, 24, 36]);
    if (unit === 'vital_primitives') return random.between(1, 4);
    // The reference fails on adding a bit to a null vector, on its remainder, rotation and on its text.
    const addsBit =
      /[-+]/.test(signature.name) && signature.parameters.some(({ type }) => /^(bit|std_ulogic)$/.test(type));
    if (/^numeric|1164/.test(unit) && !addsBit && !/rem|"ro|read|write|string/.test(signature.name) && random.oneIn(15))
      return 0;
    return random.pick(LENGTHS.filter((length) => !signature.name.endsWith('_integer') || (length > 1 && length < 32)));
  }

  private vector(name: string, type: string): Actual {
    const { random, offset } = this;
    const alike = this.alike;
    let length = alike ? this.length : this.anyLength();
    let value = () =>
      type === 'bit_vector' || /bit|c_textio/.test(this.unit) ? random.bits(length) : random.logic(length);
    let low = random.pick([0, 0, 0, 3]);
    let ascending = random.oneIn(4);
    if (/\d$/.test(type)) return { subtype: type, value: () => random.logic(Number(type.at(-1))) };
    if (name === 'n' || name === 'count') length = name === 'n' ? 3 : random.between(1, 5);
    if (name === 'dselect') length = 2;
    if (name === 'fract' || name === 'expon') [length, low, ascending] = [this.partLength(name), 0, false];
    if (this.signature.name === 'normalize') value = () => random.bits(length);
    if (name === 'fract' && type === 'ufixed') low = 1 - length;
    else if (type.endsWith('fixed')) {
      low = (alike ? this.high : random.between(this.convertsInteger ? 0 : -3, 8)) - length + 1;
      ascending = false;
    } else if (type === 'float') {
      const [exponent, fraction] = alike ? this.floatSize : random.pick(FLOAT_SIZES);
      [length, low, ascending] = [1 + exponent + fraction, -fraction, false];
      value = () => this.float(exponent, fraction);
    }
    if (this.avoidsZero(name)) {
      const any = value;
      value = () => any().replace(/^([0L]*)[0L]$/, (_, zeros: string) => `${zeros}1`);
    }
    const high = `${low + length - 1}${offset}`;
    return { subtype: `${type}(${ascending ? `${low} to ${high}` : `${high} downto ${low}`})`, value };
  }

  private partLength(name: string) {
    const [exponent, fraction] = this.floatSize;
    return name === 'expon' ? exponent : fraction + (this.signature.name === 'normalize' ? 4 : 1);
  }

  private float(exponentWidth: number, fractionWidth: number) {
    const { random } = this;
    const { name } = this.signature;
    const takesUnknowns =
      !this.offset && /^("(\W|[<>/]=|\w+)"|is|to_[ux0]|class|find|std|add|sub|mul)/.test(name) && name !== '"/"';
    if (random.oneIn(20) && takesUnknowns) return random.text(1 + exponentWidth + fractionWidth, '01X');
    const middle = (2 ** (exponentWidth - 1) + random.between(-4, 4)).toString(2).padStart(exponentWidth, '0');
    // With check_error off, the reference still makes infinities of some numbers with the greatest exponent.
    const extreme = random.bits(exponentWidth).replace(/^1+$/, (ones) => (this.offset ? middle : ones));
    if (name === 'to_integer') return random.pick('01') + middle + random.bits(fractionWidth);
    return (
      random.pick('01') +
      (random.oneIn(3) && !/reciprocal|scalb|p2|break/.test(name) ? extreme : middle) +
      random.bits(fractionWidth)
    );
  }

  /** The parameters that decide the shape of a result. */
  private size(name: string) {
    const { random } = this;
    const alike = this.signature.parameters.some(({ type }) => /vector|string/.test(type));
    switch (name) {
      case 'size':
      case 'new_size':
        return this.anyLength();
      case 'left_index':
        // The reference fails on converting an integer to a pure fraction.
        return (this.high = alike ? this.high : random.between(this.convertsInteger ? 0 : -3, 8));
      case 'right_index':
        return this.high + 1 - (alike ? this.length : random.between(1, 14));
      case 'width':
        return this.length;
      case 'exponent_width':
        return this.floatSize[0];
      case 'fraction_width':
        return this.floatSize[1];
      case 'guard':
      case 'nguard':
        return 3;
      case 'guard_bits':
      case 'fraction':
      case 'digits':
        return random.between(0, 4);
      default:
        return undefined;
    }
  }

  private integer(name: string, type: string) {
    const { random } = this;
    // Synopsys' packages and the reference float_pkg overflow on the least integer.
    const lowest = /^(std_logic|float)/.test(this.unit) ? -INTEGER_HIGH : -INTEGER_HIGH - 1;
    const least = type === 'integer' ? lowest : Number(type === 'positive');
    // The reference fails on the remainder of a natural that is longer than the divisor.
    if (this.signature.name === '"rem"' && name === 'l' && type === 'natural') {
      return random.between(0, 2 ** Math.min(this.length, 30) - 1);
    }
    const shift = /^"(s[lr][la]|ro[lr])"$/.test(this.signature.name);
    if (name === 'n') return random.between(-3, 3);
    const small = shift || /^(count|field|.*2)$/.test(name);
    const limit = small ? random.pick([3, 9, 70]) : random.pick([1, 9, 9, 300, 70000, INTEGER_HIGH]);
    if (!small && random.oneIn(20)) return random.pick([least, INTEGER_HIGH]);
    return random.between(Math.max(least, -limit), limit);
  }

  /** A significand and a power of two, which both simulators read exactly. */
  private real() {
    const { random } = this;
    if (random.oneIn(4)) return `${random.between(-4, 4)} ${random.between(-1, 0)}`;
    // A real too great for a small float becomes NaN in the reference, and infinity in ours.
    const greatest = this.unit === 'fixed_pkg' ? 10 : 4;
    return `${random.pick([-1, 1]) * random.between(2 ** 26, 2 ** 28)} ${random.between(-4, greatest) - 28}`;
  }

  /** Mostly digits that fit the value to be read. */
  private text() {
    const { random, unit, signature } = this;
    const radix = /^(?:from_)?([oh]?)(?:read|string)$/.exec(signature.name)?.[1];
    if (radix === undefined) return random.text(random.between(0, 3), 'ab');
    const [bits, digits] = { o: [3, '01234567'] as const, h: [4, '0123456789abcDEF'] as const }[radix] ?? [1, '01'];
    if (unit === 'fixed_pkg') {
      const whole = random.text(Math.max(Math.floor(this.high / bits) + 1, bits === 1 ? 0 : 1), digits);
      return `${whole}.${random.text(Math.max(Math.ceil((this.length - this.high - 1) / bits), 0), digits)}`;
    }
    // GHDL ends the run when a read of bits without `good` fails.
    const mayFail = !/float|bit|textio/.test(unit);
    const text = random.text(Math.ceil(this.length / bits), mayFail && random.oneIn(5) ? `${digits}XZ_` : digits);
    const fitting = mayFail || this.length % bits === 0 ? text : `0${text.slice(1)}`;
    return random.pick(['', ' ']) + fitting + (signature.result ? '' : random.pick(['', ' rest']));
  }
}

/** A literal of a VITAL delay type. */
function delay(random: Random, type: string) {
  const count = { '01': 2, '01z': 6, '01zx': 12 }[/01z?x?$/.exec(type)?.[0] ?? ''] ?? 1;
  return `${type}'(${Array.from({ length: count }, () => `${random.between(1, 9)} ns`).join(', ')})`;
}
