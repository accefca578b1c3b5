import { isBuiltInType, type ScalarType } from '../../semantics';
import type { ArrayForm, Form, ScalarForm } from '../inspection';
import type { Data } from '../runtime/data';
import { representation } from '../runtime/image';
import { LOGIC_LETTERS } from '../runtime/logic';
import { toText } from '../runtime/text';
import { wordAt, wordCount, type Vector } from '../runtime/vectors';
import type { Lines } from './lines';

/** How a value that is dumped whole is declared and spelt. A scalar change runs into its code; others need a space. */
export interface Spelling {
  readonly type: string;
  readonly width: number;
  readonly range?: string;
  spell(value: Data, lines: Lines): void;
}

/** Nothing for what is dumped part by part, or not at all. */
export function spellingOf(form: Form): Spelling | undefined {
  if (form.kind === 'scalar') return scalarSpelling(form);
  return form.kind === 'array' && form.length > 0 ? arraySpelling(form) : undefined;
}

function scalarSpelling({ type, isLong }: ScalarForm): Spelling {
  switch (type.kind) {
    case 'enumeration': {
      const letters = lettersOf(type);
      if (letters) return { type: 'reg', width: 1, spell: (value, lines) => lines.text(letters[value as number]) };
      const names = type.literals.map((_, position) => `s${escaped(representation(type, position))} `);
      return { type: 'string', width: 1, spell: (value, lines) => lines.text(names[value as number]) };
    }
    case 'floating':
      return { type: 'real', width: 64, spell: (value, lines) => lines.text(`r${value as number} `) };
    case 'integer':
      if (!isLong) return { type: 'integer', width: 32, spell: spellInteger };
      return { type: 'integer', width: 64, spell: spellLong };
    case 'physical':
      return { type: isBuiltInType(type, 'time') ? 'time' : 'integer', width: 64, spell: spellLong };
  }
}

function spellInteger(value: Data, lines: Lines): void {
  lines.text('b');
  lines.word(value as number, Math.max(1, 32 - Math.clz32(value as number)));
  lines.text(' ');
}

function spellLong(value: Data, lines: Lines): void {
  lines.text(`b${BigInt.asUintN(64, BigInt(value as number)).toString(2)} `);
}

function lettersOf(type: ScalarType): string | undefined {
  if (isBuiltInType(type, 'std_ulogic')) return LOGIC_LETTERS;
  return isBuiltInType(type, 'bit') || isBuiltInType(type, 'boolean') ? '01' : undefined;
}

function arraySpelling({ element, left, length, ascending, bias }: ArrayForm): Spelling | undefined {
  if (element.kind !== 'scalar') return undefined;
  if (isBuiltInType(element.type, 'character'))
    return { type: 'string', width: 1, spell: (value, lines) => lines.text(`s${escaped(toText(value as number[]))} `) };
  const letters = lettersOf(element.type);
  if (!letters) return undefined;
  const spell = (value: Data, lines: Lines): void => {
    lines.text('b');
    if (bias === undefined) for (const position of value as number[]) lines.text(letters[position]);
    else
      for (let i = wordCount(length) - 1; i >= 0; i--)
        lines.word(wordAt(value as Vector, i), Math.min(32, length - 32 * i));
    lines.text(' ');
  };
  return { type: 'reg', width: length, range: `[${left}:${ascending ? left + length - 1 : left - length + 1}]`, spell };
}

/** As one word of printable ASCII, with the octal escapes that GTKWave reads in strings. */
function escaped(text: string): string {
  return text.replace(
    /[^!-~]|[\\$]/g,
    (character) => `\\${(character.charCodeAt(0) & 0xff).toString(8).padStart(3, '0')}`,
  );
}
