import type { Expression, Label, Subtype } from '../../semantics';
import type { Location } from '../../syntax';
import type { Optimisation } from '../optimisations';
import { NO_SITE } from '../reporter';
import { BlackBox, fail, type Interruption, LimitError, RuntimeError, Unsupported } from '../runtime/errors';
import type { Compiler } from './compiler';
import type { Filling } from './filling';
import { isKnown, js, type Operand, type Test } from './operand';
import type { Outliner } from './outlining';
import type { Paths } from './paths';
import type { Scope } from './scope';
import type { Shape } from './shape';
import type { Value } from './value';
import type { VariableUses } from './variable-uses';

/** The process or subprogram whose statements are being compiled. */
export interface Routine {
  /** It is a generator. Otherwise `refusal` says why it must not wait. */
  readonly canWait: boolean;
  readonly refusal: string;
  readonly result?: Shape;
  /** The subtype of the result, where it differs from call to call and so says more than `result`. */
  readonly resultOfCall?: Subtype;
  /** Of a process: none of its drivers ever has a waveform. */
  readonly plainDrivers?: boolean;
  readonly outliner?: Outliner;
  /** Of a subprogram. */
  readonly uses?: VariableUses;
  readonly paths?: Paths;
  /** Emits a return statement. */
  readonly leave?: (cx: Context, value?: Value) => void;
  /** The loops around the statement, innermost last, with the JavaScript that leaves and repeats each. */
  readonly loops: { readonly label: Label | undefined; readonly exit: string; readonly next: string }[];
}

/** The text of one JavaScript function, and of those nested in it. */
export class Code {
  lines: string[] = [];
  names = 0;
  /** Counts the temporaries and variables that are in use. */
  locals = 0;
  /** Counts the statements of the procedures that are compiled into it. */
  inlined = 0;
  /** The statement that is being compiled. */
  site = 0;
  /** It reads or changes something that outlives a call. */
  touchesState = false;
  /** By the variable, within the loop that fills it. */
  fillings: Map<object, Filling> | undefined = undefined;
  /** Values that stand for expressions. */
  ready: Map<Expression, Value> | undefined = undefined;
}

/** `t` and `p` name what never changes, `v` a variable, and `$` a captured object. */
const FROZEN = /^(?:[tp$]?\d+|\(-\d+\)|null)$/;
const ATOM = /^(?:[tpv$]?\d+|\(-\d+\)|null)$/;

/** What a failure looks like once it is reached, if compiling shows that it is certain. */
function deferred(error: unknown): (() => never) | undefined {
  const Kind = [RuntimeError, BlackBox, Unsupported, LimitError].find((kind) => error instanceof kind);
  if (!Kind) return undefined;
  const { message, location, frames } = error as Interruption;
  return () => {
    const again = new Kind(message, location);
    again.frames.push(...frames);
    throw again;
  };
}

/** Where code is emitted, and what its names mean there. */
export class Context {
  constructor(
    readonly compiler: Compiler,
    readonly scope: Scope,
    /** Absent while elaborating: expressions are then run at once, and declarations give lasting objects. */
    private readonly target?: Code,
    readonly routine?: Routine,
  ) {}

  get isElaborating(): boolean {
    return this.target === undefined;
  }

  get code(): Code {
    if (!this.target) throw new Error('code is emitted during elaboration');
    return this.target;
  }

  optimises(name: Optimisation): boolean {
    return this.compiler.optimises(name, this.scope.builtIn);
  }

  in(scope: Scope): Context {
    return new Context(this.compiler, scope, this.target, this.routine);
  }

  /** The JavaScript for an object of ours. */
  ref(object: unknown): string {
    return this.compiler.linker.reference(object);
  }

  call(callee: (...parameters: never[]) => unknown, ...operands: Operand[]): string {
    return `${this.ref(callee)}(${operands.map(js).join()})`;
  }

  line(text: string): void {
    this.code.lines.push(text);
  }

  name(prefix: 't' | 'v' | 'p' | 'f' | 'l' | 'm'): string {
    return `${prefix}${prefix === 't' || prefix === 'v' ? this.code.locals++ : this.code.names++}`;
  }

  /**
   * Compiles a statement, whose locals the next one then uses again. V8 gives each `const` and `let` a register of its
   * own, and a generator saves them all at each wait, which would make a long process quadratic.
   */
  statement<T>(compile: () => T): T {
    const { locals } = this.code;
    const result = compile();
    if (this.reusesLocals) this.code.locals = locals;
    return result;
  }

  private get reusesLocals(): boolean {
    return this.optimises('reuse-locals');
  }

  temp(text: string): string {
    const name = this.name('t');
    this.line(`${this.reusesLocals ? 'var' : 'const'} ${name}=${text};`);
    return name;
  }

  variable(text?: string): string {
    const name = this.name('v');
    this.line(`${this.reusesLocals ? 'var' : 'let'} ${name}${text === undefined ? '' : `=${text}`};`);
    return name;
  }

  /** Something that is cheap to repeat within one statement. */
  atom<T extends Operand>(operand: T): T | string {
    return typeof operand !== 'string' || ATOM.test(operand) ? operand : this.temp(operand);
  }

  /** Something that keeps its value whatever runs later. */
  freeze<T extends Operand>(operand: T): T | string {
    return typeof operand !== 'string' || FROZEN.test(operand) ? operand : this.temp(operand);
  }

  block(header: string, body: () => void): void {
    this.line(`${header}{`);
    body();
    this.line('}');
  }

  /** Compiles aside, and gives the lines that were emitted. */
  collect<T>(compile: () => T): { result: T; lines: string[] } {
    const { code } = this;
    const outer = code.lines;
    const lines: string[] = (code.lines = []);
    try {
      return { result: compile(), lines };
    } finally {
      code.lines = outer;
    }
  }

  emit(lines: readonly string[]): void {
    if (lines.length > 0) this.line(lines.join('\n'));
  }

  /**
   * Compiles what may never be reached. Constants are worked out while compiling, so a failure may show then: it is
   * emitted in its place, and there is no result.
   */
  attempt<T>(compile: () => T): T | undefined {
    try {
      const { result, lines } = this.collect(compile);
      this.emit(lines);
      return result;
    } catch (error) {
      const raise = deferred(error);
      if (!raise) throw error;
      this.line(`at=${this.code.site};${this.call(raise)};`);
      return undefined;
    }
  }

  /** Fails, with a message made from the operands' values, unless the test holds. */
  require(test: Test, message: (...values: never[]) => string, ...operands: Operand[]): void {
    if (test === true) return;
    const raise = (...values: never[]): never => fail(message(...values));
    if (test === false && operands.every(isKnown)) raise(...(operands as never[]));
    this.line(`if(!${test})${this.call(raise, ...operands)};`);
  }

  /** Starts a statement, for the call stack of a failure. */
  at(location: Location): void {
    this.code.site = this.compiler.reporter.siteOf(location);
    this.line(`at=${this.code.site};`);
  }

  /** The expression that tells our own packages which line of the user's calls them; nothing inside them. */
  get siteMark(): string | undefined {
    if (this.scope.builtIn || this.isElaborating || this.code.site === NO_SITE) return undefined;
    return `${this.ref(this.compiler.reporter)}.site=${this.code.site}`;
  }
}
