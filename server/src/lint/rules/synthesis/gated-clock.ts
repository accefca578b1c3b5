import { isScalar, present } from '../../../semantics';
import { partKey, readsIn, surelyOverlap, type Read } from '../../hardware/parts';
import { processesOf, testsOf, type ProcessHardware } from '../../hardware/processes';
import { forSynthesis } from '../../hardware/synthesised';
import { textOf } from '../../hardware/wording';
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
    addSources(clocks, processes);
    for (const { kind, writes } of processes) {
      const reported = new Set<Read>();
      for (const { part, target, value, guards } of kind === 'combinational' ? writes : []) {
        const clock = clocks.find((read) => surelyOverlap(read.part, part));
        if (!clock || reported.has(clock) || !isScalar(target.type)) continue;
        const inputs = present(value, ...guards.flatMap(testsOf)).flatMap((root) => readsIn(root));
        if (new Set(inputs.map((read) => partKey(read.part))).size < 2) continue;
        reported.add(clock);
        const related = [{ location: clock.name, message: 'used as a clock here' }];
        yield { at: target, message: `the clock ${textOf(target)} is made by logic; use a clock enable`, related };
      }
    }
  }),
});

/** Adds the signals that the clocks are copies or inversions of. */
function addSources(clocks: Read[], processes: readonly ProcessHardware[]): void {
  const copies = new Set(
    processes.flatMap(({ kind, writes }) => (kind === 'combinational' && writes.length === 1 ? writes : [])),
  );
  for (const { part, name } of clocks) {
    for (const copy of copies) {
      if (!copy.value || copy.guards.length > 0 || !surelyOverlap(copy.part, part)) continue;
      const inputs = isScalar(copy.target.type) ? readsIn(copy.value) : [];
      if (inputs.length === 1 && isScalar(inputs[0].name.type)) clocks.push({ part: inputs[0].part, name });
      copies.delete(copy);
    }
  }
}
