import { isBuiltInType } from '../../semantics';
import { asCodes, asText, copyCharacters, toText } from '../runtime/text';
import type { Context } from './context';
import type { Shape } from './shape';
import { text, type Value } from './value';

/** Its values may travel as `Characters`. */
export function isString(shape: Shape): boolean {
  return shape.kind === 'array' && shape.element.kind === 'scalar' && isBuiltInType(shape.element.type, 'character');
}

/** A string whose code gives `Characters`. It is certain to be text if `frozen`. */
export function fromCharacters(cx: Context, shape: Shape, code: string, frozen: boolean): Value {
  return { shape, code: cx.call(asCodes, code), fresh: frozen, characters: { code, frozen } };
}

const codesOf = ({ constant }: Value): number[] => (Array.isArray(constant) ? constant : [constant]) as number[];

/** The code of a string, or of one character, as JavaScript text. */
export function textOf(cx: Context, value: Value): string {
  const { shape, constant, characters } = value;
  if (constant !== undefined) return cx.ref(toText(codesOf(value)));
  if (shape.kind === 'scalar') return `String.fromCharCode(${text(value)})`;
  return characters?.frozen ? characters.code : cx.call(asText, characters?.code ?? value.code);
}

/** The code of a string as `Characters`, in whichever form it has. */
export function charactersOf(cx: Context, value: Value): string {
  return value.constant === undefined ? (value.characters?.code ?? value.code) : textOf(cx, value);
}

/** As `charactersOf`, of a string that nothing else can change. */
export function ownedCharacters(cx: Context, value: Value): string {
  const code = charactersOf(cx, value);
  return value.fresh || value.constant !== undefined || value.characters?.frozen ? code : cx.call(copyCharacters, code);
}

/** The code of the text of strings and characters one after the other. Neighbours that are constant are joined now. */
export function joinedText(cx: Context, parts: readonly Value[]): string {
  const runs: Value[] = [];
  for (const part of parts) {
    const last = runs.at(-1);
    if (last?.constant === undefined || part.constant === undefined) runs.push(part);
    else runs[runs.length - 1] = { ...last, constant: codesOf(last).concat(codesOf(part)) };
  }
  return runs.map((run) => textOf(cx, run)).join('+');
}
