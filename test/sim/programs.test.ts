import assert from 'node:assert/strict';
import { PROGRAMS, simulated } from './support';

describe('self-checking programs', () => {
  for (const [name, text] of PROGRAMS) {
    it(name, async () => {
      const { output } = await simulated(text);
      assert.match(output, /^main\.vhd:\d+:\d+:@\w+:\(report note\): done\nsimulation finished @\w+\n$/);
    });
  }
});
