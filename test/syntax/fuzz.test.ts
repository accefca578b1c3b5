import assert from 'node:assert/strict';
import fc from 'fast-check';
import { walk, type Standard } from '../../server/src/syntax';
import { isLongRun, runs } from '../support/fuzz';
import { mutantOf, mutation } from './mutations';
import { CORPUS, EXAMPLES, parseText } from './support';

describe('the parser, on mutated text', function () {
  if (isLongRun) this.timeout(0);

  it('gives a tree whose nodes nest, and errors within the text', () => {
    const standard = fc.constantFrom<Standard>(1987, 1993, 2008, 2019);
    const property = fc.property(mutantOf([...CORPUS, ...EXAMPLES]), standard, (text, edition) => {
      const { units, diagnostics } = parseText(text, edition);
      const whole = { start: 0, end: text.length };
      const inside = (inner: typeof whole, outer = whole) =>
        assert.ok(outer.start <= inner.start && inner.start <= inner.end && inner.end <= outer.end);
      for (const { location } of diagnostics) inside(location);
      for (const unit of units) walk(unit, inside);
    });
    fc.assert(property, runs(600));
  });

  it('gives the same after a series of edits as from a fresh start', () => {
    const property = fc.property(fc.constantFrom(...CORPUS), fc.array(mutation, { maxLength: 5 }), (first, edits) => {
      let parsed = parseText(first, 2019);
      for (const edit of edits) {
        const text = edit(parsed.source.text);
        parsed = parseText(text, 2019, parsed);
        const fresh = parseText(text, 2019);
        assert.equal(
          JSON.stringify([parsed.units, parsed.diagnostics]),
          JSON.stringify([fresh.units, fresh.diagnostics]),
        );
      }
    });
    fc.assert(property, runs(60));
  });
});
