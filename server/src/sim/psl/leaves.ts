import {
  signalsRead,
  standardTypes,
  viewpointAt,
  walkExpression,
  type AnalysedUnit,
  type Expression,
  type NamedEntity,
  type StandardTypes,
  type Type,
  type Viewpoint,
} from '../../semantics';
import type { Location, Token } from '../../syntax';
import type { Context } from '../codegen/context';
import { allBounds, compileFunction, settle } from '../codegen/evaluation';
import { compileExpression } from '../codegen/expressions';
import { isKnown } from '../codegen/operand';
import { baseOf, type Shape } from '../codegen/shape';
import { shapeOfType } from '../codegen/subtypes';
import { resolveText } from '../elaborate/text';
import { equal, type Data } from '../runtime/data';
import { toDisplay } from '../runtime/text';
import { Parser, type Leaves } from './parser';
import type { Sequence, Terms, Test } from './terms';
import { isSimpleName, listAt, Skipped, textOf, type Tokens } from './tokens';

/** A compiled expression. */
interface Reader {
  readonly shape: Shape;
  readonly read: () => Data;
}

/** A call of a built-in function of PSL. VHDL is given the text `standIn`, which has the type of its result. */
interface BuiltIn extends Reader {
  readonly standIn: string;
}

const BUILT_INS = new Set('prev stable rose fell ended isunknown countones onehot onehot0'.split(' '));

/** What the VHDL in a directive means, whichever instance it is in. */
export class Names {
  readonly std: StandardTypes;
  private readonly viewpoint: Viewpoint;
  private readonly resolved = new Map<string, { expression: Expression; offset: number } | undefined>();

  constructor(
    private readonly unit: AnalysedUnit,
    offset: number,
  ) {
    this.viewpoint = viewpointAt(unit, offset);
    this.std = standardTypes(unit);
  }

  lookUp({ key, text, start, end }: Token): NamedEntity | undefined {
    return this.viewpoint.resolveName({ kind: 'identifier', key, text, start, end }).at(0);
  }

  /** `offset` is where the text starts in the source of the expression. */
  resolve(text: string, type?: Type): { expression: Expression; offset: number } | undefined {
    const key = `${type?.name} ${text}`;
    if (!this.resolved.has(key)) {
      const expression = resolveText(this.viewpoint, this.unit.standard, 'PSL', text, type);
      this.resolved.set(key, expression && { expression, offset: expression.source.text.indexOf('\n') + 1 });
    }
    return this.resolved.get(key);
  }
}

/** The VHDL in one instance of a directive. */
export class CompiledLeaves implements Leaves {
  /** The signals that wake the directive. */
  readonly sensitivity: Expression[] = [];
  clockTokens: Tokens | undefined = undefined;
  /** They run before the simulation, and at the start and the end of each cycle of the directive. */
  readonly initially: (() => void)[] = [];
  readonly before: (() => void)[] = [];
  readonly after: (() => void)[] = [];
  private watched = false;

  constructor(
    private readonly cx: Context,
    private readonly names: Names,
    private readonly terms: Terms,
    private readonly place: Location,
    private readonly hasDefaultClock: boolean,
  ) {}

  test(tokens: Tokens): Test | undefined {
    const { boolean } = this.names.std;
    const reader = this.compile(tokens, [(text): string => text, (text): string => `??(${text})`], boolean);
    return reader && ((): boolean => reader.read() !== 0);
  }

  integer(tokens: Tokens): number {
    const { expression } = this.names.resolve(textOf(tokens), this.names.std.integer) ?? this.refuse(tokens);
    return Number(settle(this.cx, expression).constant);
  }

  clock(tokens: Tokens, last: boolean): void {
    const other = this.clockTokens && textOf(this.clockTokens).toLowerCase() !== textOf(tokens).toLowerCase();
    if (other || (this.hasDefaultClock && !last)) throw new Skipped('it has several clocks');
    this.clockTokens = tokens;
  }

  watching(parse: () => Test): Test {
    this.watched = true;
    const test = parse();
    this.watched = false;
    return test;
  }

  condition(tokens: Tokens): Test {
    const sequence = new Parser(tokens, this.terms, this).sequence();
    return () => sequence.step().length > 0;
  }

  value(tokens: Tokens, type?: Type, form = (text: string): string => text): Reader {
    return this.compile(tokens, [form], type) ?? this.refuse(tokens);
  }

  private refuse(tokens: Tokens): never {
    throw new Skipped(`'${textOf(tokens)}' is not understood there`);
  }

  /** Takes the first form of the text that has a meaning. */
  private compile(tokens: Tokens, forms: readonly ((text: string) => string)[], type?: Type): Reader | undefined {
    const { text, calls } = this.withStandIns(tokens);
    for (const form of forms) {
      const resolved = this.names.resolve(form(text), type);
      if (!resolved) continue;
      const { expression } = resolved;
      const offset = resolved.offset + form('\0').indexOf('\0');
      if (this.watched) this.sensitivity.push(...signalsRead(expression));
      const { run, shape } = compileFunction(this.cx, this.place, (cx) => {
        walkExpression(expression, (part) => {
          const found = calls.find(({ start, end }) => start <= part.start - offset && part.end - offset <= end);
          if (found)
            (cx.code.ready ??= new Map()).set(part, { shape: found.call.shape, code: cx.call(found.call.read) });
          return !found;
        });
        return compileExpression(cx, expression);
      });
      return { shape: shape.kind === 'scalar' ? baseOf(shape) : shape, read: () => run(null) };
    }
    return undefined;
  }

  private withStandIns(tokens: Tokens): { text: string; calls: { start: number; end: number; call: BuiltIn }[] } {
    const calls: { start: number; end: number; call: BuiltIn }[] = [];
    let text = '';
    let done = 0;
    for (let at = 0; at < tokens.length; at++) {
      const name = tokens[at];
      if (
        !BUILT_INS.has(name.key) ||
        !isSimpleName(tokens, at) ||
        tokens[at + 1]?.key !== '(' ||
        this.names.lookUp(name)
      )
        continue;
      const { items, end } = listAt(tokens, at + 1);
      const call = this.builtIn(name.key, items);
      text += `${textOf(tokens.slice(done, at))} `;
      const start = text.length;
      text += `(${call.standIn})`;
      calls.push({ start, end: text.length, call });
      done = end;
      at = end - 1;
    }
    return { text: text + textOf(tokens.slice(done)), calls };
  }

  private builtIn(key: string, [operand, ...more]: readonly Tokens[]): BuiltIn {
    const { boolean, integer } = this.names.std;
    if (more.length > (key === 'prev' ? 1 : 0)) throw new Skipped(`it gives ${key} a clock of its own`);
    const truth = (test: Test): BuiltIn => ({
      standIn: "boolean'(true)",
      shape: shapeOfType(this.cx, boolean),
      read: () => Number(test()),
    });
    if (key === 'ended') return truth(this.ended(new Parser(operand, this.terms, this).sequence()));
    if (key === 'rose' || key === 'fell') {
      const test = this.condition(operand);
      const was = this.history(test, 1);
      return truth(() => test() === (key === 'rose') && test() !== was());
    }
    if (key === 'prev' || key === 'stable') {
      const { shape, read } = this.value(operand);
      if (!allBounds(shape).every(isKnown)) throw new Skipped(`the bounds of the operand of ${key} are not static`);
      const was = this.history(read, more.length > 0 ? this.integer(more[0]) : 1);
      return key === 'prev'
        ? { standIn: this.withStandIns(operand).text, shape, read: was }
        : truth(() => equal(read(), was()));
    }
    const { read } = this.value(operand, undefined, (text) => `to_string(${text})`);
    const count = (pattern: RegExp): number => toDisplay(read() as number[]).match(pattern)?.length ?? 0;
    if (key === 'isunknown') return truth(() => count(/[^01LH]/g) > 0);
    if (key === 'countones')
      return { standIn: "integer'(0)", shape: shapeOfType(this.cx, integer), read: () => count(/[1H]/g) };
    return truth(() => count(/[1H]/g) === 1 || (key === 'onehot0' && count(/[1H]/g) === 0));
  }

  /** Gives the value of some cycles ago. Before the first cycle that is the initial one. */
  private history<T>(read: () => T, cycles: number): () => T {
    if (cycles < 1) throw new Skipped('it has a count that is not positive');
    const values: T[] = [];
    let oldest = 0;
    let latest: T;
    this.initially.push(() => void values.push(...Array<T>(cycles).fill(read())));
    this.before.push(() => void (latest = read()));
    this.after.push(() => {
      values[oldest] = latest;
      oldest = (oldest + 1) % cycles;
    });
    return () => values[oldest];
  }

  private ended(sequence: Sequence): Test {
    let rests: readonly Sequence[] = [];
    this.before.push(() => void (rests = [...new Set([sequence, ...rests].flatMap((rest) => rest.step()))]));
    return () => rests.some((rest) => rest.matchesEmpty);
  }
}
