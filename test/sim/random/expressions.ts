import type { Random } from '../../libraries/random';
import { converted, KINDS, literalOf, randomWidth, rangeOf, times, type Kind, type Vector } from './vectors';

/** An integer expression, and what its value is sure to lie between. */
export interface Whole {
  readonly text: string;
  readonly low: number;
  readonly high: number;
}

export interface Callee {
  readonly name: string;
  readonly parameters: readonly Vector[];
  readonly result: Vector;
}

export interface Environment {
  readonly vectors: readonly Vector[];
  readonly integers?: readonly Whole[];
  readonly functions?: readonly Callee[];
  /** Names whose value is 0, which a compiler cannot know: they make bounds and lengths dynamic. */
  readonly zeros?: readonly string[];
}

const LOGICAL = ['and', 'or', 'xor', 'nand', 'nor', 'xnor'];
const RELATIONS = ['=', '/=', '<', '<=', '>', '>='];
const NUMBERS = ['unsigned', 'signed'] as const;
const HIGHEST = 2 ** 31 - 1;
const LITERALS = [0, 1, 1, 2, 3, 4, 7, 8, 31, 32, 33, 255, 256, 46340, 65535, 2 ** 30, HIGHEST - 1, HIGHEST];

type Maker<T> = (() => T) | false;

/** Writes expressions that are legal, and that fail no check whatever values the objects have. */
export class Expressions {
  constructor(
    private readonly random: Random,
    private readonly environment: Environment,
  ) {}

  /** Nothing, or the addition of a hidden zero. */
  hidden() {
    const { zeros } = this.environment;
    return zeros && this.random.oneIn(4) ? ` + ${this.random.pick(zeros)}` : '';
  }

  element({ name, low, width }: Vector, depth: number) {
    const offset = this.random.oneIn(2) ? this.random.between(0, width - 1) : this.below(width, depth);
    return `${name()}(${low} + ${offset})`;
  }

  slice(vector: Vector, width: number, depth: number) {
    const { random } = this;
    const room = vector.width - width;
    if (room === 0 && !random.oneIn(4)) return vector.name();
    const moves = depth > 0 && random.oneIn(3);
    const shift = moves ? ` + ${this.below(room + 1, depth)}` : '';
    const layout = { ...vector, low: vector.low + (moves ? 0 : random.between(0, room)), width };
    return `${vector.name()}(${rangeOf(layout, shift, shift + this.hidden())})`;
  }

  /** From 0 to `limit - 1`. */
  below(limit: number, depth: number) {
    const { text, low, high } = this.integer(depth - 1);
    return low >= 0 && high < limit ? text : `(${text} mod ${limit})`;
  }

  vector(kind: Kind, width: number, depth: number): string {
    const { random } = this;
    if (depth <= 0) return this.leaf(kind, width, depth);
    const same = () => this.vector(kind, width, depth - 1);
    const bit = () => this.scalar(kind, depth - 1);
    const other = random.pick(KINDS);
    const callees = this.environment.functions?.filter(({ result }) => result.width >= width && width > 0) ?? [];
    return this.oneOf<string>([
      () => this.leaf(kind, width, depth),
      () => converted(this.vector(other, width, depth - 1), other, kind),
      () => `(${same()} ${random.pick(LOGICAL)} ${same()})`,
      () => `(not ${same()})`,
      () => `(${(random.oneIn(2) ? [same(), bit()] : [bit(), same()]).join(` ${random.pick(LOGICAL)} `)})`,
      width > 0 && (() => this.concatenation(kind, width, depth)),
      width > 0 && (() => this.aggregate(kind, width, depth)),
      width > 0 && (() => this.shift(kind, width, depth)),
      ...times(4, () => (kind === 'signed' || kind === 'unsigned') && (() => this.arithmetic(kind, width, depth))),
      callees.length > 0 && (() => this.call(random.pick(callees), kind, width, depth)),
      kind === 'std_logic_vector' && (() => `std_logic_vector'(${random.pick(['to_x01', 'to_ux01'])}(${same()}))`),
    ]);
  }

  /** An element of a vector of that kind. */
  scalar(kind: Kind, depth: number): string {
    const { random } = this;
    const isBit = kind === 'bit_vector';
    const type = isBit ? 'bit' : 'std_ulogic';
    const objects = this.environment.vectors.filter((each) => each.width > 0 && (each.kind === 'bit_vector') === isBit);
    const literal = () =>
      isBit ? `same(bit'('${random.pick('01')}'))` : `${type}'('${random.pick(random.oneIn(3) ? 'UXZWLH' : '01')}')`;
    const element = objects.length > 0 && (() => this.element(random.pick(objects), depth));
    if (depth <= 0) return this.oneOf([literal, element, element, element]);
    const same = () => this.scalar(kind, depth - 1);
    const width = randomWidth(random) || 1;
    const row = () => this.vector(isBit ? kind : 'std_logic_vector', width, depth - 1);
    return this.oneOf([
      element,
      () => `(${same()} ${random.pick(LOGICAL)} ${same()})`,
      () => `(not ${same()})`,
      () => `(${random.pick(LOGICAL)} ${row()})`,
      () => `(${row()} ${random.pick(['?=', '?/='])} ${row()})`,
      () => `${type}'val(${this.below(isBit ? 2 : 8, depth)})`,
      () =>
        isBit ? `to_bit(${this.scalar('signed', depth - 1)})` : `to_stdulogic(${this.scalar('bit_vector', depth - 1)})`,
    ]);
  }

  boolean(depth: number): string {
    const { random } = this;
    const kind = random.pick(KINDS);
    const relation = (left: string, right: string) => `(${left} ${random.pick(RELATIONS)} ${right})`;
    const width = randomWidth(random);
    const row = (size = width) => this.vector(kind, size, depth - 1);
    return this.oneOf([
      () => relation(row(), row(random.oneIn(3) ? randomWidth(random) : width)),
      () => relation(this.integer(depth - 1).text, this.integer(depth - 1).text),
      () => relation(this.scalar(kind, depth - 1), this.scalar(kind, depth - 1)),
      kind.endsWith('signed') && (() => relation(row(), this.operand(kind, depth))),
      () => `(?? ${this.scalar(kind, depth - 1)})`,
      kind !== 'bit_vector' && (() => `is_x(${row()})`),
      depth > 0 && (() => `(${this.boolean(depth - 1)} ${random.pick(LOGICAL)} ${this.boolean(depth - 1)})`),
      depth > 0 && (() => `(not ${this.boolean(depth - 1)})`),
    ]);
  }

  integer(depth: number): Whole {
    const { random } = this;
    const { integers = [] } = this.environment;
    const literal = () => {
      const value = random.pick(LITERALS) * random.pick([1, 1, -1]) + 0;
      return { text: `integer'(${value})`, low: value, high: value };
    };
    const object = integers.length > 0 && (() => random.pick(integers));
    const number = (): Whole => {
      const kind = random.pick(NUMBERS);
      const width = random.pick([1, 2, 3, 3, 5, 8, 15, 16, 30, kind === 'signed' ? 32 : 31]);
      const low = kind === 'signed' ? -(2 ** (width - 1)) : 0;
      return { text: `to_integer(${this.vector(kind, width, depth - 1)})`, low, high: low + 2 ** width - 1 };
    };
    if (depth <= 0) return this.oneOf([literal, object, object, number]);
    return this.oneOf([
      object,
      number,
      () => ({ text: `integer'(boolean'pos(${this.boolean(depth - 1)}))`, low: 0, high: 1 }),
      () => ({ text: `integer'(std_ulogic'pos(${this.scalar('signed', depth - 1)}))`, low: 0, high: 8 }),
      ...times(4, () => () => this.operation(this.integer(depth - 1), this.integer(depth - 1))),
    ]);
  }

  private operation(a: Whole, b: Whole): Whole {
    const between = (text: string, ...values: number[]) => ({
      text: `(${text})`,
      low: Math.min(...values),
      high: Math.max(...values),
    });
    const size = Math.max(-a.low, a.high);
    const divisor = b.low > 0 || b.high < -1 ? b : between(`${b.text} mod 9 + 1`, 1, 9);
    const most = Math.max(-divisor.low, divisor.high);
    const candidates = [
      between(`${a.text} + ${b.text}`, a.low + b.low, a.high + b.high),
      between(`${a.text} - ${b.text}`, a.low - b.high, a.high - b.low),
      between(`${a.text} * ${b.text}`, a.low * b.low, a.low * b.high, a.high * b.low, a.high * b.high),
      between(`${a.text} / ${divisor.text}`, ...(divisor.low > 0 ? [0, a.low, a.high] : [-size, size])),
      between(`${a.text} mod ${divisor.text}`, 0, divisor.low > 0 ? most - 1 : 1 - most),
      between(`${a.text} rem ${divisor.text}`, a.low < 0 ? 1 - most : 0, most - 1),
      between(`-${a.text}`, -a.low, -a.high),
      between(`abs ${a.text}`, 0, size),
      between(`${a.text} ** 2`, 0, size * size),
      between(`integer'(2) ** (${a.text} mod 31)`, 1, 2 ** 30),
      between(`${this.random.pick(['minimum', 'maximum'])}(${a.text}, ${b.text})`, a.low, a.high, b.low, b.high),
    ];
    return this.random.pick(candidates.filter(({ low, high }) => low >= -HIGHEST - 1 && high <= HIGHEST));
  }

  private oneOf<T>(makers: readonly Maker<T>[]) {
    return this.random.pick(makers.filter((make) => make !== false))();
  }

  private leaf(kind: Kind, width: number, depth: number) {
    const { random } = this;
    const wide = this.environment.vectors.filter((each) => each.width >= width);
    if (wide.length === 0 || random.oneIn(8)) return `${kind}'(${literalOf(random, { kind, width })})`;
    const exact = wide.filter((each) => each.width === width);
    const vector = random.pick(exact.length > 0 && random.oneIn(2) ? exact : wide);
    return converted(this.slice(vector, width, depth), vector.kind, kind);
  }

  /** Widths that add up to the given one. */
  private split(width: number) {
    const widths: number[] = [];
    for (let left = width; left > 0; left -= widths[widths.length - 1]) {
      widths.push(widths.length === 3 ? left : this.random.oneIn(3) ? 1 : this.random.between(0, left));
    }
    return widths;
  }

  private concatenation(kind: Kind, width: number, depth: number) {
    const widths = this.split(width);
    if (widths.length === 1) return `${kind}'(${this.vector(kind, 0, 0)} & ${this.vector(kind, width, depth - 1)})`;
    const part = (size: number) => (size === 1 ? this.scalar(kind, depth - 1) : this.vector(kind, size, depth - 1));
    return `${kind}'(${widths.map(part).join(' & ')})`;
  }

  private aggregate(kind: Kind, width: number, depth: number) {
    const { random } = this;
    const bit = () => this.scalar(kind, depth - 1);
    if (width > 1 && width < 6) return `${kind}'(${times(width, bit).join(', ')})`;
    if (random.oneIn(2)) return `${kind}'(1 to ${width}${this.hidden()} => ${bit()})`;
    let low = 2;
    const choices = this.split(width)
      .filter((size) => size > 0)
      .map((size) => `${size === 1 ? low++ : `${low} to ${(low += size) - 1}`} => ${bit()}`);
    return `${kind}'(${(random.oneIn(2) ? choices : choices.reverse()).join(', ')})`;
  }

  private shift(kind: Kind, width: number, depth: number) {
    const { random } = this;
    const value = this.vector(kind, width, depth - 1);
    const count = this.below(random.pick([4, 32, 33, width + 2]), depth);
    if (kind.endsWith('signed') && random.oneIn(2)) {
      // In other simulators a signed number keeps its own bounds when it is shifted right by 0.
      return `resize(${random.pick(['shift', 'rotate'])}_${random.pick(['left', 'right'])}(${value}, ${count}), ${width})`;
    }
    const operator = random.pick(['sll', 'srl', 'rol', 'ror', ...(kind === 'bit_vector' ? ['sla', 'sra'] : [])]);
    return `(${value} ${operator} (${count}${random.oneIn(3) ? ' - 3' : ''}))`;
  }

  /** An integer that may stand beside a number of that kind. */
  private operand(kind: Kind, depth: number) {
    const { text, low } = this.integer(depth - 1);
    return kind === 'signed' || low >= 0 ? text : `(${text} mod ${this.random.pick([7, 1024, HIGHEST])})`;
  }

  private arithmetic(kind: 'signed' | 'unsigned', width: number, depth: number) {
    const { random } = this;
    const row = (size = width) => this.vector(kind, size, depth - 1);
    const part = random.between(1, width);
    const divisor = (size: number) => `${kind}'(${row(size - 1)} & '1')`;
    if (width === 0) return `resize(${row(randomWidth(random))}, 0)`;
    return this.oneOf([
      () => `(${row()} ${random.pick('+-')} ${row(random.oneIn(2) ? width : part)})`,
      () => `(${row(part)} ${random.pick('+-')} ${row()})`,
      () => `(${row()} ${random.pick('+-')} ${this.operand(kind, depth)})`,
      () => `resize(${row(randomWidth(random))}, ${width}${this.hidden()})`,
      () => `to_${kind}(${this.operand(kind, depth)}, ${width}${this.hidden()})`,
      part < width && (() => `(${row(part)} * ${row(width - part)})`),
      () => `(${row()} / ${divisor(part)})`,
      () => `(${row(randomWidth(random) || 1)} ${random.pick(['mod', 'rem'])} ${divisor(width)})`,
      kind === 'signed' && (() => `(${random.pick(['-', 'abs '])}${row()})`),
    ]);
  }

  private call({ name, parameters, result }: Callee, kind: Kind, width: number, depth: number) {
    const actuals = parameters.map((each) => this.vector(each.kind, each.width, depth - 2));
    const value = { ...result, name: () => `${name}(${actuals.join(', ')})` };
    return converted(this.slice(value, width, depth - 1), result.kind, kind);
  }
}
