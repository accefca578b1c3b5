import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import type { Node } from 'web-tree-sitter';
import { complete } from '../../server/src/syntax/repair/completion';
import { END_OF_INPUT } from '../../server/src/syntax/tree-sitter/tables';
import { EMPTY, step } from '../../server/src/syntax/repair/stack';
import { Report } from '../../server/src/syntax/report';
import { SourceFile } from '../../server/src/syntax';
import { scan } from '../../server/src/syntax/tokens/scan';
import { grammar } from '../../server/src/syntax/tree-sitter/language';
import { parseTokens } from '../../server/src/syntax/tree-sitter/parse-tokens';
import { runtime } from '../../server/src/syntax/tree-sitter/runtime';
import { spell } from '../../server/src/syntax/tree-sitter/spelling';
import { createRequire } from 'node:module';
import { CORPUS } from './support';

const symbolsOf = (text: string) => scan(new Report(new SourceFile('', text), 2019)).tokens.symbols;

describe('the built grammar', () => {
  it('is built from the present sources', () => {
    const { hashFile, hashSources } = createRequire(path.resolve('package.json'))('./grammar/scripts/sources');
    assert.equal(fs.readFileSync(hashFile, 'utf8').trim(), hashSources(), 'run npm run grammar:build');
  });

  it('has trees that read the same from memory as through the API', () => {
    const { names } = grammar();
    const { parser } = runtime();
    const listed = (node: Node): string[] =>
      node.childCount === 0 ? [node.type] : [node.type, ...node.children.flatMap(listed), ''];
    for (const symbols of CORPUS.map(symbolsOf)) {
      const flat = Array.from(parseTokens(symbols, 'kept.vhd')!, (symbol) => names[symbol]);
      assert.deepEqual(flat, listed(parser.parse(spell(symbols))!.rootNode));
    }
  });

  it("has tables that give the runtime's trees, and fail where it does", () => {
    for (const symbols of ['', ...CORPUS].map(symbolsOf)) {
      assert.deepEqual(parseTokens(symbols), parseTokens(symbols, 'kept.vhd'));
      const cut = symbols.filter((_, index) => index !== symbols.length >> 1);
      assert.deepEqual(parseTokens(cut), parseTokens(cut, 'kept.vhd'));
    }
  });

  it('has tables from which any beginning of a file can be completed', () => {
    const { terminals, names } = grammar();
    const seen = new Set<string>();
    const stacks = [EMPTY];
    for (const stack of stacks) {
      const steps = complete(stack, 0, 200);
      if (!step(steps.at(-1)?.stack ?? stack, END_OF_INPUT, 0))
        assert.fail(steps.map(({ symbol }) => names[symbol]).join(' '));
      for (let symbol = 1; symbol < terminals.size; symbol++) {
        const next = step(stack, symbol, 0);
        const key = next && `${next.state} ${next.below?.state}`;
        if (key && !seen.has(key) && seen.add(key)) stacks.push(next);
      }
    }
    assert.ok(stacks.length > 1000);
  });
});
