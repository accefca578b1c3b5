import type * as ast from '../ast';
import type { Span } from '../source';
import type { Cursor } from './cursor';
import { designator } from './names';

/** The words after `end` that VHDL-87 did not allow. */
const SINCE_1993 = new Set(['entity', 'architecture', 'package', 'configuration', 'function', 'procedure']);

/** Reads an end clause, whose name must repeat `opener`: the name or the label of `what` it closes. */
export function endClause(c: Cursor, opener: ast.Identifier | undefined, what: string): ast.EndClause {
  const start = c.open();
  c.skip();
  if (SINCE_1993.has(c.peek())) c.report.since(1993, c.span, `'end ${c.peek()}'`);
  const keywords: string[] = [];
  while (c.more && !c.is('identifier') && !c.is('string_literal') && !c.is(';')) keywords.push(c.skip());
  const keywordsEnd = c.end;
  const name = c.more && !c.is(';') ? designator(c) : undefined;
  if (name?.key && name.key !== opener?.key && opener?.key !== '') reportMismatch(c, name, opener, what);
  return { kind: 'end', start, end: c.close(), keywords, keywordsEnd, name };
}

function reportMismatch(c: Cursor, name: ast.Identifier, opener: ast.Identifier | undefined, what: string): void {
  // After a repair, this end may well belong to something else.
  if (c.report.isDamaged(opener?.start ?? 0, name.end)) return;
  const { start, end } = name;
  const message = opener
    ? `'${name.text}' does not match the ${what} '${opener.text}' that ends here`
    : `the ${what} that ends here has no label, so its end cannot name '${name.text}'`;
  const title = opener ? `Change to '${opener.text}'` : `Remove '${name.text}'`;
  c.report.add(name, 'error', 'end-label', message, {
    title,
    edits: [{ start, end, text: opener?.text ?? '' }],
    safe: false,
  });
}

/** The fields that every region has. Reads the end clause, and leaves the region's node. */
export function closeRegion(c: Cursor, start: number, opener: ast.Identifier | undefined, what: string): ast.Region {
  const clause = endClause(c, opener, what);
  return { start, end: c.close(), damaged: c.damagedSince(start), endClause: clause };
}

export function begin(c: Cursor): Span | undefined {
  if (!c.is('begin')) return undefined;
  const { span } = c;
  c.skip();
  return span;
}

export function label(c: Cursor): ast.Identifier {
  c.open();
  const name = c.identifier();
  c.close();
  return name;
}

/** What stands before a statement's own node. */
export interface Heading {
  readonly start: number;
  readonly label: ast.Identifier | undefined;
  readonly postponed: boolean;
}

/** Reads a statement with its label and its `postponed`, if it has them. */
export function headed<T>(c: Cursor, read: (c: Cursor, heading: Heading) => T): T {
  const { start } = c;
  const labeled = c.is('labeled_statement');
  if (labeled) c.open();
  const name = labeled ? label(c) : undefined;
  const postponed = c.is('postponed_statement');
  if (postponed) {
    c.open();
    c.skip();
  }
  const statement = read(c, { start, label: name, postponed });
  if (postponed) c.close();
  if (labeled) c.close();
  return statement;
}

/** Enters the next node, and passes over the keyword that starts it. */
export function openKeyword(c: Cursor): number {
  const start = c.open();
  c.skip();
  return start;
}
