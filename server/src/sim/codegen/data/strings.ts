// A string travels as `Characters`, which is JavaScript text or a list of codes, and becomes a list only where it must.
import { isBuiltInType } from '../../../semantics';
import { asCodes, asText, copyCharacters, toText } from '../../runtime/text';
import type { Context } from '../context/context';
import type { Shape } from '../context/shape';
import { codeOf, type Value } from '../context/value';
import * as js from '../js/expressions';
import type { Operand } from '../js/tree';
import { owned } from './copying';

export function isString(shape: Shape): boolean {
  return shape.kind === 'array' && shape.element.kind === 'scalar' && isBuiltInType(shape.element.type, 'character');
}

/** A string whose code gives `Characters`. It is certain to be text if `frozen`. */
export function fromCharacters(shape: Shape, code: Operand, frozen: boolean): Value {
  return { shape, code: js.call(asCodes, code), fresh: frozen, characters: { code, frozen } };
}

const codesOf = ({ constant }: Value): number[] => (Array.isArray(constant) ? constant : [constant]) as number[];

/** The code of a string, or of one character, as JavaScript text. */
export function textOf(value: Value): Operand {
  const { shape, constant, characters } = value;
  if (constant !== undefined) return js.ref(toText(codesOf(value)));
  if (shape.kind === 'scalar') return js.invoke(js.verbatim('String.fromCharCode'), [codeOf(value)]);
  return characters?.frozen ? characters.code : js.call(asText, characters?.code ?? value.code);
}

/** The code of a string as `Characters`, in whichever form it has. */
export function charactersOf(value: Value): Operand {
  return value.constant === undefined ? (value.characters?.code ?? value.code) : textOf(value);
}

/** `Characters` that a string is a part of, and its offset in them. It spares copying a slice. */
export function viewOf(value: Value): readonly [Operand, Operand] {
  const view = value.characters?.source ?? value.source;
  return view ? [view.list, view.offset] : [charactersOf(value), 0];
}

/** As `charactersOf`, of a string that nothing else can change. */
export function ownedCharacters(value: Value): Operand {
  const code = charactersOf(value);
  return value.fresh || value.constant !== undefined || value.characters?.frozen ? code : js.call(copyCharacters, code);
}

/** As `owned`, where a string may be `Characters`. */
export function ownedOrText(cx: Context, value: Value): Operand {
  return isString(value.shape) ? ownedCharacters(value) : owned(cx, value);
}

/** The code of the text of strings and characters one after the other. Neighbours that are constant are joined now. */
export function joinedText(parts: readonly Value[]): Operand {
  const runs: Value[] = [];
  for (const part of parts) {
    const last = runs.at(-1);
    if (last?.constant === undefined || part.constant === undefined) runs.push(part);
    else runs[runs.length - 1] = { ...last, constant: codesOf(last).concat(codesOf(part)) };
  }
  return js.chain('+', runs.map(textOf));
}
