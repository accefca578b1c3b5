import type { SubprogramBody } from '../../../semantics';
import type { Diagnostic } from '../../../syntax';
import type { Process as KernelProcess } from '../../kernel/process';
import type { Reporter } from '../../reporter';
import { AnalysisErrors, fail, Unsupported } from '../../runtime/errors';
import { Context } from '../context/context';
import { declareAll } from '../context/declarative-part';
import { bodyOf, type Declared, type Formal } from '../context/definition';
import { framed } from '../context/frames';
import type { Place } from '../context/place';
import { probeCall, probeReturn } from '../context/probes';
import { register } from '../context/registers';
import { isOpen, type Shape } from '../context/shape';
import type { Value } from '../context/value';
import { flatBounds } from '../data/bounds';
import { ownedOrText } from '../data/strings';
import * as js from '../js/expressions';
import { isKnown } from '../js/operands';
import type { Block, Local, Operand, Statement } from '../js/tree';
import { designatorInPath } from '../names/path-names';
import { limitFolding } from '../optimise/fold';
import { outline } from '../optimise/outline';
import { canWait } from './can-wait';
import { isCopiedOut, placeOfParameter } from './convention';
import { bindResultName } from './result-names';
import { signatureOf } from './signatures';

function requireBody(definition: Declared): SubprogramBody {
  const body = bodyOf(definition);
  const { name } = definition.subprogram;
  if (definition.foreign) throw new Unsupported(`a call of the foreign subprogram ${name}`);
  if (body) return body;
  if (definition.scope.builtIn) throw new Unsupported(`subprogram ${name} of our own package`);
  return fail(`subprogram ${name} has no body`);
}

/** At the call, and not while compiling, as the shortcuts decide how early that is. */
function refuse(reporter: Reporter, errors: readonly Diagnostic[]): never {
  reporter.noteEffect();
  throw new AnalysisErrors(errors);
}

export interface CompiledBody {
  readonly parameters: readonly Local[];
  readonly body: Block;
  /** Where every return statement gives the same static bounds. */
  readonly result: Shape | undefined;
}

/** Emits a subprogram as the function `name`, and gives the shape of its result if that is static. */
export function compileSubprogram(
  cx: Context,
  definition: Declared,
  formals: readonly Formal[],
  name: Local,
): Shape | undefined {
  const { parameters, body, result } = compileBody(cx, definition, formals, (value) => ({ kind: 'return', value }));
  cx.emit({ kind: 'function', name, generator: canWait(cx.compiler, definition), parameters, body });
  return result;
}

/** `exit` gives the statement that leaves it. `process` is the one that runs it, where that is known. */
export function compileBody(
  outer: Context,
  definition: Declared,
  formals: readonly Formal[],
  exit: (value?: Operand) => Statement,
  process?: KernelProcess,
): CompiledBody {
  const { compiler, code } = outer;
  const { subprogram } = definition;
  const body = requireBody(definition);
  const { result } = signatureOf(compiler, definition);
  const scope = definition.scope.child(designatorInPath(outer, subprogram));
  scope.local = true;
  scope.process ??= process;
  const copied: Place[] = [];
  const results: Shape[] = [];
  const leave = (cx: Context, value?: Value): void => {
    probeReturn(cx);
    // It comes first, as its code may call a function of our packages, which uses the registers too.
    const code = value && cx.freeze(ownedOrText(cx, value));
    copied.forEach(({ base, shape }, i) => cx.assign(register(cx, i, shape), base));
    if (value && result) {
      results.push(value.shape);
      flatBounds(result, value.shape).forEach((bound, i) => cx.assign(register(cx, copied.length + i), bound));
    }
    cx.emit(exit(code));
  };
  const cx = new Context(compiler, scope, code, {
    canWait: canWait(compiler, definition),
    refusal: 'a function must not wait',
    loops: [],
    call: { body, result, leave, fillings: new Map() },
  });
  const parameters: Local[] = [];
  const take = (role: Local['role'] = 'parameter'): Local => parameters[parameters.push(code.local(role)) - 1];
  const title = `${result ? 'function' : 'procedure'} ${subprogram.name}`;
  const outerSite = code.site;
  code.site = compiler.reporter.siteOf(body);
  const block = framed(cx, title, () => {
    body.parameters.forEach((parameter, i) => {
      const place = placeOfParameter(cx, parameter, formals[i], take);
      if (isCopiedOut(parameter, place.shape)) copied.push(place);
      scope.bindObject(parameter, place);
      scope.bindObject(subprogram.parameters[i], place);
    });
    if (body.resultName && result) bindResultName(cx, body.resultName, result, () => take());
    probeCall(cx, title, body);
    if (!scope.builtIn) limitFolding(cx);
    const errors = body.lateErrors?.() ?? [];
    if (errors.length > 0) return cx.do(js.call(refuse, js.ref(compiler.reporter), js.ref(errors)));
    declareAll(cx, body.declarations, () => {
      if (compileOwnStatements(cx, title, body)) return;
      if (!result) return leave(cx);
      cx.at(subprogram);
      cx.fail(`function ${subprogram.name} ends without a return statement`);
    });
  });
  code.site = outerSite;
  return { parameters, body: block, result: result && isOpen(result) ? commonShape(result, results) : undefined };
}

/** Gives true if control never reaches their end. */
function compileOwnStatements(cx: Context, title: string, body: SubprogramBody): boolean {
  if (cx.routine?.canWait) return cx.statements(body.statements);
  const { result: leaves, statements } = cx.collect(() => cx.statements(body.statements));
  const parts: Statement[] = [];
  const rest = outline(cx, title, statements, parts);
  cx.emitAll([...parts, ...rest]);
  return leaves;
}

function commonShape(declared: Shape, shapes: readonly Shape[]): Shape | undefined {
  const bounds = shapes.map((shape) => flatBounds(declared, shape));
  const same = bounds.every((operands) => operands.every((operand, i) => isKnown(operand) && operand === bounds[0][i]));
  return same ? shapes.at(0) : undefined;
}
