import { FAILED, type Property, type Sequence, type Terms, type Test } from './terms';
import { scan, Skipped, textOf, type Tokens } from './tokens';

/** Gives meaning to the VHDL inside PSL. */
export interface Leaves {
  /** Nothing if it is no condition of VHDL. */
  test(tokens: Tokens): Test | undefined;
  integer(tokens: Tokens): number;
  /** Notes the operand of `@`. `last` is set where it ends the property, and so clocks all of it. */
  clock(tokens: Tokens, last: boolean): void;
  /** Gives what `parse` gives, and wakes the directive between its cycles for the signals that it met. */
  watching(parse: () => Test): Test;
}

type Operand =
  | { readonly kind: 'test'; readonly test: Test }
  | { readonly kind: 'sequence'; readonly sequence: Sequence }
  | { readonly kind: 'property'; readonly property: Property };

/** From the loosest to the tightest. */
const LEVELS = [
  'always never',
  '-> <->',
  '|-> |=>',
  'until until_ before before_',
  'next next_a next_e next_event next_event_a next_event_e eventually',
  'abort async_abort sync_abort',
  ';',
  ':',
  '|',
  '&',
  'within',
  '[ @ !',
  'and or',
];
const LEVEL_OF = new Map(LEVELS.flatMap((keys, level) => keys.split(' ').map((key) => [key, level] as const)));
const isPrefix = (key: string): boolean => /^(?:always|never|eventually|next(?:_event)?(?:_[ae])?)$/.test(key);

/** Reads PSL's simple subset, in which time moves from left to right, and builds its terms. */
export class Parser {
  private at = 0;

  constructor(
    private readonly tokens: Tokens,
    private readonly terms: Terms,
    private readonly leaves: Leaves,
  ) {}

  property(): Property {
    return this.toProperty(this.whole());
  }

  sequence(): Sequence {
    return this.toSequence(this.whole());
  }

  private whole(): Operand {
    const operand = this.operand(0);
    return this.at < this.tokens.length ? this.refuse() : operand;
  }

  private get key(): string {
    return this.tokens.at(this.at)?.key ?? '';
  }

  private accept(key: string): boolean {
    if (this.key !== key) return false;
    this.at++;
    return true;
  }

  private refuse(tokens = this.tokens.slice(this.at, this.at + 1)): never {
    throw new Skipped(`'${textOf(tokens)}' is not understood there`);
  }

  /** With the operators from a level up. */
  private operand(level: number): Operand {
    let left = this.primary();
    for (let key = this.key; (LEVEL_OF.get(key) ?? -1) >= level && !isPrefix(key); key = this.key) {
      this.at++;
      left = this.infix(left, key, LEVEL_OF.get(key) ?? 0);
    }
    return left;
  }

  private primary(): Operand {
    const { key, tokens } = this;
    if (isPrefix(key)) {
      this.at++;
      return { kind: 'property', property: this.prefix(key, LEVEL_OF.get(key) ?? 0) };
    }
    if (key === '[') return { kind: 'test', test: () => true };
    if (key === '{') return { kind: 'sequence', sequence: this.toSequence(this.group()) };
    const end = this.endOfVhdl();
    const isGroup = (open: number): boolean => tokens[open]?.key === '(' && scan(tokens, open + 1) === end - 1;
    if (isGroup(this.at)) return this.group();
    const run = tokens.slice(this.at, end);
    const test = this.leaves.test(run);
    if (test) {
      this.at = end;
      return { kind: 'test', test };
    }
    if (!isGroup(this.at + 1) || !this.accept('not')) this.refuse(run);
    const negated = this.toTest(this.group());
    return { kind: 'test', test: () => !negated() };
  }

  private group(): Operand {
    const close = scan(this.tokens, ++this.at);
    const operand = this.operand(0);
    if (this.at !== close) this.refuse();
    this.at++;
    return operand;
  }

  /** An operator of PSL ends an expression only after an operand, since most are not reserved in VHDL. */
  private endOfVhdl(): number {
    const { tokens } = this;
    return scan(tokens, this.at, (at) => {
      const { key } = tokens[at];
      if (at === this.at || !LEVEL_OF.has(key)) return false;
      const before = tokens[at - 1];
      if (key === '&') return ['&', '{'].includes(tokens[at + 1]?.key);
      return before.key === ')' || (before.kind !== 'delimiter' && before.kind !== 'keyword');
    });
  }

  /** After `[` and any mark of repetition. */
  private range(usual: readonly [number, number]): readonly [number, number] {
    const bound = (): number => {
      const start = this.at;
      this.at = scan(this.tokens, start, (at) => this.tokens[at].key === 'to');
      const tokens = this.tokens.slice(start, this.at);
      return textOf(tokens).toLowerCase() === 'inf' ? Infinity : this.leaves.integer(tokens);
    };
    if (this.accept(']')) return usual;
    const low = bound();
    const high = this.accept('to') ? bound() : low;
    if (low < 0 || high < low || !this.accept(']')) throw new Skipped('it has a range that is negative or empty');
    return [low, high];
  }

  private prefix(key: string, level: number): Property {
    const { terms } = this;
    const strong = this.accept('!');
    if (key === 'always')
      return terms.implication(terms.sometime(terms.anyCycle), this.toProperty(this.operand(level)));
    if (key === 'never') return terms.implication(terms.sometime(this.toSequence(this.operand(level))), FAILED);
    if (key === 'eventually') return terms.matching([terms.sometime(this.toSequence(this.operand(level)))], true);
    const event = key.startsWith('next_event') ? this.toTest(this.group()) : undefined;
    const counted = this.accept('[');
    const [low, high] = counted ? this.range([1, 1]) : [1, 1];
    const operand = (counted || event) && this.key === '(' ? this.group() : this.operand(level);
    const cycles = (from: number): Sequence =>
      event ? terms.goto(event, from, high) : terms.repetition(terms.anyCycle, from + 1, high + 1);
    if (key.endsWith('_e')) return terms.matching([terms.fusion(cycles(low), this.toSequence(operand))], strong);
    return this.reaching(terms.implication(cycles(low), this.toProperty(operand)), strong && cycles(high));
  }

  /** The strong form of an operator also needs its end to come. */
  private reaching(property: Property, end: Sequence | false): Property {
    return end ? this.terms.conjunction(property, this.terms.matching([end], true)) : property;
  }

  private infix(left: Operand, key: string, level: number): Operand {
    const { terms } = this;
    const property = (property: Property): Operand => ({ kind: 'property', property });
    switch (key) {
      case '@': {
        const start = this.at;
        this.at = this.endOfVhdl();
        const last = this.tokens.slice(this.at).every((token) => token.key === ')');
        this.leaves.clock(this.tokens.slice(start, this.at), last);
        return left;
      }
      case '!':
        return property(terms.matching([this.toSequence(left)], true));
      case '->':
      case '<->':
        return this.logical(left, key, this.operand(level));
      case 'and':
      case 'or':
        return this.logical(left, key, this.operand(level + 1));
      case '|->':
      case '|=>': {
        const cause =
          key === '|->' ? this.toSequence(left) : terms.concatenation(this.toSequence(left), terms.anyCycle);
        return property(terms.implication(cause, this.toProperty(this.operand(level))));
      }
    }
    if (/^(?:until|before)/.test(key)) return property(this.bounding(left, key, level));
    if (!key.endsWith('abort')) return { kind: 'sequence', sequence: this.sequential(left, key, level) };
    const parse = (): Test => this.toTest(this.operand(level + 1));
    const asynchronous = key !== 'sync_abort';
    return property(
      terms.aborting(asynchronous ? this.leaves.watching(parse) : parse(), asynchronous)(this.toProperty(left)),
    );
  }

  private logical(left: Operand, key: string, right: Operand): Operand {
    const { terms } = this;
    if (key === 'or' && left.kind !== 'test') [left, right] = [right, left];
    if (key === 'and' && (left.kind !== 'test' || right.kind !== 'test'))
      return { kind: 'property', property: terms.conjunction(this.toProperty(left), this.toProperty(right)) };
    const a = this.toTest(left);
    const applies = key === 'or' ? (): boolean => !a() : a;
    if (right.kind !== 'test' && key !== '<->')
      return { kind: 'property', property: terms.implication(terms.cycle(applies), this.toProperty(right)) };
    const b = this.toTest(right);
    if (key === '<->') return { kind: 'test', test: () => a() === b() };
    return { kind: 'test', test: key === 'and' ? (): boolean => a() && b() : (): boolean => !applies() || b() };
  }

  private bounding(left: Operand, key: string, level: number): Property {
    const { terms } = this;
    const strong = this.accept('!');
    const inclusive = key.endsWith('_') || this.accept('_');
    const end = this.toTest(this.operand(level));
    if (key.startsWith('until')) {
      const cycles = inclusive ? terms.concatenation(terms.without(end), terms.anyCycle) : terms.without(end);
      return this.reaching(terms.implication(cycles, this.toProperty(left)), strong && terms.goto(end));
    }
    const first = this.toTest(left);
    const neither = terms.without(() => first() || end());
    return terms.matching(
      [
        terms.concatenation(
          neither,
          terms.cycle(() => first() && (inclusive || !end())),
        ),
      ],
      strong,
    );
  }

  private sequential(left: Operand, key: string, level: number): Sequence {
    const { terms } = this;
    if (key === '[') return this.repeated(left);
    const sameLength = key === '&' && this.accept('&');
    const [a, b] = [this.toSequence(left), this.toSequence(this.operand(level + 1))];
    const padded = (sequence: Sequence): Sequence => terms.concatenation(sequence, terms.repetition(terms.anyCycle));
    if (key === ';') return terms.concatenation(a, b);
    if (key === ':') return terms.fusion(a, b);
    if (key === '|') return terms.either(a, b);
    if (key === 'within') return terms.both(terms.sometime(padded(a)), b);
    return sameLength ? terms.both(a, b) : terms.either(terms.both(padded(a), b), terms.both(a, padded(b)));
  }

  private repeated(operand: Operand): Sequence {
    const { terms } = this;
    if (this.accept('*')) return terms.repetition(this.toSequence(operand), ...this.range([0, Infinity]));
    if (this.accept('+')) return terms.repetition(this.toSequence(operand), ...this.range([1, Infinity]));
    const test = this.toTest(operand);
    if (this.accept('->')) return terms.goto(test, ...this.range([1, 1]));
    if (!this.accept('=')) this.refuse();
    return terms.concatenation(terms.goto(test, ...this.range([1, 1])), terms.without(test));
  }

  private toTest(operand: Operand): Test {
    if (operand.kind !== 'test') throw new Skipped(`it has a ${operand.kind} where PSL's simple subset has a Boolean`);
    return operand.test;
  }

  private toSequence(operand: Operand): Sequence {
    if (operand.kind === 'property') throw new Skipped("it has a property where PSL's simple subset has a sequence");
    return operand.kind === 'sequence' ? operand.sequence : this.terms.cycle(operand.test);
  }

  private toProperty(operand: Operand): Property {
    return operand.kind === 'property' ? operand.property : this.terms.matching([this.toSequence(operand)], false);
  }
}
