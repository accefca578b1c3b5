import type { ConcurrentStatement } from '../../../semantics';
import { contentsOf, headOf } from '../../checks/contents';
import { firstOutOfOrder } from '../../checks/interfaces';
import { callsAny, concurrentCall, isPathDelay, isTimingCheck, namesDevice } from '../../checks/vital';
import { defineRule } from '../../rule';

const SECTIONS = ['the wire delay block', 'the signal delay block', 'the concurrent procedure calls', 'the processes'];

export default defineRule({
  id: 'fmf/section-order',
  severity: 'warning',
  clause: '8.2 to 8.4',
  summary:
    'Order an architecture as wire delays, signal delays, concurrent calls, processes; and a process as timing checks, function, path delays.',
  reason: 'The text then follows a signal from the input pins to the output pins.',
  example: {
    within: 'statements',
    bad: 'Behavior : PROCESS (A) BEGIN\n    Q(0) <= A;\nEND PROCESS;\na_1 : VitalAND2 (q => Y, a => A, b => B);',
    good: 'a_1 : VitalAND2 (q => Y, a => A, b => B);\nBehavior : PROCESS (A) BEGIN\n    Q(0) <= A;\nEND PROCESS;',
    setting: { vital: 0 },
  },
  *check(file) {
    for (const analysed of file.unitsOf('architecture')) {
      const rank = (statement: ConcurrentStatement): number =>
        namesDevice(analysed, statement.label) ? -1 : sectionOf(statement);
      const wrong = firstOutOfOrder(analysed.unit.statements, rank);
      if (wrong)
        yield {
          at: headOf(file, wrong.item),
          message: `put ${SECTIONS[rank(wrong.item)]} before ${SECTIONS[rank(wrong.after)]}`,
        };
      for (const { statements } of contentsOf(analysed).statements('process')) {
        const late = firstOutOfOrder(statements, (statement) =>
          [isTimingCheck, isPathDelay].findIndex((test) => callsAny([statement], test)),
        );
        if (late) yield { at: headOf(file, late.item), message: 'put the timing checks before the path delays' };
      }
    }
  },
});

function sectionOf(statement: ConcurrentStatement): number {
  if (statement.kind === 'block') return ['wiredelay', 'signaldelay'].indexOf(statement.label?.key ?? '');
  if (statement.kind !== 'process') return -1;
  return statement.form === 'process' ? 3 : concurrentCall(statement)?.callee.key.match(/^vital(?!\w*delay)/) ? 2 : -1;
}
