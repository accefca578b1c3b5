// Code that the debugger evaluates in a frame. It runs apart from the subprogram's, so the locals that it names are copied
// in, and back out.
import type { Scalar } from '../../semantics';
import type { Data } from '../runtime/data';
import { fail } from '../runtime/errors';
import type { Compiler } from './context/compiler';
import { Context } from './context/context';
import { compileHelper } from './context/linker';
import type { Place } from './context/place';
import { Code } from './context/routine';
import type { Scope } from './context/scope';
import { scalarBase, type ScalarShape } from './context/shape';
import * as js from './js/expressions';
import { print } from './js/print';
import { AT, type Js, type Local, type Node } from './js/tree';
import { freeNames } from './js/walk';

/** The values of the loop parameters of the frame. */
const INDEXES: Local = { kind: 'local', name: 'indexes', role: 'parameter' };

/** What a watch needs of a frame. */
export interface WatchedFrame {
  readonly indexes: readonly Scalar[];
  /** Runs JavaScript among the variables of a subprogram. */
  readonly evaluate: ((code: string) => unknown) | undefined;
}

/** Where a watch is compiled, given the scope of the process or the subprogram. */
export function watchContext(compiler: Compiler, outer: Scope): Context {
  const scope = outer.child();
  outer.rarities?.loopParameters?.forEach((parameter, slot) => {
    const { place } = compiler.lookUp(outer, parameter, 'object');
    const shape = scalarBase((place.shape as ScalarShape).type);
    scope.bindObject(parameter, { ...place, shape, base: js.item(INDEXES, slot) });
  });
  return new Context(compiler, scope, new Code('w'));
}

/** The text of an expression that captures nothing. */
function textFor(code: Node): string {
  return print([{ kind: 'do', value: code }], { capture: () => 'undefined' });
}

function valuesIn(frame: WatchedFrame, getter: string): unknown[] {
  try {
    if (frame.evaluate) return frame.evaluate(getter) as unknown[];
  } catch (error) {
    if (!(error instanceof ReferenceError)) throw error;
  }
  return fail('it has no value at this point');
}

/** Gives the function that runs what has been emitted in a frame, and then gives the results. */
export function linkWatch(cx: Context, results: readonly Js[]): (frame: WatchedFrame) => unknown[] {
  const result = cx.temp(js.list(results));
  const locals = freeNames(cx.code.statements).filter((name): name is Local => name !== AT && name !== INDEXES);
  const variables = locals.filter(({ role }) => role !== 'constant');
  cx.return(js.list([result, js.list(variables)]));
  const watch = js.lambda([INDEXES, ...locals], [{ kind: 'declare', local: AT }, ...cx.code.statements]);
  const run = cx.compiler.linker.run([{ kind: 'return', value: watch }]) as (...inputs: unknown[]) => unknown[][];
  const changed = cx.code.local('parameter');
  const assignments = cx.blockOf(() => variables.forEach((variable, i) => cx.assign(variable, js.item(changed, i))));
  const [getter, setter] = [textFor(js.list(locals)), textFor(js.list([js.lambda([changed], assignments)]))];
  return (frame) => {
    const [values, after] = run(frame.indexes, ...(locals.length > 0 ? valuesIn(frame, getter) : []));
    if (variables.length > 0) (valuesIn(frame, setter)[0] as (values: unknown) => void)(after);
    return values;
  };
}

/** Gives the present data of an object that has been elaborated, and is no signal. */
export function readerOf(cx: Context, { known, base }: Place): () => Data {
  return known === undefined
    ? (compileHelper(cx, 0, (out) => out.return(base)) as () => Data)
    : (): Data => known as Data;
}
