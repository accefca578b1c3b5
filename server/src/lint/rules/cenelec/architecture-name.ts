import { isModel, isTop } from '../../checks/units';
import { defineRule } from '../../rule';

export default defineRule({
  id: 'cenelec/architecture-name',
  severity: 'warning',
  clause: '3.1.1, 3.2.1',
  summary: 'Name the top-level architecture after its level: `BoardLevel`, or for a component `RTL` or `GateLevel`.',
  reason: 'One entity serves several models, and its user picks one by this name.',
  example: {
    within: 'file',
    bad: 'entity XYZ is\n   port (Clk : in Bit);\nend XYZ;\narchitecture A1 of XYZ is begin\nend A1;',
    good: 'entity XYZ is\n   port (Clk : in Bit);\nend XYZ;\narchitecture BoardLevel of XYZ is begin\nend BoardLevel;',
    setting: { model: 'board' },
  },
  *check(file) {
    for (const { unit: at } of file
      .unitsOf('architecture')
      .filter((unit) => file.conventions.model && isTop(file, unit))) {
      if (isModel(file, 'board') && at.key !== 'boardlevel')
        yield { at, message: `call the architecture BoardLevel, not ${at.name}` };
      else if (isModel(file, 'component') && !/rtl|level|struct|behav|netlist/.test(at.key)) {
        yield {
          at,
          severity: 'info',
          message: `the name ${at.name} does not tell the level, as RTL or GateLevel would`,
        };
      }
    }
  },
});
