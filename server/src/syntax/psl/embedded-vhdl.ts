import type * as ast from '../ast';
import { NO_WORD } from '../lexer';
import { Cursor } from '../lower/cursor';
import { designFile } from '../lower/units';
import { TokenList } from '../tokens/token-list';
import { terminal } from '../tree-sitter/language';
import { runTables } from '../tree-sitter/run-tables';
import { property } from './expressions';
import { holdsPsl } from './operators';
import { PslSyntaxError, type Reader } from './reader';

/** Reads all up to the limit as an expression of VHDL. */
export function vhdlExpression(r: Reader): ast.Expression {
  return constantWith(r, 'identifier :=', 'an expression').value as ast.Expression;
}

/** Reads all up to the limit as a subtype indication. */
export function vhdlSubtype(r: Reader): ast.SubtypeIndication {
  return constantWith(r, '', 'a subtype').subtype;
}

/** The grammar starts only at a design file, so it is given one in which the tokens end a constant declaration. */
function constantWith(r: Reader, lead: string, what: string): ast.ObjectDeclaration {
  if (!r.more) r.fail(what);
  const span = r.tokens.span(r.at, r.limit - 1);
  const tokens = new TokenList(r.limit - r.at + 16);
  const invent = (types: string, offset: number): void => {
    for (const type of types.trim().split(' ')) tokens.push(terminal(type), offset, offset, NO_WORD);
  };
  const embedded = new Map<number, ast.Expression>();
  invent(`package identifier is constant identifier : ${lead}`, span.start);
  copy(r, tokens, embedded);
  invent('; end ;', span.end);
  const tree = runTables(tokens.symbols);
  const unit = tree && designFile(new Cursor(tree, tokens, r.report, embedded))[0].unit;
  const [declaration, ...others] = unit?.kind === 'package' ? unit.declarations : [];
  if (!unit || others.length > 0) throw new PslSyntaxError(span, `this is not ${what}`);
  return declaration as ast.ObjectDeclaration;
}

/** PSL may stand in the parentheses of VHDL, as in `ended({a; b})`. A `null` then takes its place. */
function copy(r: Reader, into: TokenList, embedded: Map<number, ast.Expression>): void {
  const { symbols, starts, ends, words } = r.tokens;
  const take = (symbol = symbols[r.at]): void => into.push(symbol, starts[r.at], ends[r.at], words[r.at++]);
  while (r.more) {
    // PSL has a function `next`.
    if (r.type() === 'next') take(terminal('identifier'));
    else if (r.type() !== '(') take();
    else {
      const close = r.after(r.at) - 1;
      while (r.at < close) {
        take();
        const end = r.find(r.at, (index) => index === close || r.type(index) === ',');
        if (!holdsPsl(r, r.at, end)) r.upTo(end, () => copy(r, into, embedded));
        else {
          const operand = r.upTo(end, () => property(r));
          embedded.set(operand.start, operand);
          into.push(terminal('null'), operand.start, operand.end, NO_WORD);
        }
      }
      take();
    }
  }
}
