import assert from 'node:assert/strict';
import fc from 'fast-check';
import { Timeline } from '../../server/src/sim/kernel/timeline';

const ITEMS = 600;

const step = fc.record({
  kind: fc.constantFrom('set', 'set', 'set', 'set', 'cancel', 'expire'),
  item: fc.nat(ITEMS - 1),
  delay: fc.oneof(fc.nat(20), fc.nat(2000)),
});

describe('the timeline', () => {
  it('lets what is due expire in order, however many distinct times it holds', () => {
    const property = fc.property(fc.array(step, { minLength: 2000, maxLength: 4000 }), (steps) => {
      const timeline = new Timeline();
      const due = new Map<number, number>();
      const expired: number[] = [];
      const items = Array.from({ length: ITEMS }, (_, i) => ({ slot: undefined, expire: () => void expired.push(i) }));
      let now = 0;
      const expire = () => {
        now = Math.min(...due.values());
        assert.equal(timeline.earliest?.time, now);
        timeline.expireNext();
        const expected = [...due].filter(([, time]) => time === now).map(([item]) => item);
        assert.deepEqual(expired.splice(0).sort(), expected.sort());
        for (const item of expected) due.delete(item);
      };
      for (const { kind, item, delay } of steps) {
        if (kind === 'set') timeline.set(items[item], due.set(item, now + delay).get(item) ?? 0);
        else if (kind === 'cancel' && due.delete(item)) timeline.cancel(items[item]);
        else if (due.size > 0 && kind === 'expire') expire();
      }
      for (const item of [...due.keys()].filter((each) => each % 4 > 0)) {
        timeline.cancel(items[item]);
        due.delete(item);
      }
      while (due.size > 0) expire();
      assert.equal(timeline.earliest, undefined);
    });
    fc.assert(property, { numRuns: 20, seed: 1, endOnFailure: true });
  });
});
