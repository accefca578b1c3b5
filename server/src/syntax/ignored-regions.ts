import { Lexer } from './lexer';
import type { SourceFile, Span, Standard } from './source';

/** The rule of the error for a region that does not parse, and is left out. */
export const IGNORED_TEXT = 'ignored-text';

const SWITCH = /^(?:--|\/\*)\s*vhdl_ls (off|on)\s*(?:\*\/)?$/;

/** The text between `-- vhdl_ls off` and `-- vhdl_ls on`, or the end of the file. */
export function ignoredRegions({ text }: SourceFile, standard: Standard): Span[] {
  const regions: Span[] = [];
  if (!text.includes('vhdl_ls off')) return regions;
  let start: number | undefined;
  for (const lexer = new Lexer(text, standard); lexer.next();) {
    const word = lexer.kind === 'comment' ? SWITCH.exec(text.slice(lexer.start, lexer.end))?.[1] : undefined;
    if (word === 'off') start ??= lexer.end;
    if (word !== 'on' || start === undefined) continue;
    regions.push({ start, end: lexer.start });
    start = undefined;
  }
  return start === undefined ? regions : [...regions, { start, end: text.length }];
}

export function isInRegions(regions: readonly Span[], offset: number): boolean {
  return regions.some(({ start, end }) => start <= offset && offset < end);
}
