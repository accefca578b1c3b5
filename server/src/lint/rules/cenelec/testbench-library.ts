import { isTestbench, TESTBENCH_NAME } from '../../checks/units';
import { defineRule } from '../../rule';

export default defineRule({
  id: 'cenelec/testbench-library',
  severity: 'error',
  clause: '2.11',
  summary: "Keep testbenches out of the model's library.",
  reason: 'The model can then be delivered alone, and is tested the way that its users will instantiate it.',
  example: {
    within: 'file',
    bad: `
      entity XYZ is
         port (Clk : in Bit);
      end XYZ;
      entity XYZ_Tb is
      end XYZ_Tb;`,
    good: `
      -- In XYZ_TB_Lib, while XYZ is in XYZ_Lib
      entity XYZ_Tb is
      end XYZ_Tb;`,
  },
  *check(file) {
    const { library, design } = file.target;
    if (library === 'work' || TESTBENCH_NAME.test(library)) return;
    for (const { unit } of file.unitsOf('entity').filter(isTestbench)) {
      const tops = file.conventions.top.map((name) => name.replace(`${library}.`, ''));
      const tested = [unit.key.replace(/_tb$|^tb_/, ''), library.replace(/_lib$/, ''), ...tops]
        .map((key) => design.primaryUnit(library, key))
        .find((other) => other && !isTestbench(other));
      if (tested)
        yield {
          at: unit,
          message: `testbench ${unit.name} is in library ${library}, with the model ${tested.unit.name}`,
        };
    }
  },
});
