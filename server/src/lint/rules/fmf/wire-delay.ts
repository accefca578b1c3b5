import { present, rootObject } from '../../../semantics';
import { argumentOf, contentsOf } from '../../checks/contents';
import { genericNamed } from '../../checks/interfaces';
import { isLogic } from '../../checks/literals';
import { isInput } from '../../checks/vital';
import { defineRule } from '../../rule';

export default defineRule({
  id: 'fmf/wire-delay',
  severity: 'warning',
  clause: '8.2',
  summary: 'Pass every input through a `VitalWireDelay` with its `tipd` generic.',
  reason: "Without one, the delay of the board's trace to that pin cannot be annotated.",
  example: {
    within: 'file',
    bad: `
      LIBRARY IEEE;
      USE IEEE.std_logic_1164.ALL, IEEE.VITAL_timing.ALL;
      ENTITY probe IS
          PORT (A : IN std_ulogic);
      END probe;
      ARCHITECTURE vhdl_behavioral OF probe IS
      BEGIN
      END vhdl_behavioral;`,
    good: `
      LIBRARY IEEE;
      USE IEEE.std_logic_1164.ALL, IEEE.VITAL_timing.ALL;
      ENTITY probe IS
          GENERIC (tipd_A : VitalDelayType01 := VitalZeroDelay01);
          PORT (A : IN std_ulogic);
      END probe;
      ARCHITECTURE vhdl_behavioral OF probe IS
          SIGNAL A_ipd : std_ulogic;
      BEGIN
          w_1 : VitalWireDelay (A_ipd, A, tipd_A);
      END vhdl_behavioral;`,
  },
  *check(file) {
    for (const analysed of file.unitsOf('architecture').filter((unit) => file.soundUnits.includes(unit))) {
      const { unit } = analysed;
      const calls = contentsOf(analysed).calls.filter(({ callee }) => callee.key === 'vitalwiredelay');
      const delayed = present(...calls.map((call) => argumentOf(call, 'insig'))).map(rootObject);
      for (const port of unit.entity.ports.filter((each) => isInput(each) && isLogic(each.subtype.type))) {
        const at = port.source.path === file.source.path ? port : unit;
        if (!delayed.includes(port)) yield { at, message: `input ${port.name} has no VitalWireDelay` };
        else if (!genericNamed(unit.entity, `tipd_${port.key}`))
          yield { at, message: `input ${port.name} has no generic tipd_${port.name}` };
      }
    }
  },
});
