import type { Call, Expression, FunctionCall } from '../../semantics';
import { Interruption } from '../runtime/errors';
import { unboxed } from '../runtime/layout';
import { asCodes, type Characters } from '../runtime/text';
import { compileActuals, type Actual } from './arguments';
import { closeFrom, flatBounds } from './bounds';
import type { Context } from './context';
import { canWait, signatureOf, type Declared, type Definition, type Signature } from './definitions';
import { calledDefinition } from './generics';
import { intrinsicOf } from './ieee';
import { emitInlined, isWorthInlining, withKnownNets } from './inlining';
import { callNative, nativeOf } from './native-calls';
import { js, type Operand } from './operand';
import { compileOrderedActuals, hasOrderedParameters } from './ordered-parameters';
import { compilePredefined } from './predefined';
import { methodOf, type DynamicMethod } from './protected';
import { register } from './registers';
import { targetOperands } from './result-names';
import { isCopiedOut, takesCharacters, type Variant, type Formal } from './routines';
import { isList, isOpen, partsOf, type Shape } from './shape';
import { limitsOf, takesLimits } from './signal-limits';
import { callCode, speculationFor, type Guess } from './speculation';
import { charactersOf, fromCharacters, isString, textOf } from './strings';
import { atomOf, constant, fold, owned, text, type Value } from './value';
import { hasOpenRow, variantFor, withSafeViews } from './variants';
import { emitWaitingCall } from './waiting';

/** A longer chain of operators is compiled from the inside out, so that it costs no stack. */
const MAX_CHAIN = 40;
/** In place of the code of a function to call. */
const INLINE = Symbol();

export function compileFunctionCall(cx: Context, call: FunctionCall, context?: Shape): Value {
  const chain: FunctionCall[] = [];
  for (let link: Call['arguments'][number] = call; link?.kind === 'call' && link.operator; link = link.arguments[0]) {
    if (cx.code.ready?.has(link) || link.callee.key === '"&"') break;
    chain.push(link);
  }
  const inner = chain.length > MAX_CHAIN ? chain.slice(1).filter((_, i) => i % MAX_CHAIN === 0) : [];
  for (const link of inner.toReversed())
    (cx.code.ready ??= new Map()).set(link, atomOf(cx, compileCall(cx, link) as Value));
  const value = compileCall(cx, call, context) as Value;
  for (const link of inner) cx.code.ready?.delete(link);
  return value;
}

/** Gives the result of a function. `context` is the subtype of its target, where it has one. */
export function compileCall(cx: Context, call: Call, context?: Shape): Value | undefined {
  const target = call.object ? methodOf(cx, call.object, call) : calledDefinition(cx, call.callee);
  return callDefinition(
    cx,
    target,
    cx.compiler.options.timingChecks === false ? withoutTimingCheck(call) : argumentsOf(call),
    context,
  );
}

/** The defaults of a generic subprogram are its own, not those of its actual. */
function argumentsOf({ callee, arguments: given }: Call): Call['arguments'] {
  return callee.implementation.kind === 'formal' ? callee.parameters.map(({ value }, i) => given[i] ?? value) : given;
}

/** For the models that have no generic to turn their checks off with. */
function withoutTimingCheck(call: Call): Call['arguments'] {
  const { parent, parameters } = call.callee;
  if (parent?.kind !== 'package' || !parent.builtIn) return argumentsOf(call);
  return parameters.map(({ key, subtype: { type }, source, start, end }, i) =>
    key === 'checkenabled' && type.kind === 'enumeration'
      ? { kind: 'literal', value: 0, type, source, start, end }
      : call.arguments[i],
  );
}

export function callDefinition(
  cx: Context,
  target: Definition | DynamicMethod,
  given: Call['arguments'],
  context?: Shape,
): Value | undefined {
  if (target.kind === 'predefined')
    return compilePredefined(cx, target.subprogram, given as (Expression | undefined)[]);
  const definition = target.kind === 'declared' ? target : target.definition;
  const signature = signatureOf(cx.compiler, definition);
  const home = cx.in(definition.scope);
  const actuals = hasOrderedParameters(definition.subprogram)
    ? compileOrderedActuals(cx, definition, signature.parameters, given)
    : compileActuals(cx, home, definition.subprogram.parameters, signature.parameters, given);
  const declared = signature.parameters.map((shape) => ({ shape }));
  const bounds = targetOperands(definition.subprogram, signature.result, context);
  if (target.kind === 'dynamic') return emitCall(cx, definition, target.code, declared, actuals, bounds);
  if (definition.localName) return emitCall(cx, definition, definition.localName, declared, actuals, bounds);
  if (definition.scope.builtIn) {
    const intrinsic = intrinsicOf(definition);
    if (intrinsic) return intrinsic(cx, { actuals, key: definition.subprogram.key, result: signature.result as Shape });
    const native = nativeOf(cx.compiler, definition);
    if (native) return callNative(cx, definition, native, actuals);
  }
  const variant = variantFor(cx, definition, signature, withSafeViews(cx, definition, given, actuals));
  const known = home.optimises('fold') && foldCall(cx, definition, signature, variant, actuals);
  if (known) return known;
  if (signature.result && variant.formals.every(({ shape }) => !isOpen(shape))) learnResult(variant, signature.result);
  if (isWorthInlining(cx, definition))
    return emitCall(cx, definition, INLINE, withKnownNets(variant.formals, actuals), actuals, bounds);
  const reference = cx.ref(variant);
  return emitCall(
    cx,
    definition,
    `(${reference}.run??${reference}.link())`,
    variant.formals,
    actuals,
    bounds,
    variant.result,
    speculationFor(cx, definition, actuals, variant),
  );
}

/** Compiles a function before it is reached, as the bounds of its result may then be static. */
function learnResult(variant: Variant, result: Shape): void {
  if (variant.run || variant.compiling || !hasOpenRow(result)) return;
  try {
    variant.link();
  } catch (error) {
    // It is raised again if the call is reached.
    if (!(error instanceof Interruption)) throw error;
  }
}

function isPlainData(shape: Shape): boolean {
  return (
    shape.kind === 'scalar' ||
    ((shape.kind === 'array' || shape.kind === 'record') && partsOf(shape).every(isPlainData))
  );
}

/** A function of constants is a constant, unless running it shows that it does more. */
function foldCall(
  cx: Context,
  { subprogram }: Declared,
  { result }: Signature,
  variant: Variant,
  actuals: readonly Actual[],
): Value | undefined {
  if (!result || subprogram.impure || subprogram.resultName || !isPlainData(result)) return undefined;
  if (!actuals.every(({ value }) => value.constant !== undefined && isPlainData(value.shape))) return undefined;
  const inputs = actuals.flatMap(({ value }, i) => [
    value.constant,
    ...flatBounds(variant.formals[i].shape, value.shape),
  ]);
  if (inputs.some((input) => typeof input === 'string')) return undefined;
  const data = fold(cx, () => (variant.run ?? variant.link())(...inputs.map(unboxed)));
  if (data === undefined) return undefined;
  const { registers } = cx.compiler;
  return constant(
    cx,
    closeFrom(cx, result, (index) => registers.bound(index) as Operand),
    isString(result) ? asCodes(data as Characters) : data,
  );
}

function emitCall(
  cx: Context,
  definition: Declared,
  callee: string | typeof INLINE,
  formals: readonly Formal[],
  actuals: readonly Actual[],
  targetBounds: readonly Operand[],
  knownResult?: Shape,
  guess?: Guess,
): Value | undefined {
  const { parameters } = definition.subprogram;
  const { result } = signatureOf(cx.compiler, definition);
  const waits = canWait(cx.compiler, definition);
  const sources = actuals.map(({ value }, i) => (formals[i].sliced ? value.source : undefined));
  // A slice that is copied in and out needs a name for its copy.
  const passed = actuals.map(({ value, copyBack }, i) => {
    if (sources[i]) return sources[i].list;
    if (takesCharacters(parameters[i], formals[i].shape))
      return (waits && value.live ? textOf : charactersOf)(cx, value);
    // A signal's value is passed by reference, and would change during a wait.
    if (waits && value.live) return owned(cx, value);
    return copyBack && isList(value.shape) ? cx.freeze(value.code) : text(value);
  });
  const operands = actuals.map(({ value, place }, i) =>
    [
      passed[i],
      ...flatBounds(formals[i].shape, value.shape),
      ...(sources[i] ? [sources[i].offset] : []),
      ...(place && takesLimits(parameters[i], formals[i].shape) ? limitsOf(place) : []),
    ].map(js),
  );
  const mark = definition.scope.builtIn && cx.siteMark;
  let code = '';
  if (callee === INLINE) emitInlined(cx, definition, formals, operands.flat());
  else {
    const call = callCode(cx, callee, [...operands, targetBounds.map(js)], guess);
    if (mark) cx.line(`${mark};`);
    if (result) code = cx.temp(call);
    else if (!waits) cx.line(`${call};`);
    else emitWaitingCall(cx, call);
  }
  let next = 0;
  const outputs = parameters.map((parameter, i) =>
    isCopiedOut(parameter, formals[i].shape) ? cx.temp(register(cx, next++, formals[i].shape)) : passed[i],
  );
  const shape = result && (knownResult ?? closeFrom(cx, result, (index) => register(cx, next + index)));
  actuals.forEach(({ value, copyBack }, i) => {
    if (sources[i]) return;
    copyBack?.({
      shape: value.shape.kind === 'scalar' ? formals[i].shape : value.shape,
      code: outputs[i],
      fresh: true,
    });
  });
  return (
    shape &&
    (isString(shape) ? { ...fromCharacters(cx, shape, code, false), fresh: true } : { shape, code, fresh: true })
  );
}
