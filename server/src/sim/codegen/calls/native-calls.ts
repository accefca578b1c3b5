import { NATIVE_PACKAGES, type NativeFunction } from '../../natives';
import type { NativeValue, PackedReference, Reference } from '../../natives/native';
import { RealCell } from '../../runtime/data';
import { pack, type Vector } from '../../runtime/vectors';
import type { Compiler } from '../context/compiler';
import type { Context } from '../context/context';
import { bodyOf, builtInPackageOf, type Actual, type Declared } from '../context/definition';
import { isList, isPacked, lengthOf, type Shape } from '../context/shape';
import { codeOf, type Value } from '../context/value';
import { asList, listResult } from '../data/arrays';
import { operate } from '../data/operate';
import { charactersOf } from '../data/strings';
import { write } from '../data/write';
import * as js from '../js/expressions';
import type { Node, Operand } from '../js/tree';
import { takesCharacters } from '../subprograms/convention';
import { signatureOf } from '../subprograms/signatures';

/** The TypeScript that stands for a subprogram of our own packages that has no body. */
export function nativeOf(compiler: Compiler, definition: Declared): NativeFunction | null {
  if (definition.native === undefined) {
    const table = NATIVE_PACKAGES[builtInPackageOf(definition) ?? ''];
    const { subprogram } = definition;
    const known = table && Object.hasOwn(table, subprogram.key) && !bodyOf(definition);
    definition.native = (known && table[subprogram.key](subprogram, compiler.natives)) || null;
  }
  return definition.native;
}

function fromNative(cx: Context, value: Value): Value {
  return isPacked(value.shape) ? operate(cx, value.shape, pack, [value, value.shape.bias]) : value;
}

const plainReference = (value: NativeValue): Reference => ({ value });
const packedReference = (value: Vector, length: number): PackedReference => ({ value, length });

class WholeReference {
  value = 0;
}

/** No native calls back, so one `Reference` serves each call from a place. A class for each kind keeps numbers unboxed. */
function referenceTo(cx: Context, shape: Shape, code: Operand): Node {
  const { type } = shape;
  if (isPacked(shape)) return cx.temp(js.call(packedReference, code, lengthOf(shape)));
  if (type.kind !== 'integer' && type.kind !== 'floating') return cx.temp(js.call(plainReference, code));
  const reference = js.ref<Reference<number>>(type.kind === 'integer' ? new WholeReference() : new RealCell(0));
  cx.assign(js.field(reference, 'value'), code);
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
    if (takesCharacters(parameters[i], input.shape)) return charactersOf(input);
    return writes[i] && isList(input.shape) ? cx.freeze(input.code) : codeOf(input);
  });
  const operands = lists.map((code, i) => (writes[i] ? referenceTo(cx, inputs[i].shape, code) : code));
  if (cx.siteMark) cx.do(cx.siteMark);
  const code = cx.temp(js.call(native, ...operands));
  actuals.forEach(({ value, copyBack }, i) => {
    if (!writes[i]) return;
    const shape = value.shape.kind === 'scalar' ? signature.parameters[i] : value.shape;
    const result = { shape, code: js.field<Reference>(operands[i], 'value'), fresh: isPacked(shape) };
    if (copyBack) copyBack(result);
    else write(cx, { kind: 'variable', shape, base: lists[i] }, result);
  });
  return signature.result && finish(signature.result, { shape: signature.result, code });
}
