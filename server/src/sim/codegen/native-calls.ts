import { NATIVE_PACKAGES, type NativeFunction } from '../natives';
import { RealCell } from '../runtime/data';
import { pack } from '../runtime/vectors';
import { write } from './access';
import type { Actual } from './arguments';
import { listResult } from './arrays';
import type { Compiler } from './compiler';
import type { Context } from './context';
import { bodyOf, builtInPackageOf, signatureOf, type Declared } from './definitions';
import { js } from './operand';
import { asList } from './predefined/relational';
import { takesCharacters } from './routines';
import { isList, isPacked, lengthOf, type Shape } from './shape';
import { charactersOf } from './strings';
import { operate, text, type Value } from './value';

const natives = new WeakMap<Declared, NativeFunction | undefined>();

/** The TypeScript that stands for a subprogram of our own packages that has no body. */
export function nativeOf(compiler: Compiler, definition: Declared): NativeFunction | undefined {
  if (!natives.has(definition)) {
    const table = NATIVE_PACKAGES[builtInPackageOf(definition) ?? ''];
    const { subprogram } = definition;
    const known = table && Object.hasOwn(table, subprogram.key) && !bodyOf(definition);
    natives.set(definition, known ? table[subprogram.key](subprogram, compiler.natives) : undefined);
  }
  return natives.get(definition);
}

function fromNative(cx: Context, value: Value): Value {
  return isPacked(value.shape) ? operate(cx, value.shape, pack, [value, value.shape.bias]) : value;
}

class WholeReference {
  value = 0;
}

/** No native calls back, so one `Reference` serves each call from a place. A class for each kind keeps numbers unboxed. */
function referenceTo(cx: Context, shape: Shape, code: string): string {
  const { type } = shape;
  if (isPacked(shape)) return cx.temp(`{value:${code},length:${js(lengthOf(shape))}}`);
  if (type.kind !== 'integer' && type.kind !== 'floating') return cx.temp(`{value:${code}}`);
  const reference = cx.ref(type.kind === 'integer' ? new WholeReference() : new RealCell(0));
  cx.line(`${reference}.value=${code};`);
  return reference;
}

export function callNative(
  cx: Context,
  definition: Declared,
  native: NativeFunction,
  actuals: readonly Actual[],
): Value | undefined {
  const { parameters } = definition.subprogram;
  const signature = signatureOf(cx.compiler, definition);
  const writes = parameters.map(({ class: kind, mode }) => kind === 'variable' && mode !== 'in');
  const inputs = actuals.map(({ value }, i) => (writes[i] ? value : asList(cx, value)));
  const finish = (shape: Shape, value: Value): Value => {
    return fromNative(cx, shape.kind === 'array' && !shape.bounds ? listResult(cx, shape, value) : value);
  };
  const hasEffects = cx.compiler.effects.ofSubprogram(definition.subprogram).size > 0;
  const stateful = hasEffects || signature.parameters.some(({ kind }) => kind === 'file');
  if (signature.result && !stateful && parameters.length > 0) {
    return finish(signature.result, operate(cx, signature.result, native, inputs, { reports: true }));
  }
  cx.code.touchesState ||= stateful || parameters.length === 0;
  const lists = inputs.map((input, i) => {
    if (takesCharacters(parameters[i], input.shape)) return charactersOf(cx, input);
    return writes[i] && isList(input.shape) ? cx.freeze(input.code) : text(input);
  });
  const operands = lists.map((code, i) => (writes[i] ? referenceTo(cx, inputs[i].shape, code) : code));
  if (cx.siteMark) cx.line(`${cx.siteMark};`);
  const code = cx.temp(cx.call(native, ...operands));
  actuals.forEach(({ value, copyBack }, i) => {
    if (!writes[i]) return;
    const shape = value.shape.kind === 'scalar' ? signature.parameters[i] : value.shape;
    const result = { shape, code: `${operands[i]}.value`, fresh: isPacked(shape) };
    if (copyBack) copyBack(result);
    else write(cx, { kind: 'variable', shape, base: lists[i] }, result);
  });
  return signature.result && finish(signature.result, { shape: signature.result, code });
}
