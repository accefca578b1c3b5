import { localBodyOf, walkSequential, type SequentialStatement, type Subprogram } from '../../../semantics';
import { contentsOf, headOf } from '../../checks/contents';
import { isStandard, packageOf } from '../../checks/units';
import { isFatal } from '../../hardware/assignment-coverage';
import { defineRule } from '../../rule';

export default defineRule({
  id: 'no-wait',
  severity: 'warning',
  summary: 'Give each process a sensitivity list or a wait statement.',
  reason: 'One that never suspends stops the simulation from advancing.',
  example: {
    within: 'statements',
    bad: 'process begin\n   Y <= A;\nend process;',
    good: 'process (A) begin\n   Y <= A;\nend process;',
  },
  *check(file) {
    for (const process of file.soundUnits.flatMap((unit) => contentsOf(unit).statements('process'))) {
      if (process.sensitivity || mayStop(process.statements, new Set())) continue;
      yield {
        at: headOf(file, process),
        message: 'the process has neither a sensitivity list nor a wait statement, and never suspends',
      };
    }
  },
});

/** Whether some statements may wait, or end the simulation. */
function mayStop(statements: readonly SequentialStatement[], seen: Set<Subprogram>): boolean {
  let stops = false;
  walkSequential(statements, (statement) => {
    if (statement.kind === 'wait') stops = true;
    else if (statement.kind === 'null') stops ||= !!statement.unresolved;
    else if (statement.kind === 'assertion') stops ||= isFatal(statement);
    else if (statement.kind === 'procedure-call' && !seen.has(statement.callee)) {
      const { callee } = statement;
      const body = localBodyOf(callee);
      stops ||= body
        ? mayStop(body.statements, seen.add(callee))
        : !isStandard(callee) || packageOf(callee)?.key === 'env';
    }
  });
  return stops;
}
