import { isImplicitSignal, printSource } from '../../../semantics';
import { contentsOf } from '../../checks/contents';
import { packageOf } from '../../checks/units';
import { level1Architectures } from '../../checks/vital';
import { groupBy } from '../../collections';
import { isSignal, partName, surelyOverlap } from '../../hardware/parts';
import { processesOf } from '../../hardware/processes';
import { defineRule } from '../../rule';

export default defineRule({
  id: 'vital/level1-drivers',
  severity: 'error',
  clause: '5.2',
  summary: 'In a level 1 architecture, give each signal one driver, and use no global or implicit signal.',
  reason: 'A simulator can then do without resolution inside the cell.',
  example: {
    within: 'statements',
    bad: 'a_1 : VitalBUF (q => Y, a => A);\na_2 : VitalBUF (q => Y, a => B);',
    good: 'a_1 : VitalOR2 (q => Y, a => A, b => B);',
    setting: { vital: 1 },
  },
  *check(file) {
    for (const unit of level1Architectures(file)) {
      const writes = processesOf(unit).flatMap(({ process, writes }) => writes.map((write) => ({ ...write, process })));
      for (const own of groupBy(
        writes.filter(({ part }) => isSignal(part)),
        ({ part }) => part.object,
      ).values()) {
        const second = own.find((a, i) =>
          own.slice(0, i).some((b) => a.process !== b.process && surelyOverlap(a.part, b.part)),
        );
        if (second)
          yield { at: second.target, message: `${partName(second.part)} has a second driver, which level 1 forbids` };
      }
      for (const at of contentsOf(unit).expressions('object', 'signal-attribute')) {
        const global = at.kind === 'object' && at.object.kind === 'signal' && packageOf(at.object);
        if (global || isImplicitSignal(at))
          yield { at, message: `level 1 forbids the ${global ? 'global' : 'implicit'} signal ${printSource(at)}` };
      }
    }
  },
});
