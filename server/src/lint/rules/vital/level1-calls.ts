import { contentsOf } from '../../checks/contents';
import { packageOf } from '../../checks/units';
import { isVital, level1Architectures } from '../../checks/vital';
import { defineRule } from '../../rule';

export default defineRule({
  id: 'vital/level1-calls',
  severity: 'error',
  clause: '5.2',
  summary: 'In a level 1 architecture, call only what `Standard`, `Std_Logic_1164` and the VITAL packages declare.',
  reason:
    'Those are the operations that a simulator has built in. Their parameters must be associated whole, without conversion.',
  example: {
    within: 'statements',
    bad: 'PROCESS (Data)\n    VARIABLE Low : BOOLEAN;\nBEGIN\n    Low := Std_Match(Data, "0-------");\nEND PROCESS;',
    good: "PROCESS (Data)\n    VARIABLE Low : BOOLEAN;\nBEGIN\n    Low := Data(7) = '0';\nEND PROCESS;",
    setting: { vital: 1 },
  },
  *check(file) {
    for (const at of level1Architectures(file).flatMap((unit) => contentsOf(unit).calls)) {
      const { callee } = at;
      if (!isVital(callee) && !['standard', 'std_logic_1164'].includes(packageOf(callee)?.key ?? '')) {
        yield { at, message: `a level 1 architecture may not call ${callee.name}` };
      } else if (at.arguments.some((argument) => argument?.kind === 'associations')) {
        yield { at, message: 'level 1 forbids associating a parameter in parts or through a conversion' };
      }
    }
  },
});
