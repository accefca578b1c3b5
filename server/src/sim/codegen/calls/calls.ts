import type { Call, Expression, FunctionCall } from '../../../semantics';
import type { Context } from '../context/context';
import type { Actual, Declared, Definition, Formal } from '../context/definition';
import { register } from '../context/registers';
import { isList, type Shape } from '../context/shape';
import { codeOf, type Value } from '../context/value';
import { closeFrom } from '../data/bounds';
import { owned } from '../data/copying';
import { charactersOf, fromCharacters, isString, textOf } from '../data/strings';
import { atomOf } from '../data/temporaries';
import type { Local, Node, Operand } from '../js/tree';
import { expanded } from '../optimise/expand';
import { foldCall } from '../optimise/fold';
import { emitInlined, isWorthInlining, withKnownNets } from '../optimise/inline';
import { byFormula } from '../optimise/package-formulas';
import { withSafeViews } from '../optimise/slice-views';
import { learnResult } from '../optimise/specialise';
import { callCode, speculationFor, type Guess } from '../optimise/speculate';
import { compileBitChain } from '../predefined/bit-chains';
import { intrinsicOf } from '../predefined/ieee/intrinsics';
import { compilePredefined } from '../predefined/operations';
import { canWait } from '../subprograms/can-wait';
import { argumentsFor, isCopiedOut, takesCharacters } from '../subprograms/convention';
import { emitWaitingCall } from '../subprograms/generators';
import { calledDefinition } from '../subprograms/instances';
import { methodOf, type DynamicMethod } from '../subprograms/protected-objects';
import { targetOperands } from '../subprograms/result-names';
import { generalFormals, signatureOf } from '../subprograms/signatures';
import { callableCode, variantFor } from '../subprograms/variants';
import { compileActuals } from './actuals';
import { callNative, nativeOf } from './native-calls';
import { compileOrderedActuals, hasOrderedParameters } from './ordered-parameters';

/** A longer chain of operators is compiled from the inside out, so that it costs no stack. */
const MAX_CHAIN = 40;

export function compileFunctionCall(cx: Context, call: FunctionCall, context?: Shape): Value {
  const ofWords = compileBitChain(cx, call);
  if (ofWords) return ofWords;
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
  const call: CompiledCall = {
    definition,
    actuals,
    formals: generalFormals(signature),
    targetBounds: targetOperands(definition.subprogram, signature.result, context),
  };
  if (target.kind === 'dynamic') return emitCall(cx, call, target.code);
  if (definition.localName) return emitCall(cx, call, definition.localName);
  if (definition.scope.builtIn) {
    const intrinsic = intrinsicOf(definition);
    if (intrinsic) return intrinsic(cx, { actuals, key: definition.subprogram.key, result: signature.result as Shape });
    const native = nativeOf(cx.compiler, definition);
    if (native) return callNative(cx, definition, native, actuals);
    const inPlace = byFormula(cx, definition, actuals) ?? expanded(cx, definition, actuals);
    if (inPlace) return inPlace;
  }
  const values = withSafeViews(cx, definition, given, actuals).map(({ value }) => value);
  const known = foldCall(cx, definition, signature, () => variantFor(cx, definition), actuals);
  if (known) return known;
  const variant = variantFor(cx, definition, values);
  if (signature.result) learnResult(variant, signature.result);
  if (isWorthInlining(cx, definition)) {
    const formals = withKnownNets(variant.formals, actuals);
    return passAndTake(
      cx,
      { ...call, formals },
      (operands) => void emitInlined(cx, definition, formals, operands.flat()),
    );
  }
  const guess = speculationFor(cx, definition, actuals, variant);
  return emitCall(cx, { ...call, formals: variant.formals, result: variant.result }, callableCode(variant), guess);
}

interface CompiledCall {
  readonly definition: Declared;
  readonly formals: readonly Formal[];
  readonly actuals: readonly Actual[];
  /** For a function with a return identifier. */
  readonly targetBounds: readonly Operand[];
  /** Where its bounds are static, though they are declared open. */
  readonly result?: Shape;
}

function emitCall(cx: Context, call: CompiledCall, callee: Node, guess?: Guess): Value | undefined {
  const { definition, targetBounds } = call;
  return passAndTake(cx, call, (operands) => {
    const code = callCode(cx, callee, [...operands, [...targetBounds]], guess);
    const mark = definition.scope.builtIn && cx.siteMark;
    if (mark) cx.do(mark);
    if (definition.subprogram.result) return cx.temp(code);
    return void (canWait(cx.compiler, definition) ? emitWaitingCall(cx, code) : cx.do(code));
  });
}

/** Passes the actuals, lets `transfer` emit the call with the operands of each, and takes back what it gives. */
function passAndTake(
  cx: Context,
  { definition, formals, actuals, result: knownResult }: CompiledCall,
  transfer: (operands: Operand[][]) => Local | undefined,
): Value | undefined {
  const { parameters } = definition.subprogram;
  const waits = canWait(cx.compiler, definition);
  const passed = actuals.map(({ value, copyBack }, i) => {
    if (formals[i].sliced && value.source) return value.source.list;
    // A mirror is passed by reference, and would change during a wait.
    const needsCopy = waits && value.live;
    if (takesCharacters(parameters[i], formals[i].shape)) return needsCopy ? textOf(value) : charactersOf(value);
    if (needsCopy) return owned(cx, value);
    // A slice that is copied in and out needs a name for its copy.
    return copyBack && isList(value.shape) ? cx.freeze(value.code) : codeOf(value);
  });
  const code = transfer(actuals.map((actual, i) => argumentsFor(parameters[i], formals[i], actual, passed[i])));
  // All registers are read first, as to copy back may call a conversion.
  let next = 0;
  const outputs = parameters.map((parameter, i) =>
    isCopiedOut(parameter, formals[i].shape) ? cx.temp(register(cx, next++, formals[i].shape)) : passed[i],
  );
  const { result } = signatureOf(cx.compiler, definition);
  const shape = result && (knownResult ?? closeFrom(cx, result, (index) => register(cx, next + index)));
  actuals.forEach(({ value, copyBack }, i) => {
    const given = value.shape.kind === 'scalar' ? formals[i].shape : value.shape;
    if (!formals[i].sliced) copyBack?.({ shape: given, code: outputs[i], fresh: true });
  });
  if (!shape || !code) return undefined;
  return isString(shape) ? { ...fromCharacters(shape, code, false), fresh: true } : { shape, code, fresh: true };
}
