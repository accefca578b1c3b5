import type { InterfaceObject, SubprogramBody } from '../../semantics';
import type { Process } from '../kernel/process';
import type { NetTree } from '../kernel/trees';
import { NotConstant } from '../reporter';
import type { Data } from '../runtime/data';
import { fail, Unsupported } from '../runtime/errors';
import { designatorInPath } from './attributes';
import { closeFrom, flatBounds } from './bounds';
import type { Compiler } from './compiler';
import { Code, Context, type Routine } from './context';
import { declareAll } from './declarations';
import { bodyOf, canWait, signatureOf, type Declared } from './definitions';
import { emitFrame } from './frames';
import { isKnown, js } from './operand';
import { dependsOnParameters } from './ordered-parameters';
import { Paths, withinPaths } from './paths';
import { describeObject, placeOfCharacters, placeOfValue, type Place } from './places';
import { probeCall, probeReturn } from './probes';
import { register } from './registers';
import { bindResultName } from './result-names';
import { isList, isOpen, type ArrayShape, type Shape } from './shape';
import { takesLimits } from './signal-limits';
import { compileStatements } from './statements';
import { isString, ownedCharacters } from './strings';
import { limitFolding, owned, type Value } from './value';
import { variableUsesOf } from './variable-uses';

/**
 * The calling convention. Each parameter is one JavaScript argument, followed by the bounds that its shape leaves open.
 * A list is passed by reference. Any other variable of mode out or inout is copied back through the registers, which
 * also carry the open bounds of a result.
 */
export function isCopiedOut(parameter: InterfaceObject, shape: Shape): boolean {
  return parameter.class === 'variable' && parameter.mode !== 'in' && !isList(shape) && shape.kind !== 'protected';
}

/** A constant string is passed as `Characters`, and so is a result that is a string. */
export function takesCharacters(parameter: InterfaceObject, shape: Shape): boolean {
  return parameter.class === 'constant' && isString(shape);
}

function resultCode(cx: Context, value: Value): string {
  return isString(value.shape) ? ownedCharacters(cx, value) : owned(cx, value);
}

/** What a variant knows of a parameter: its shape, with more bounds than are declared perhaps, or even its value. */
export interface Formal {
  readonly shape: Shape;
  readonly value?: Value;
  /** It is a slice of the list that is passed, from an offset that follows the bounds. */
  readonly sliced?: boolean;
  /** Of a signal whose actual is known. */
  readonly nets?: NetTree;
}

export type Callable = (...parameters: unknown[]) => Data;

/** A subprogram compiled for certain formals. Generated code calls `(variant.run ?? variant.link())(…)`. */
export class Variant {
  run: Callable | undefined = undefined;
  /** Set once it is compiled, if every return statement gives the same static bounds. */
  result: Shape | undefined = undefined;
  compiling = false;

  constructor(
    private readonly compiler: Compiler,
    private readonly definition: Declared,
    readonly formals: readonly Formal[],
  ) {}

  link(): Callable {
    const { compiler, definition } = this;
    if (this.compiling && compiler.reporter.folding) throw new NotConstant();
    const cx = new Context(compiler, definition.scope, new Code());
    const premature = compiler.prematureUses;
    this.compiling = true;
    try {
      const result = compileSubprogram(cx, definition, this.formals, 'f');
      const run = compiler.linker.run(
        `${cx.code.lines.join('\n')}\nreturn f;`,
        definition.scope.path + definition.subprogram.key,
      ) as Callable;
      if (compiler.prematureUses === premature) [this.run, this.result] = [run, result];
      return run;
    } finally {
      this.compiling = false;
    }
  }
}

function requireBody(definition: Declared): SubprogramBody {
  const body = bodyOf(definition);
  const { name } = definition.subprogram;
  if (definition.foreign) throw new Unsupported(`a call of the foreign subprogram ${name}`);
  if (body) return body;
  if (definition.scope.builtIn) throw new Unsupported(`subprogram ${name} of our own package`);
  return fail(`subprogram ${name} has no body`);
}

function bindParameter(cx: Context, parameter: InterfaceObject, formal: Formal, names: string[]): Place {
  const name = describeObject(parameter);
  const copied = isCopiedOut(parameter, formal.shape);
  const characters = takesCharacters(parameter, formal.shape);
  const base = cx.name(copied || characters ? 'v' : 'p');
  names.push(base);
  if (formal.value) return placeOfValue(formal.value, name);
  const further = (): string => names[names.push(cx.name('p')) - 1];
  const shape = closeFrom(cx, formal.shape, further);
  const window = formal.sliced ? { offset: further(), whole: shape as ArrayShape } : undefined;
  const limits = takesLimits(parameter, shape) ? ([further(), further()] as const) : undefined;
  if (formal.nets) return { kind: 'signal', shape, base: cx.ref(formal.nets), known: formal.nets, limits, name };
  if (characters) return { ...placeOfCharacters(cx, 'value', shape, base, name), window };
  const kind = parameter.class === 'signal' || parameter.class === 'variable' ? parameter.class : 'value';
  return { kind: shape.kind === 'protected' ? 'value' : kind, shape, base, window, limits, name };
}

/** What the code of a subprogram stands in. */
export interface Housing {
  /** Goes before its block, given the names of its JavaScript parameters. */
  header(parameters: readonly string[]): string;
  /** The statement that leaves it. */
  readonly exit: string;
  /** The process that runs it, where that is known. */
  readonly process?: Process;
}

/** Emits a subprogram as the function `name`, and gives the shape of its result if that is static. */
export function compileSubprogram(
  outer: Context,
  definition: Declared,
  formals: readonly Formal[],
  name: string,
): Shape | undefined {
  const star = canWait(outer.compiler, definition) ? '*' : '';
  const header = (parameters: readonly string[]): string => `function${star} ${name}(${parameters.join()})`;
  return compileBody(outer, definition, formals, { header, exit: 'return' });
}

export function compileBody(
  outer: Context,
  definition: Declared,
  formals: readonly Formal[],
  housing: Housing,
): Shape | undefined {
  const { compiler } = outer;
  const { subprogram } = definition;
  const body = requireBody(definition);
  const { result } = signatureOf(compiler, definition);
  const scope = definition.scope.child(designatorInPath(outer, subprogram));
  scope.local = true;
  scope.process ??= housing.process;
  const copied: Place[] = [];
  const results: Shape[] = [];
  const leave = (cx: Context, value?: Value): void => {
    const bounds = value && result ? flatBounds(result, value.shape) : [];
    const outputs = [
      ...copied.map(({ base, shape }, i) => `${register(cx, i, shape)}=${base};`),
      ...bounds.map((bound, i) => `${register(cx, copied.length + i)}=${js(bound)};`),
    ];
    if (value) results.push(value.shape);
    probeReturn(cx);
    cx.line(`${outputs.join('')}${housing.exit}${value ? ` ${resultCode(cx, value)}` : ''};`);
  };
  const routine: Routine = {
    canWait: canWait(compiler, definition),
    refusal: 'a function must not wait',
    result,
    resultOfCall:
      body.resultName?.subtype ?? (dependsOnParameters(subprogram.result, subprogram) ? subprogram.result : undefined),
    leave,
    uses: variableUsesOf(body),
    paths: compiler.optimises('paths') && !scope.builtIn ? new Paths(body) : undefined,
    loops: [],
  };
  const cx = new Context(compiler, scope, outer.code, routine);
  const names: string[] = [];
  const { lines } = cx.collect(() => {
    body.parameters.forEach((parameter, i) => {
      const place = bindParameter(cx, parameter, formals[i], names);
      if (isCopiedOut(parameter, place.shape)) copied.push(place);
      scope.bindObject(parameter, place);
      scope.bindObject(subprogram.parameters[i], place);
    });
    if (body.resultName && result)
      bindResultName(cx, body.resultName, result, () => names[names.push(cx.name('p')) - 1]);
  });
  const outerSite = cx.code.site;
  cx.code.site = compiler.reporter.siteOf(body);
  const title = `${result ? 'function' : 'procedure'} ${subprogram.name}`;
  emitFrame(cx, housing.header(names), title, () => {
    cx.emit(lines);
    probeCall(cx, title, body);
    if (!scope.builtIn) limitFolding(cx);
    declareAll(cx, body.declarations, () => {
      if (withinPaths(cx, undefined, () => compileStatements(cx, body.statements))) return;
      if (!result) return leave(cx);
      cx.at(subprogram);
      cx.line(`${cx.call(fail, cx.ref(`function ${subprogram.name} ends without a return statement`))};`);
    });
  });
  cx.code.site = outerSite;
  return result && isOpen(result) ? commonShape(result, results) : undefined;
}

function commonShape(declared: Shape, shapes: readonly Shape[]): Shape | undefined {
  const bounds = shapes.map((shape) => flatBounds(declared, shape));
  const same = bounds.every((operands) => operands.every((operand, i) => isKnown(operand) && operand === bounds[0][i]));
  return same ? shapes.at(0) : undefined;
}
