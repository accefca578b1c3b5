import { allKnown, isDiscrete, isLocallyStatic, lengthOf, present } from '../../../semantics';
import { equalityIn, termsOf } from '../../hardware/conditions';
import { processesOf } from '../../hardware/processes';
import { forSynthesis } from '../../hardware/synthesised';
import { sameName, textOf } from '../../hardware/wording';
import { defineRule } from '../../rule';

export default defineRule({
  id: 'synthesis/elsif-chain',
  severity: 'info',
  clause: 'Metamor 4',
  summary: 'Write a case statement where an if statement only compares one value with constants.',
  reason:
    'A chain describes a priority that is not needed; a case statement is one multiplexer, checked for gaps and overlaps.',
  options: { min: { default: 3, description: 'the fewest conditions that make a chain' } },
  example: {
    within: 'process',
    bad: `
      if Sel = "00" then
         Y <= A;
      elsif Sel = "01" then
         Y <= B;
      elsif Sel = "10" then
         Y <= '1';
      else
         Y <= '0';
      end if;`,
    good: `
      case Sel is
         when "00" => Y <= A;
         when "01" => Y <= B;
         when "10" => Y <= '1';
         when others => Y <= '0';
      end case;`,
  },
  check: forSynthesis(function* (unit, _, { min }: { min: number }) {
    for (const { statement } of processesOf(unit).flatMap(({ steps }) => steps)) {
      const conditions =
        statement.kind === 'if' ? statement.branches.flatMap(({ condition }) => present(condition)) : [];
      const tests = allKnown(
        conditions.flatMap((condition) => termsOf(condition, 'or')).map((term) => equalityIn(term)),
      );
      if (conditions.length < min || !tests) continue;
      const [{ subject }] = tests;
      const isChoice = (test: (typeof tests)[number]): boolean =>
        sameName(test.subject, subject) &&
        test.value.type === subject.type &&
        isLocallyStatic(test.value, unit.standard);
      if (tests.every(isChoice) && (isDiscrete(subject.type) || lengthOf(subject) !== undefined)) {
        yield {
          at: conditions[0],
          message: `these ${conditions.length} conditions only test ${textOf(subject)}: select on it instead`,
        };
      }
    }
  }),
});
