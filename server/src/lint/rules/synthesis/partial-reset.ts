import { groupBy } from '../../collections';
import { isSignal, mayOverlap, partName } from '../../hardware/parts';
import { asynchronousConditions, processesOf } from '../../hardware/processes';
import { forSynthesis } from '../../hardware/synthesised';
import { textOf } from '../../hardware/wording';
import { defineRule } from '../../rule';

export default defineRule({
  id: 'synthesis/partial-reset',
  severity: 'warning',
  clause: 'Metamor 5',
  summary: 'Reset every register of a process that has an asynchronous reset.',
  reason: 'One that is left out must hold its value during reset, so the reset becomes its clock enable.',
  example: {
    within: 'statements',
    bad: `
      process (Clk, Reset_N) begin
         if Reset_N = '0' then
            Y <= '0';
         elsif Rising_Edge(Clk) then
            Y <= A;
            Q <= Data;
         end if;
      end process;`,
    good: `
      process (Clk, Reset_N) begin
         if Reset_N = '0' then
            Y <= '0';
            Q <= X"00";
         elsif Rising_Edge(Clk) then
            Y <= A;
            Q <= Data;
         end if;
      end process;`,
  },
  check: forSynthesis(function* (unit) {
    for (const { kind, clockings, writes, steps } of processesOf(unit)) {
      if (steps.some(({ statement, clocking }) => !clocking && statement.kind === 'procedure-call')) continue;
      const reset = writes.filter(({ clocking }) => !clocking);
      for (const clocking of kind === 'clocked' ? clockings : []) {
        const condition = asynchronousConditions(clocking).at(0);
        if (!condition) continue;
        const missed = writes.filter(
          ({ part, ...write }) =>
            write.clocking === clocking && isSignal(part) && !reset.some((other) => mayOverlap(other.part, part)),
        );
        for (const [name, [{ target }]] of groupBy(missed, ({ part }) => partName(part))) {
          yield { at: target, message: `${name} is not reset, so ${textOf(condition)} disables its clock` };
        }
      }
    }
  }),
});
