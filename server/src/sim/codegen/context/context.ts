import type { Declaration, Expression, Generic, GenericAssociation, SequentialStatement } from '../../../semantics';
import type { Location } from '../../../syntax';
import type { Optimisation } from '../../optimisations';
import { NO_SITE, NotConstant } from '../../reporter';
import { BlackBox, fail, Interruption, LimitError, RuntimeError, Unsupported } from '../../runtime/errors';
import { Emitter } from '../js/emitter';
import * as js from '../js/expressions';
import { isKnown, not } from '../js/operands';
import type { Node, Operand, Test } from '../js/tree';
import type { Compiler } from './compiler';
import type { Place } from './place';
import type { Code, Routine } from './routine';
import type { Scope } from './scope';
import type { ProtectedShape, Shape } from './shape';
import { testOf, type Value } from './value';

/**
 * The constructs of VHDL contain each other: an expression calls a function, whose statements have expressions. A
 * construct reaches its parts through these entries, so that the files of the compiler need not import each other.
 */
export interface Lowering {
  readonly expression: (cx: Context, expression: Expression, target?: Shape) => Value;
  readonly place: (cx: Context, name: Expression) => Place;
  readonly statements: (cx: Context, statements: readonly SequentialStatement[]) => boolean;
  readonly declaration: (cx: Context, item: Declaration) => void;
  readonly genericMap: (
    outer: Context,
    inner: Context,
    formals: readonly Generic[],
    map: readonly GenericAssociation[],
  ) => void;
  readonly protectedObject: (cx: Context, shape: ProtectedShape) => Value;
}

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

/** Where code is emitted, and what the names of VHDL mean there. */
export class Context extends Emitter {
  constructor(
    readonly compiler: Compiler,
    readonly scope: Scope,
    /** Absent while elaborating: expressions are then run at once, and declarations give lasting objects. */
    private readonly target?: Code,
    readonly routine?: Routine,
  ) {
    super();
  }

  get isElaborating(): boolean {
    return this.target === undefined;
  }

  get code(): Code {
    if (!this.target) throw new Error('code is emitted during elaboration');
    return this.target;
  }

  optimises(name: Optimisation): boolean {
    return this.compiler.switches.isOn(name, this.scope.builtIn);
  }

  in(scope: Scope): Context {
    return new Context(this.compiler, scope, this.target, this.routine);
  }

  /** `target` is the subtype that the context gives an aggregate or a string; the value is not converted to it. */
  expression(expression: Expression, target?: Shape): Value {
    return this.compiler.lowering.expression(this, expression, target);
  }

  condition(expression: Expression): Test {
    return testOf(this.expression(expression));
  }

  place(name: Expression): Place {
    return this.compiler.lowering.place(this, name);
  }

  /** Gives true if control never reaches their end. */
  statements(statements: readonly SequentialStatement[]): boolean {
    return this.compiler.lowering.statements(this, statements);
  }

  declare(item: Declaration): void {
    this.compiler.lowering.declaration(this, item);
  }

  /**
   * Compiles what may never be reached. Constants are worked out while compiling, so a failure may show then: it is
   * emitted in its place, and there is no result.
   */
  attempt<T>(compile: () => T): T | undefined {
    try {
      return compile();
    } catch (error) {
      const raise = deferred(error);
      if (!raise) throw error;
      this.emit({ kind: 'site', site: this.code.site });
      this.do(js.call(raise));
      return undefined;
    }
  }

  /** Fails, with a message made from the operands' values, unless the test holds. */
  require(test: Test, message: (...values: never[]) => string, ...operands: Operand[]): void {
    if (test === true) return;
    const raise = (...values: never[]): never => fail(message(...values));
    if (test === false && operands.every(isKnown)) raise(...(operands as never[]));
    this.if(not(test), () => this.do(js.call(raise, ...operands)));
  }

  /** Emits a failure. */
  fail(message: string): void {
    this.do(js.call(fail, js.ref(message)));
  }

  /** Starts a statement, for the call stack of a failure. */
  at(location: Location): void {
    this.code.site = this.compiler.reporter.siteOf(location);
    this.emit({ kind: 'site', site: this.code.site });
  }

  /** The assignment that tells our own packages which line of the user's calls them; nothing inside them. */
  get siteMark(): Node | undefined {
    if (this.scope.builtIn || this.isElaborating || this.code.site === NO_SITE) return undefined;
    return js.op(js.field(js.ref(this.compiler.reporter), 'site'), '=', this.code.site);
  }
}

/** Gives the failures of `work` a place, unless they have one. */
export function locate<T>(location: Location, work: () => T): T {
  try {
    return work();
  } catch (error) {
    throw located(error, location);
  }
}

/** As `locate`, for what is done so often that a closure would show. */
export function located(error: unknown, location: Location): unknown {
  if (error instanceof Interruption && error.frames.every((frame) => frame.builtIn)) error.location ??= location;
  return error;
}

/** Runs a call now. There is no result if it turns out to report, or to depend on the state of the simulation. */
export function fold<T>(cx: Context, run: () => T): T | undefined {
  const { reporter } = cx.compiler;
  const { folding, site } = reporter;
  if (!folding) reporter.foldedRounds = 0;
  reporter.folding = true;
  try {
    return run();
  } catch (error) {
    if (error instanceof NotConstant) return undefined;
    throw error;
  } finally {
    reporter.folding = folding;
    reporter.site = site;
  }
}
