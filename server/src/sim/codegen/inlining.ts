import { walkSequential, type SubprogramBody } from '../../semantics';
import type { NetTree } from '../kernel/trees';
import type { Actual } from './arguments';
import type { Context } from './context';
import { bodyOf, canWait, type Declared } from './definitions';
import { compileBody, type Formal } from './routines';

// V8 never inlines a generator: each call makes one, and each wait suspends all those that it is called through. So a
// short procedure that waits is compiled into its caller, where the nets of its signal parameters are often known too.

/** In statements: of one procedure, and of all that are compiled into one function. */
const MAX_SIZE = 30;
const MAX_TOTAL = 120;
const PLAIN_DECLARATIONS: ReadonlySet<string> = new Set(['constant', 'variable', 'subtype', 'object-alias']);

function sizeOf({ declarations, statements }: SubprogramBody): number {
  let size = declarations.every(({ kind }) => PLAIN_DECLARATIONS.has(kind)) ? declarations.length : Infinity;
  walkSequential(statements, ({ kind }) => void (size += kind === 'sequential-block' ? Infinity : 1));
  return size;
}

export function isWorthInlining(cx: Context, definition: Declared): boolean {
  const { compiler, routine, code } = cx;
  if (!routine?.canWait || !cx.optimises('inline') || compiler.reporter.callStacks) return false;
  const body = !definition.scope.builtIn && canWait(compiler, definition) && bodyOf(definition);
  const size = body ? sizeOf(body) : Infinity;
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
  operands: readonly string[],
): void {
  const { code } = cx;
  const label = cx.name('l');
  code.inlined += sizeOf(bodyOf(definition) as SubprogramBody);
  // They are known by their declarations, which a procedure that calls itself shares with its caller.
  const { fillings } = code;
  code.fillings = undefined;
  try {
    compileBody(cx, definition, formals, {
      header: (parameters) => `${parameters.map((name, i) => `var ${name}=${operands[i]};`).join('')}${label}:`,
      exit: `break ${label}`,
      process: cx.scope.process,
    });
  } finally {
    code.fillings = fillings;
  }
}
