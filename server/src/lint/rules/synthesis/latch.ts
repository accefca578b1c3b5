import { groupBy } from '../../collections';
import { latchesOf } from '../../hardware/assignment-coverage';
import { partName } from '../../hardware/parts';
import { processesOf } from '../../hardware/processes';
import { forSynthesis } from '../../hardware/synthesised';
import { defineRule } from '../../rule';

export default defineRule({
  id: 'synthesis/latch',
  severity: 'warning',
  clause: 'Metamor 5 and 13',
  summary: 'Assign each output of a combinational process on every path.',
  reason: 'A signal that keeps its value on some path becomes a latch, which is seldom meant and is hard to time.',
  example: {
    within: 'statements',
    bad: "process (Enable, A) begin\n   if Enable = '1' then\n      Y <= A;\n   end if;\nend process;",
    good: "process (Enable, A) begin\n   Y <= '0';\n   if Enable = '1' then\n      Y <= A;\n   end if;\nend process;",
  },
  check: forSynthesis((unit) =>
    processesOf(unit)
      .flatMap((hardware) => [...groupBy(latchesOf(hardware), ({ part }) => partName(part))])
      .map(([name, latches]) => ({
        at: latches.map(({ target }) => target).reduce((a, b) => (b.start < a.start ? b : a)),
        message: `${name} is not assigned on every path, and so becomes a latch`,
      })),
  ),
});
