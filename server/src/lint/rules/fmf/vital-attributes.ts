import { modelUnits, nameOf } from '../../checks/units';
import { vitalLevel } from '../../checks/vital';
import { defineRule } from '../../rule';

export default defineRule({
  id: 'fmf/vital-attributes',
  severity: 'warning',
  clause: '6, 8',
  summary: 'Give the entity the attribute `VITAL_LEVEL0`, and the architecture `VITAL_LEVEL0` or `VITAL_LEVEL1`.',
  reason: 'Simulators annotate and check only the units that carry them.',
  example: {
    within: 'file',
    bad: 'ENTITY std04 IS\n    PORT (A : IN BIT);\nEND std04;',
    good: `
      LIBRARY IEEE;
      USE IEEE.VITAL_timing.ALL;
      ENTITY std04 IS
          PORT (A : IN BIT);
          ATTRIBUTE VITAL_LEVEL0 OF std04 : ENTITY IS TRUE;
      END std04;`,
  },
  check: (file) =>
    modelUnits(file)
      .filter((unit) => /entity|architecture/.test(unit.unit.kind) && vitalLevel(unit) === undefined)
      .map((unit) => ({
        at: nameOf(unit),
        message: `${unit.unit.kind} ${nameOf(unit).text} has no VITAL_LEVEL attribute`,
      })),
});
