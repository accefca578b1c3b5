import { isReserved, type SourceFile, type Span, type TextEdit } from '../syntax';
import type { Document } from './document';

/** Source text on one line, without comments. */
export function oneLine(text: string): string {
  return text
    .replace(/("[^"\r\n]*"|'.')|--.*/g, '$1')
    .replace(/\s+/g, ' ')
    .trim();
}

export function indentationAt(source: SourceFile, offset: number): string {
  return /^[ \t]*/.exec(source.lineText(source.positionAt(offset).line))?.[0] ?? '';
}

/** One level of the file's indentation. */
export function indentStep(source: SourceFile): string {
  return /\bis[ \t]*\r?\n(?:[ \t]*\r?\n)*([ \t]+)\S/i.exec(source.text)?.[1] ?? '  ';
}

/**
 * An edit from text that is written with LF and a tab for each level. It takes on the file's line ends and indentation,
 * and its later lines start at `indentation`.
 */
export function editOf(source: SourceFile, { start, end }: Span, text: string, indentation: string): TextEdit {
  const lineEnd = /\r\n?|\n/.exec(source.text)?.[0] ?? '\n';
  const lines = text.replaceAll('\t', indentStep(source)).split('\n');
  const indented = lines.map((line, i) => (i === 0 || (!line && i < lines.length - 1) ? line : indentation + line));
  return { start, end, text: indented.join(lineEnd) };
}

/** Inserts lines after a construct, and after any comment that trails it. */
export function insertAfter(source: SourceFile, offset: number, text: string, indentation: string): TextEdit {
  const rest = /[ \t]*(?:--.*)?(?=[\r\n]|$)/y;
  rest.lastIndex = offset;
  const at = rest.test(source.text) ? rest.lastIndex : offset;
  return editOf(source, { start: at, end: at }, `\n${text}`, indentation);
}

/** Inserts lines before a keyword such as `begin` or `end`, as deep as `sibling` or else one level deeper than it. */
export function insertBefore(source: SourceFile, offset: number, text: string, sibling?: Span): TextEdit {
  const outer = indentationAt(source, offset);
  const inner = sibling ? indentationAt(source, sibling.start) : outer + indentStep(source);
  let at = offset;
  while (at > 0 && /\s/.test(source.text[at - 1])) at--;
  return editOf(source, { start: at, end: at }, `\n${text}`, inner);
}

/** The text of a span, with its later lines moved left by the indentation of its first. */
export function dedented(source: SourceFile, span: Span): string {
  const indentation = indentationAt(source, span.start);
  return source
    .slice(span)
    .split(/\r\n?|\n/)
    .map((line, index) => (index > 0 && line.startsWith(indentation) ? line.slice(indentation.length) : line))
    .join('\n');
}

/** The comment that trails a declaration or, failing that, stands right above it. */
export function commentOf(source: SourceFile, { start, end }: Span): string {
  const first = source.positionAt(start);
  const last = source.positionAt(end);
  const trailing = /^[\s;),]*(--.*)/.exec(source.lineText(last.line).slice(last.column));
  const lines = trailing ? [trailing[1]] : [];
  if (
    !trailing &&
    /^\s*(?:(?:port|generic)\s*\(\s*|--\s*psl\s+)?$/i.test(source.lineText(first.line).slice(0, first.column))
  ) {
    // A `-- psl` is code, and describes nothing.
    for (let line = first.line - 1; line >= 0 && /^\s*--(?!\s*psl\s)/.test(source.lineText(line)); line--) {
      lines.unshift(source.lineText(line));
    }
  }
  return lines
    .map((line) => line.replace(/^\s*--+[!|]?\s?|\s*--+\s*$/g, '').trimEnd())
    .filter((line) => !/^[-=*#~_+\s]{4,}$/.test(line))
    .join('\n')
    .trim();
}

const RAISED_LETTERS = new Map([
  ['upper', /.+/],
  ['upper_snake', /.+/],
  ['pascal', /./],
  ['upper_camel', /./],
]);

/** Generated text, with its reserved words in the case that a `vhdl_ls.toml` prefers, or else in upper case if those of the file are. */
export function inKeywordCaseOf({ source, standard, project }: Document, text: string): string {
  const isUpper = /^[ \t]*(library|entity|architecture|package)\b/im.exec(source.text)?.[1].match(/^[A-Z]+$/);
  const preferred = project.config?.preferredCase ?? (isUpper ? 'upper' : 'lower');
  const raised = RAISED_LETTERS.get(preferred);
  if (!raised) return text;
  return text.replace(/--.*|"[^"\n]*"|\\[^\\\n]*\\|[\p{L}\d_]+/gu, (word) =>
    isReserved(word, standard) ? word.replace(raised, (letters) => letters.toUpperCase()) : word,
  );
}
