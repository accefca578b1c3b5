import assert from 'node:assert/strict';
import fc from 'fast-check';
import { jsonPieces } from '../../server/src/cli/json-pieces';

describe('JSON in pieces', () => {
  it('is the same text at any depth', () => {
    fc.assert(
      fc.property(fc.jsonValue(), fc.nat(5), (content, depth) => {
        const value = { absent: undefined, content, empty: [] };
        assert.equal([...jsonPieces(value, depth)].join(''), JSON.stringify(value, undefined, 2));
      }),
    );
  });

  it('holds no more than one item of a list in a piece', () => {
    const pieces = [...jsonPieces({ results: Array.from({ length: 1000 }, (_, line) => ({ line })) }, 2)];
    assert.ok(pieces.every(({ length }) => length < 40));
  });
});
