import type { SequentialStatement } from '../../../semantics';
import { logicValuesIn } from '../../checks/literals';
import { choiceValues } from '../../hardware/conditions';
import { isFixed } from '../../hardware/parts';
import { assignmentsIn } from '../../hardware/processes';
import { forSynthesis, onlyReports, synthesisedStatements } from '../../hardware/synthesised';
import { defineRule } from '../../rule';

export default defineRule({
  id: 'synthesis/metavalue-choice',
  severity: 'warning',
  clause: 'IEC 4.3.2.2',
  summary: 'Use no metavalue in the choices of a case statement.',
  reason: "Hardware never takes such a choice, and `'-'` is a wildcard only in `case?`.",
  example: {
    within: 'statements',
    bad: 'with Sel select Y <=\n   A when "1-",\n   B when others;',
    good: 'with Sel select Y <=\n   A when "10" | "11",\n   B when others;',
  },
  check: forSynthesis(function* (unit) {
    for (const statement of synthesisedStatements(unit)) {
      if (statement.kind !== 'case' || isFixed(statement.selector) || onlyReports(statement)) continue;
      for (const at of statement.alternatives
        .filter((each) => !propagatesUnknown(each.statements))
        .flatMap(({ choices }) => choiceValues(choices))) {
        const value = (statement.matching ? /[UXZW]/ : /[-UXZW]/).exec(logicValuesIn(at));
        if (value) yield { at, message: `hardware never takes a choice with '${value[0]}'` };
      }
    }
  }),
});

/** An alternative that only passes an unknown value on is there for the simulation, and knows it. */
function propagatesUnknown(statements: readonly SequentialStatement[]): boolean {
  const values = statements.flatMap((statement) =>
    statement.kind === 'return' ? [statement.value] : assignmentsIn(statement).map(({ value }) => value),
  );
  return values.length > 0 && values.every((value) => value && /^[UX]+$/.test(logicValuesIn(value)));
}
