import type * as ast from '../ast';
import { vhdlExpression, vhdlSubtype } from './embedded-vhdl';
import { property } from './expressions';
import type { Reader } from './reader';

const VERBS: readonly ast.PslVerb[] = [
  'assert',
  'assume',
  'assume_guarantee',
  'cover',
  'restrict',
  'restrict_guarantee',
  'fairness',
];
const DECLARING = ['property', 'sequence', 'endpoint', 'default'];
const VALUE_CLASSES = ['bit', 'bitvector', 'numeric', 'string'];

export function startsDirective(key: string): boolean {
  return key === 'strong' || VERBS.some((verb) => verb === key);
}

export function startsDeclaration(key: string): boolean {
  return DECLARING.includes(key);
}

/** Reads from the verb to the semicolon. `start` is that of the label, if there is one. */
export function directive(
  r: Reader,
  start: number,
  label: ast.Identifier | undefined,
  inComment: boolean,
): ast.PslDirective {
  r.accept('strong');
  const verb = VERBS.find((each) => r.accept(each)) ?? r.fail('a directive or a declaration of PSL');
  if (verb === 'restrict') r.accept('!');
  const operands = r.upTo(r.indexOf('report', 'severity', ';'), () =>
    verb === 'fairness' ? r.list(',', () => property(r)) : [property(r)],
  );
  const report = r.accept('report') ? r.upTo(r.indexOf('severity', ';'), () => vhdlExpression(r)) : undefined;
  const severity = r.accept('severity') ? r.upTo(r.indexOf(';'), () => vhdlExpression(r)) : undefined;
  r.expect(';');
  return { kind: 'psl-directive', start, end: r.end, label, verb, operands, report, severity, inComment };
}

export function declaration(r: Reader, inComment: boolean): ast.PslDeclaration {
  const { start } = r;
  const declares = (['property', 'sequence', 'endpoint'] as const).find((each) => r.accept(each)) ?? 'clock';
  if (declares === 'clock') for (const word of ['default', 'clock']) r.expect(word);
  const name = declares === 'clock' ? undefined : r.identifier();
  const formals = name && r.type() === '(' ? r.enclosed('(', () => r.list(';', () => parameters(r))) : [];
  r.expect('is');
  const body = r.upTo(r.indexOf(';'), () => property(r));
  r.expect(';');
  return { kind: 'psl-declaration', start, end: r.end, declares, name, parameters: formals, body, inComment };
}

function parameters(r: Reader): ast.PslParameters {
  const { start } = r;
  let first = r.limit - 1;
  while (first - 2 > r.at && r.type(first - 1) === ',') first -= 2;
  const specification = r.upTo(Math.max(first, r.at), (): Pick<ast.PslParameters, 'class' | 'subtype'> => {
    const qualified = r.accept('const') || r.accept('mutable');
    if (r.accept('hdltype')) return { class: 'value', subtype: vhdlSubtype(r) };
    const layer = (['boolean', 'sequence', 'property'] as const).find((each) => r.accept(each));
    if (layer ?? (VALUE_CLASSES.some((each) => r.accept(each)) || qualified)) return { class: layer ?? 'value' };
    return r.fail("the kind of a parameter, such as 'boolean' or 'const',");
  });
  const names = r.list(',', () => r.identifier());
  return { kind: 'psl-parameters', start, end: r.end, ...specification, names };
}
