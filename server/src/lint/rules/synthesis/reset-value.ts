import { groupBy } from '../../collections';
import { equalityIn, termsOf } from '../../hardware/conditions';
import { isFixed, isSignal, partName, readsIn, surelyOverlap, type Read } from '../../hardware/parts';
import { conditionOf, isUnconditional, processesOf, type Write } from '../../hardware/processes';
import { forSynthesis } from '../../hardware/synthesised';
import { sameName } from '../../hardware/wording';
import { defineRule } from '../../rule';

export default defineRule({
  id: 'synthesis/reset-value',
  severity: 'warning',
  clause: 'Metamor 5',
  summary: 'Assign only constants in an asynchronous reset.',
  reason: 'Anything else is an asynchronous load, which most devices can only imitate with latches.',
  example: {
    within: 'statements',
    bad: "Y <= B when Reset_N = '0' else A when Rising_Edge(Clk);",
    good: "Y <= '0' when Reset_N = '0' else A when Rising_Edge(Clk);",
  },
  check: forSynthesis(function* (unit) {
    const processes = processesOf(unit);
    const drivers = groupBy(
      processes.flatMap(({ writes }) => writes),
      ({ part }) => part.object,
    );
    const isConstant = ({ part }: Read): boolean =>
      drivers
        .get(part.object)
        ?.every((write) => write.value && isFixed(write.value) && (isUnconditional(write) || !isSignal(part))) === true;
    for (const { kind, writes } of processes) {
      for (const write of kind === 'clocked' ? writes : []) {
        const { part, value, clocking } = write;
        if (
          clocking ||
          !isSignal(part) ||
          !value ||
          isUnconditional(write) ||
          !writes.some((other) => other.clocking && surelyOverlap(other.part, part))
        )
          continue;
        const loaded = readsIn(value).find(
          (read) =>
            isSignal(read.part) && read.part.object !== part.object && !isConstant(read) && !isPinned(read, write),
        );
        if (loaded)
          yield {
            at: value,
            message: `${partName(part)} is loaded asynchronously from ${partName(loaded.part)}; reset it to a constant`,
          };
      }
    }
  }),
});

/** The condition of the reset fixes its value, as in `if set = '1' then q <= set`. */
function isPinned({ name }: Read, { guards }: Write): boolean {
  return guards
    .flatMap((guard) => conditionOf(guard) ?? [])
    .flatMap((condition) => termsOf(condition, 'and'))
    .some((term) => sameName(equalityIn(term)?.subject ?? term, name));
}
