import assert from 'node:assert/strict';
import { cappedOutput, coloured } from '../../client/src/testing/format-output';

describe("a run's output in the editor", () => {
  it('ends a flood', () => {
    const filter = cappedOutput();
    assert.match(filter('flood\n'.repeat(200_000)), /The rest is in output.txt/);
    assert.equal(filter('more\n'), '');
  });

  it('cannot command the terminal', () => assert.equal(coloured('\x1b]0;title\x07\tok\n'), ']0;title\tok\n'));
});
