import { isIeeeUnit, nameOf, usedPackages } from '../../checks/units';
import { defineRule } from '../../rule';

export default defineRule({
  id: 'cenelec/ieee-library',
  severity: 'error',
  clause: '2.11',
  summary: 'Keep in library IEEE, and take from it, only what the IEEE has approved.',
  reason: 'Another installation lacks whatever else was put there, or has another version of it.',
  example: {
    within: 'file',
    bad: 'library IEEE;\nuse IEEE.Std_Logic_Unsigned.all;\nentity Adder is\nend Adder;',
    good: 'library IEEE;\nuse IEEE.Numeric_Std.all;\nentity Adder is\nend Adder;',
  },
  *check(file) {
    const { library, parsed } = file.target;
    const used = usedPackages(file.nodes('use-clause')).filter((use) => use.library === 'ieee');
    for (const at of [...used.map((use) => use.package), ...(library === 'ieee' ? file.units.map(nameOf) : [])]) {
      if (isIeeeUnit(at.key, parsed.standard)) continue;
      yield { at, message: `${at.text} is not approved by the IEEE: move it to the library that uses it` };
    }
  },
});
