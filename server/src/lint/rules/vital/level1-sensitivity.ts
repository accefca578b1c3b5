import { sensitivityOf, unaliasedObject } from '../../../semantics';
import { headOf } from '../../checks/contents';
import { level1Processes } from '../../checks/vital';
import { defineRule, listed } from '../../rule';

export default defineRule({
  id: 'vital/level1-sensitivity',
  severity: 'error',
  clause: '5.2',
  summary: 'Make a level 1 process sensitive to every signal that it reads.',
  reason: 'An accelerated cell is evaluated at each change of an input, and the VHDL must behave the same.',
  example: {
    within: 'statements',
    bad: 'PROCESS (A)\n    VARIABLE Y_zd : std_ulogic;\nBEGIN\n    Y_zd := A AND B;\nEND PROCESS;',
    good: 'PROCESS (A, B)\n    VARIABLE Y_zd : std_ulogic;\nBEGIN\n    Y_zd := A AND B;\nEND PROCESS;',
    setting: { vital: 1 },
  },
  *check(file) {
    for (const process of level1Processes(file)) {
      const { sensitivity } = process;
      if (sensitivity === 'all') continue;
      const at = headOf(file, process);
      const named = sensitivity?.map(unaliasedObject);
      const read = new Set(
        sensitivityOf({ ...process, sensitivity: 'all' })?.flatMap((name) => unaliasedObject(name) ?? []),
      );
      const missing = [...read].filter((signal) => !named?.includes(signal)).map(({ name }) => name);
      if (!named) yield { at, message: 'a level 1 process must have a sensitivity list' };
      else if (missing.length > 0) yield { at, message: `the sensitivity list lacks ${listed(missing)}` };
    }
  },
});
