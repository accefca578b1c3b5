import { Output, PlainEmitter, type Emitter } from '../js/emitter';
import * as js from '../js/expressions';
import { execute } from '../js/factory';
import type { Block, Local } from '../js/tree';
import { LiteralLifter } from '../optimise/lift-literals';
import { slotsOf } from '../optimise/reuse-locals';
import { SharedCode } from '../optimise/share-code';
import type { Compiler } from './compiler';
import type { Context } from './context';
import { readableCode } from './dump';

/** Turns the trees of one simulation into functions. */
export class Linker {
  private readonly shared: SharedCode | undefined;

  constructor(private readonly compiler: Compiler) {
    const lifter = compiler.optimises('lift-literals') ? new LiteralLifter(compiler.switches.eager) : undefined;
    const kept = compiler.optimises('keep-code') ? compiler.options.keptCode : undefined;
    this.shared = compiler.optimises('share-code') ? new SharedCode(lifter, kept) : undefined;
  }

  /** Runs a block as the body of a function, and gives what it returns. With a `title` it is part of a dump of the code. */
  run(block: Block, title?: string): unknown {
    const { compiler } = this;
    const slots = compiler.optimises('reuse-locals') ? slotsOf(block) : undefined;
    if (title) compiler.options.dumpCode?.(title, readableCode(title, block, slots, compiler.reporter));
    return this.shared ? this.shared.run(block, slots) : execute(block, slots);
  }
}

/** Compiles a function that names nothing of the design. Only those with the same `mark`, some letters, share code. */
export function compileHelper(
  { compiler }: Context,
  arity: number,
  emitBody: (out: Emitter, parameters: readonly Local[]) => void,
  mark = '',
): js.Callee {
  const out = new PlainEmitter(new Output(mark));
  const parameters = Array.from({ length: arity }, () => out.code.local('parameter'));
  emitBody(out, parameters);
  return compiler.linker.run([{ kind: 'return', value: js.lambda(parameters, out.code.statements) }]) as js.Callee;
}
