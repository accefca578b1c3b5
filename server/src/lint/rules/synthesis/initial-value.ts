import { logicValuesIn } from '../../checks/literals';
import { processesOf, testsOf, type Write } from '../../hardware/processes';
import { inferredBy, isNamedReset } from '../../hardware/storage';
import { forSynthesis } from '../../hardware/synthesised';
import { defineRule } from '../../rule';

export default defineRule({
  id: 'synthesis/initial-value',
  severity: 'info',
  clause: 'Metamor 13',
  summary: 'Give a register a reset rather than only an initial value.',
  reason:
    'An ASIC powers up at random, whatever the simulation showed. Most FPGAs do load the value: turn this rule off for them.',
  example: {
    within: 'architecture',
    bad: "signal Toggle : Std_Logic := '0';\nbegin\nToggle <= not Toggle when Rising_Edge(Clk);",
    good: "signal Toggle : Std_Logic;\nbegin\nToggle <= '0' when Reset_N = '0' else not Toggle when Rising_Edge(Clk);",
  },
  check: forSynthesis(function* (unit) {
    for (const inferred of processesOf(unit).flatMap(inferredBy)) {
      const { object } = inferred.part;
      if (inferred.kind !== 'register' || (object.kind !== 'signal' && object.kind !== 'variable') || !object.value)
        continue;
      const isReset = ({ clocking, guards }: Write): boolean => !clocking || guards.flatMap(testsOf).some(isNamedReset);
      if (inferred.writes.some(isReset) || /[-UX]/.test(logicValuesIn(object.value))) continue;
      yield {
        at: object.value,
        message: `register ${object.name} has no reset, and not every technology honours its initial value`,
      };
    }
  }),
});
