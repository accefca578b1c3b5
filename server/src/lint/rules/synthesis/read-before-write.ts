import { mayGiveOnlyItsSize } from '../../checks/usage';
import { groupBy } from '../../collections';
import { earlyReads, type EarlyRead } from '../../hardware/assignment-coverage';
import { isConcrete, isFixed, isSignal, mayOverlap, partName, readsIn } from '../../hardware/parts';
import { processesOf, testsOf, type ProcessHardware } from '../../hardware/processes';
import { forSynthesis } from '../../hardware/synthesised';
import { defineRule } from '../../rule';

export default defineRule({
  id: 'synthesis/read-before-write',
  severity: 'warning',
  clause: 'Metamor 5',
  summary: 'In a combinational process, write a variable before reading it.',
  reason: "Otherwise the simulation uses the value of the process's previous run, which logic cannot do.",
  example: {
    within: 'statements',
    bad: 'process (A, B)\n   variable Both : Std_Logic;\nbegin\n   Y <= Both;\n   Both := A and B;\nend process;',
    good: 'process (A, B)\n   variable Both : Std_Logic;\nbegin\n   Both := A and B;\n   Y <= Both;\nend process;',
  },
  check: forSynthesis(function* (unit) {
    for (const hardware of processesOf(unit).filter(({ kind }) => kind === 'combinational')) {
      const stale = earlyReads(hardware).filter(
        (read) => !mayFollowWrite(hardware, read) && !mayGiveOnlyItsSize(unit, read.name),
      );
      for (const [name, [first]] of groupBy(stale, ({ part }) => partName(part))) {
        yield {
          at: first.name,
          message: `variable ${name} ${first.assigned === 'never' ? 'is' : 'can be'} read before it is written`,
        };
      }
    }
  }),
});

/** Whether the conditions around a read may ensure that a write came first: they test what the write's do, or a loop's turn. */
function mayFollowWrite({ steps, writes }: ProcessHardware, { statement, part, assigned }: EarlyRead): boolean {
  const position = steps.findIndex((step) => step.statement === statement);
  const tests = steps[position].guards.flatMap(testsOf);
  if (
    tests.some(isFixed) ||
    (!isConcrete(part) &&
      assigned === 'never' &&
      writes.every((write) => write.part.object !== part.object || write.part.steps.length > 0))
  )
    return true;
  if (assigned === 'never') return false;
  const tested = tests.flatMap((test) => readsIn(test));
  const before = new Set(steps.slice(0, position).map((step) => step.statement));
  const deciding = writes
    .filter((write) => mayOverlap(write.part, part) && before.has(write.statement))
    .flatMap(({ guards }) => guards.flatMap(testsOf).flatMap((test) => readsIn(test)))
    .filter((read) => !tested.some(({ name }) => name === read.name));
  return tested.some((read) => !isSignal(read.part) || deciding.some((other) => mayOverlap(read.part, other.part)));
}
