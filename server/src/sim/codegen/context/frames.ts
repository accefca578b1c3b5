import * as js from '../js/expressions';
import { AT, type Block } from '../js/tree';
import type { Context } from './context';

/**
 * The body of a process or a subprogram. What fails inside gains a frame, with the statement that was running, so a call
 * stack costs nothing until it is needed:
 *
 *     let at = 7; try { … } catch (error) { throw reporter.unwind(error, name, at); }
 */
export function framed(cx: Context, name: string, emitBody: () => void): Block {
  const { code, compiler } = cx;
  const { site, touchesState } = code;
  const { builtIn } = cx.scope;
  const reporter = js.ref(compiler.reporter);
  code.touchesState = false;
  const inside = cx.blockOf(emitBody);
  const hasEffects = code.touchesState && cx.routine?.call;
  [code.site, code.touchesState] = [site, touchesState];
  return cx.blockOf(() => {
    cx.emit({ kind: 'declare', local: AT, value: site });
    // Only a design that asks for its call path keeps one as it runs.
    const stack =
      compiler.reporter.callStacks &&
      !builtIn &&
      cx.temp(js.method(reporter, 'enter', js.ref(name), js.lambda([], [{ kind: 'return', value: AT }])));
    const error = code.local('parameter');
    cx.emit({
      kind: 'try',
      body: hasEffects ? [{ kind: 'do', value: js.method(reporter, 'noteEffect') }, ...inside] : inside,
      caught: {
        error,
        body: [{ kind: 'throw', value: js.method(reporter, 'unwind', error, js.ref({ name, builtIn }), AT) }],
      },
      finally: stack ? [{ kind: 'do', value: js.method<unknown[]>(stack, 'pop') }] : undefined,
    });
  });
}
