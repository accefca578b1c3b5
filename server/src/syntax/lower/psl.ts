import type * as ast from '../ast';
import { declaration, directive } from '../psl/items';
import { PslSyntaxError, Reader } from '../psl/reader';
import type { Span } from '../source';
import type { Cursor } from './cursor';
import { missing, name, names } from './names';
import { openKeyword, type Heading } from './regions';

/** The grammar knows only where PSL ends, so `read` is given its tokens. After an error, `instead` is. */
function reread<T>(c: Cursor, read: (r: Reader) => T, instead: (r: Reader, span: Span) => T): T {
  const first = c.token;
  const { start } = c;
  c.open();
  c.skipRest();
  const reader = (): Reader => new Reader(c.tokens, c.report, first, c.token);
  try {
    return read(reader());
  } catch (error) {
    if (!(error instanceof PslSyntaxError)) throw error;
    if (!c.damagedSince(start)) c.report.error(error.span, error.message);
    return instead(reader(), { start, end: c.end });
  }
}

export function pslDirective(c: Cursor, { start, label }: Heading): ast.PslDirective {
  return reread(
    c,
    (r) => directive(r, start, label, false),
    (_, { end }) => {
      return { kind: 'psl-directive', start, end, label, verb: 'assert', operands: [missing(end)], inComment: false };
    },
  );
}

export function pslDeclaration(c: Cursor): ast.PslDeclaration {
  return reread(
    c,
    (r) => declaration(r, false),
    (r, span) => {
      const declares = (['property', 'sequence'] as const).find((each) => r.accept(each)) ?? 'clock';
      const declared = declares === 'clock' ? undefined : r.identifier();
      const body = missing(span.end);
      return { kind: 'psl-declaration', ...span, declares, name: declared, parameters: [], body, inComment: false };
    },
  );
}

export function pslStatement(declared: ast.PslDeclaration): ast.PslDeclarationStatement {
  const { start, end, inComment } = declared;
  return { kind: 'psl-statement', start, end, label: undefined, declaration: declared, inComment };
}

export function verificationUnit(c: Cursor): ast.VerificationUnit {
  const start = openKeyword(c);
  const declared = c.identifier();
  const bound = c.after('(', name);
  const [entity, architecture] = bound ? boundTo(bound) : [];
  return { kind: 'verification-unit', start, end: c.skipRest(), name: declared, entity, architecture };
}

/** `e`, `e(a)`, or either as the start of the path of an instance. */
function boundTo(bound: ast.Name): [entity?: ast.Identifier, architecture?: ast.Identifier] {
  if (bound.kind === 'identifier') return [bound];
  if (bound.kind === 'selected-name') {
    const isLibrary = bound.prefix.kind === 'identifier' && bound.prefix.key === 'work';
    return isLibrary && bound.suffix.kind === 'identifier' ? [bound.suffix] : boundTo(bound.prefix);
  }
  if (bound.kind !== 'applied-name') return [];
  const [{ actual }] = bound.arguments;
  const [entity, architecture] = boundTo(bound.prefix);
  return [entity, entity?.end === bound.prefix.end && actual.kind === 'identifier' ? actual : architecture];
}

/** `use vunit …;` may stand in several places, and is noted for the design unit as a whole. */
export function verificationBindings(c: Cursor): void {
  while (c.is('verification_binding')) {
    const start = openKeyword(c);
    c.skip();
    names(c);
    c.verificationBindings.push({ start, end: c.close() });
  }
}
