import { defineRule } from '../../rule';
import { startingIn } from '../../source-text';

export default defineRule({
  id: 'cenelec/single-wait',
  severity: 'warning',
  clause: '2.8',
  summary: 'Use a sensitivity list instead of a single `wait on`.',
  reason: 'The first line then tells when the process runs.',
  example: {
    within: 'statements',
    bad: `
      process begin
         Y <= A;
         wait on A;
      end process;`,
    good: `
      process (A) begin
         Y <= A;
      end process;`,
  },
  *check(file) {
    const waits = file.nodes('wait');
    for (const process of file.nodes('process')) {
      const own = startingIn(waits, process);
      const [wait] = own;
      if (own.length !== 1 || wait.on.length === 0 || wait.until || wait.timeout) continue;
      if (wait === process.statements[0] || wait === process.statements.at(-1)) {
        yield { at: wait, message: 'use a sensitivity list instead of this wait statement' };
      }
    }
  },
});
