// `inline`: V8 never inlines a generator: each call makes one, and each wait suspends all those that it is called through.
// So a short procedure that waits is compiled into its caller, where the nets of its signal parameters are often known too:
//
//     tick(clock, 3);     becomes     let p1 = 3; l0: { … process.waitOnWhole(clock, 1); yield; … break l0; }
import { walkSequential, type SubprogramBody } from '../../../semantics';
import type { NetTree } from '../../kernel/trees';
import type { Context } from '../context/context';
import { bodyOf, type Actual, type Declared, type Formal } from '../context/definition';
import type { Operand } from '../js/tree';
import { compileBody } from '../subprograms/bodies';
import { canWait } from '../subprograms/can-wait';

/** In statements: of one procedure, and of all that are compiled into one function. */
const MAX_SIZE = 30;
const MAX_TOTAL = 120;
const PLAIN_DECLARATIONS: ReadonlySet<string> = new Set(['constant', 'variable', 'subtype', 'object-alias']);

function sizeInStatements({ declarations, statements }: SubprogramBody): number {
  let size = declarations.every(({ kind }) => PLAIN_DECLARATIONS.has(kind)) ? declarations.length : Infinity;
  walkSequential(statements, ({ kind }) => void (size += kind === 'sequential-block' ? Infinity : 1));
  return size;
}

export function isWorthInlining(cx: Context, definition: Declared): boolean {
  const { compiler, routine, code } = cx;
  if (!routine?.canWait || !cx.optimises('inline') || compiler.reporter.callStacks) return false;
  const body = !definition.scope.builtIn && canWait(compiler, definition) && bodyOf(definition);
  const size = body ? sizeInStatements(body) : Infinity;
  // A test's first calls must leave room for those in its loops.
  return size <= MAX_SIZE && code.inlined + size <= (routine.loops.length > 0 ? MAX_TOTAL : MAX_TOTAL / 2);
}

/** The formals with the nets of each signal that is passed whole. */
export function withKnownNets(formals: readonly Formal[], actuals: readonly Actual[]): Formal[] {
  return formals.map((formal, i) => {
    const { place } = actuals[i];
    return place?.known && !place.window ? { ...formal, nets: place.known as NetTree } : formal;
  });
}

/** `operands` are the JavaScript arguments that a call would have. */
export function emitInlined(
  cx: Context,
  definition: Declared,
  formals: readonly Formal[],
  operands: readonly Operand[],
): void {
  const label = cx.code.label();
  cx.code.inlined += sizeInStatements(bodyOf(definition) as SubprogramBody);
  const { parameters, body } = compileBody(cx, definition, formals, () => ({ kind: 'break', label }), cx.scope.process);
  parameters.forEach((local, i) => cx.emit({ kind: 'declare', local, value: operands[i] }));
  cx.emit({ kind: 'block', label, body });
}
