import * as js from './expressions';
import type { Block, Js, Label, Local, Loop, Statement, Test } from './tree';

/** The statements of one JavaScript function, and of those nested in it, while they are being built. */
export class Output {
  /** The block that is open. */
  statements: Statement[] = [];
  private names = 0;

  /** `mark` tells its names from those of other code that it uses. */
  constructor(private readonly mark = '') {}

  local(role: Local['role']): Local {
    return { kind: 'local', name: `${this.mark}${ROLE_LETTERS[role]}${this.names++}`, role };
  }

  label(): Label {
    return { kind: 'label', name: `l${this.names++}` };
  }
}

const ROLE_LETTERS = { constant: 't', parameter: 'p', variable: 'v' } as const;

/** Adds statements to an output. A callback emits the body of a block. */
export abstract class Emitter {
  abstract get code(): Output;

  emit(statement: Statement): void {
    this.code.statements.push(statement);
  }

  emitAll(statements: Block): void {
    for (const statement of statements) this.emit(statement);
  }

  /** Compiles aside, and gives the statements that were emitted. */
  collect<T>(compile: () => T): { result: T; statements: Block } {
    const { code } = this;
    const outer = code.statements;
    const statements: Statement[] = (code.statements = []);
    try {
      return { result: compile(), statements };
    } finally {
      code.statements = outer;
    }
  }

  blockOf(body: () => unknown): Block {
    return this.collect(body).statements;
  }

  do(value: Js): void {
    this.emit({ kind: 'do', value });
  }

  assign(target: Js, value: Js): void {
    this.do(js.op(target, '=', value));
  }

  temp(value: Js): Local {
    const local = this.code.local('constant');
    this.emit({ kind: 'declare', local, value });
    return local;
  }

  variable(value?: Js): Local {
    const local = this.code.local('variable');
    this.emit({ kind: 'declare', local, value });
    return local;
  }

  /** The same value, cheap to repeat within one statement. */
  atom<T extends Js>(code: T): T | Local {
    return js.isAtom(code) ? code : this.temp(code);
  }

  /** The same value, whatever runs later. */
  freeze<T extends Js>(code: T): T | Local {
    return js.isAtom(code) && !js.isVariable(code) ? code : this.temp(code);
  }

  /** A branch that cannot be taken is not compiled. */
  if(test: Test, body: () => unknown, otherwise?: () => unknown): void {
    if (typeof test === 'object')
      return this.emit({
        kind: 'if',
        test,
        body: this.blockOf(body),
        otherwise: otherwise ? this.blockOf(otherwise) : [],
      });
    const taken = test ? body : otherwise;
    if (taken) this.block(taken);
  }

  block(body: () => unknown): void {
    this.emit({ kind: 'block', body: this.blockOf(body) });
  }

  /** A block that `break` leaves. */
  labelled(body: (label: Label) => unknown): void {
    const label = this.code.label();
    this.emit({ kind: 'block', label, body: this.blockOf(() => body(label)) });
  }

  break(label: Label): void {
    this.emit({ kind: 'break', label });
  }

  /** With an empty header it ends only by `break`. */
  loop(header: Pick<Loop, 'start' | 'test' | 'step'>, body: (label: Label) => unknown): void {
    const label = this.code.label();
    this.emit({ kind: 'loop', label, ...header, body: this.blockOf(() => body(label)) });
  }

  /** A loop whose index counts from 0. */
  times(count: Js, body: (index: Local, label: Label) => unknown): void {
    const index = this.code.local('constant');
    const start = [{ kind: 'declare', local: index, value: 0 }] as const;
    this.loop({ start, test: js.op(index, '<', count), step: js.prefix('++', index) }, (label) => body(index, label));
  }

  return(value?: Js): void {
    this.emit({ kind: 'return', value });
  }
}

/** For code that needs nothing of a design. */
export class PlainEmitter extends Emitter {
  constructor(readonly code = new Output()) {
    super();
  }
}
