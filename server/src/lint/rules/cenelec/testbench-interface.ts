import { described } from '../../checks/usage';
import { defineRule } from '../../rule';

export default defineRule({
  id: 'cenelec/testbench-interface',
  severity: 'error',
  clause: '3.4',
  summary: 'Give a testbench neither ports nor generics.',
  reason: 'Simulators differ in whether and how the root of a design can be given them.',
  example: {
    within: 'file',
    bad: 'entity XYZ_Tb is\n   generic (Seed : Natural := 1);\nend XYZ_Tb;',
    good: 'entity XYZ_Tb is\nend XYZ_Tb;',
  },
  *check(file) {
    for (const { unit } of file.unitsOf('entity')) {
      const at = [...unit.generics, ...unit.ports].at(0);
      if (at && /_(?:tb|testbench)$|^tb_/.test(unit.key) && file.target.relations.usersOf(unit).length === 0) {
        yield { at, message: `testbench ${unit.name} has the ${described(at)}` };
      }
    }
  },
});
