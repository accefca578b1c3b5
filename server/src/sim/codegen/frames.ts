import type { Context } from './context';

/** Emits a function around `body`. What fails inside gains a frame, with the statement that was running. */
export function emitFrame(cx: Context, header: string, name: string, body: () => void): void {
  const { code } = cx;
  const { site, touchesState } = code;
  const reporter = cx.ref(cx.compiler.reporter);
  code.touchesState = false;
  const { lines } = cx.collect(body);
  const tracked = cx.compiler.reporter.callStacks && !cx.scope.builtIn;
  const entry = tracked ? `const S=${reporter}.enter(${cx.ref(name)},()=>at);` : '';
  cx.line(`${header}{let at=${site};${entry}try{`);
  if (code.touchesState && cx.routine?.leave) cx.line(`${reporter}.noteEffect();`);
  cx.emit(lines);
  cx.line(
    `}catch(e){throw ${reporter}.unwind(e,${cx.ref({ name, builtIn: cx.scope.builtIn })},at);}${tracked ? 'finally{S.pop();}' : ''}}`,
  );
  [code.site, code.touchesState] = [site, touchesState];
}
