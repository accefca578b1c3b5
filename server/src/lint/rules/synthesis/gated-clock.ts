import { isScalar, present, printSource } from '../../../semantics';
import { partKey, readsIn, surelyOverlap, type Read } from '../../hardware/parts';
import { processesOf, testsOf } from '../../hardware/processes';
import { forSynthesis } from '../../hardware/synthesised';
import { defineRule } from '../../rule';

export default defineRule({
  id: 'synthesis/gated-clock',
  severity: 'warning',
  clause: 'Metamor 5',
  summary: 'Use a clock enable instead of logic in the clock path.',
  reason: 'A gate adds skew, and a glitch on its other input clocks the register.',
  example: {
    within: 'architecture',
    bad: 'signal Gated : Std_Logic;\nbegin\nGated <= Clk and Enable;\nY <= A when Rising_Edge(Gated);',
    good: "begin\nY <= A when Rising_Edge(Clk) and Enable = '1';",
  },
  check: forSynthesis(function* (unit) {
    const processes = processesOf(unit);
    const clocks = processes
      .flatMap(({ clockings }) => clockings)
      .flatMap(({ edge }) => readsIn(edge.clock).slice(0, 1));
    for (const { kind, writes } of processes) {
      const reported = new Set<Read>();
      for (const { part, target, value, guards } of kind === 'combinational' ? writes : []) {
        const clock = clocks.find((read) => surelyOverlap(read.part, part));
        if (!clock || reported.has(clock) || !isScalar(target.type)) continue;
        const inputs = present(value, ...guards.flatMap(testsOf)).flatMap((root) => readsIn(root));
        if (new Set(inputs.map((read) => partKey(read.part))).size < 2) continue;
        reported.add(clock);
        const related = [{ location: clock.name, message: 'used as a clock here' }];
        yield { at: target, message: `the clock ${printSource(target)} is made by logic; use a clock enable`, related };
      }
    }
  }),
});
