import type * as ast from '../ast';
import { PSL_WORDS } from '../tokens/psl';
import type { Cursor } from './cursor';
import type { Heading } from './regions';

/** Passes over the rest of the open node, and gives the simple names in it. */
function mentionsOf(c: Cursor, found: ast.Identifier[] = []): ast.Identifier[] {
  for (let previous = ''; c.more;) {
    const type = c.peek();
    if (type === 'identifier') {
      const name = c.identifier();
      if (name.key && previous !== '.' && previous !== "'" && !PSL_WORDS.has(name.key)) found.push(name);
    } else if (c.atToken) c.skip();
    else skipNode(c, found);
    previous = type;
  }
  return found;
}

/** Passes over the next node, adding the simple names in it to `found`. */
export function skipNode(c: Cursor, found: ast.Identifier[] = []): void {
  c.open();
  mentionsOf(c, found);
  c.close();
}

export function pslDirective(c: Cursor, { start, label }: Heading): ast.PslDirective {
  c.open();
  c.accept('strong');
  const directive = c.identifier().key;
  const mentions = mentionsOf(c);
  return { kind: 'psl-directive', start, end: c.close(), label, directive, mentions };
}

export function pslDeclaration(c: Cursor): ast.PslDeclaration {
  const start = c.open();
  const word = c.skip() as 'property' | 'sequence' | 'default';
  const name = c.identifier();
  const isClock = word === 'default';
  if (isClock && name.key !== 'clock') c.error(name, "expected 'clock' after 'default'");
  const mentions = mentionsOf(c);
  return {
    kind: 'psl-declaration',
    start,
    end: c.close(),
    pslKind: isClock ? 'clock' : word,
    name: isClock ? undefined : name,
    mentions,
  };
}

export function verificationUnit(c: Cursor): ast.VerificationUnit {
  const start = c.open();
  c.skip();
  const name = c.identifier();
  mentionsOf(c);
  return { kind: 'verification-unit', start, end: c.close(), name };
}

/** `use vunit …;` binds what is never simulated. */
export function skipVerificationBindings(c: Cursor): void {
  while (c.is('verification_binding')) skipNode(c);
}
