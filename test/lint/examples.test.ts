import assert from 'node:assert/strict';
import { applyFixes, RULES } from '../../server/src/lint';
import { complete, EXAMPLE, summary, withRule } from './support';

describe('the examples of the rules', () => {
  for (const { id, fix, example } of RULES) {
    const { within, setting } = example;
    const [bad, good] = [example.bad, example.good].map((text) =>
      complete(text, within, setting, id.startsWith('fmf/') ? 4 : 3),
    );

    it(id, async () => {
      const accepted = await withRule(id, good, setting);
      assert.deepEqual([...accepted.errors, ...accepted.findings.map(summary)], []);

      const { findings, errors, linter } = await withRule(id, bad, setting);
      // These two are about code that is not legal.
      if (id !== 'cenelec/endline' && id !== 'length-mismatch') assert.deepEqual(errors, []);
      assert.notDeepEqual(findings, []);
      const fixes = findings.flatMap((finding) => finding.fixes ?? []);
      assert.equal(fixes.length > 0, fix !== undefined);
      if (fix === 'safe') assert.equal(linter.fix(EXAMPLE), good);
      else if (fix) {
        const fixed = await withRule(id, applyFixes(bad, fixes), setting);
        assert.deepEqual([...fixed.errors, ...fixed.findings.map(summary)], []);
      }
    });
  }
});
