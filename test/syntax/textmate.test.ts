import assert from 'node:assert/strict';
import fs from 'node:fs';
import * as oniguruma from 'vscode-oniguruma';
import { INITIAL, parseRawGrammar, Registry, type IGrammar } from 'vscode-textmate';
import { RESERVED_WORDS } from '../../server/src/syntax/words';

let grammar: IGrammar;

/** Each part of a line that has a scope, with the first word of that scope. */
function check(line: string, expected: string) {
  const { tokens } = grammar.tokenizeLine(line, INITIAL);
  const scoped = tokens.filter(({ scopes }) => scopes.length > 1);
  const shown = scoped.map(
    ({ startIndex, endIndex, scopes }) => `${line.slice(startIndex, endIndex)}:${scopes.at(-1)!.split('.')[0]}`,
  );
  assert.equal(shown.join(' '), expected);
}

describe('the TextMate grammar', () => {
  before(async () => {
    await oniguruma.loadWASM(fs.readFileSync('node_modules/vscode-oniguruma/release/onig.wasm'));
    const file = 'syntaxes/vhdl.tmLanguage.json';
    const loadGrammar = async () => parseRawGrammar(fs.readFileSync(file, 'utf8'), file);
    grammar = (await new Registry({ onigLib: Promise.resolve(oniguruma), loadGrammar }).loadGrammar('source.vhdl'))!;
  });

  it('marks every reserved word but `view`, which is a common name', () => {
    const plain = [...RESERVED_WORDS.keys()].filter(
      (word) => grammar.tokenizeLine(word.toUpperCase(), INITIAL).tokens[0].scopes.length < 2,
    );
    assert.deepEqual(plain, ['view']);
  });

  it('tells ticks from character literals', () => {
    check(`t'('"') & a'length`, `':punctuation '"':string &:keyword ':punctuation length:entity`);
  });

  it('marks literals, names and comments', () => {
    check('8x"FF" 16#F# 1.5 ns -- "a', '8x"FF":constant 16#F#:constant 1.5:constant ns:keyword -- "a:comment');
    check('u : entity work.e', 'u:entity entity:storage work.e:entity');
  });
});

describe('the language configuration', () => {
  const { indentationRules } = JSON.parse(fs.readFileSync('syntaxes/language-configuration.json', 'utf8'));
  const matching = ({ pattern, flags }: { pattern: string; flags: string }, lines: string[]) =>
    lines.filter((line) => new RegExp(pattern, flags).test(line));

  it('indents after what opens, and outdents what closes', () => {
    const opening = ['IF a THEN -- why', 'p : process (clk)', 'when idle =>', 'port map (', 'begin'];
    const closing = ['end if;', ');'];
    const lines = [...opening, ...closing, 'a <= b; -- then', 'endless <= this'];
    assert.deepEqual(matching(indentationRules.increaseIndentPattern, lines), opening);
    assert.deepEqual(matching(indentationRules.decreaseIndentPattern, lines), ['begin', ...closing]);
  });
});
