import assert from 'node:assert/strict';
import { coloured, OutputFilter } from '../../client/src/testing/output';

describe("a run's output in the editor", () => {
  it('shows a warning three times, and counts the rest', () => {
    const warning = (time: number) => `a.vhd:1:2:@${time}ns:(assertion warning): metavalue\n`;
    const filter = new OutputFilter();
    const shown = [1, 2, 3, 4, 5].map((time) => filter.filter(`${warning(time)}tick\n`)).join('');
    assert.equal(shown, `${[1, 2, 3].map((time) => `${warning(time)}tick\n`).join('')}tick\ntick\n`);
    assert.match(filter.summary(), /: 2\n$/);
  });

  it('ends a flood', () => {
    const filter = new OutputFilter();
    assert.match(filter.filter('flood\n'.repeat(200_000)), /The rest is in output.txt/);
    assert.equal(filter.filter('more\n'), '');
  });

  it('cannot command the terminal', () => assert.equal(coloured('\x1b]0;title\x07\tok\n'), ']0;title\tok\n'));
});
