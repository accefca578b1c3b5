import { isIeeeUnit, usedPackages } from '../../checks/units';
import { defineRule } from '../../rule';

export default defineRule({
  id: 'cenelec/vendor-package',
  severity: 'warning',
  clause: '2.10',
  summary: "Use the IEEE's packages rather than those of a tool vendor.",
  reason: 'They differ from tool to tool, and may not be passed on with the model.',
  options: {
    libraries: {
      default:
        '^(synopsys|arithmetic|mgc_\\w+|modelsim_lib|synplify|exemplar|metamor|unisim|unimacro|simprim|xpm|xilinx\\w*|altera\\w*|lpm|dware|cds_\\w+)$',
      description: 'the libraries that belong to vendors',
    },
  },
  example: {
    within: 'file',
    bad: 'library IEEE;\nuse IEEE.Std_Logic_Arith.all;\nentity Adder is\nend Adder;',
    good: 'library IEEE;\nuse IEEE.Numeric_Std.all;\nentity Adder is\nend Adder;',
  },
  *check(file, { libraries }) {
    for (const { library, package: at } of usedPackages(file.nodes('use-clause'))) {
      const foreign =
        library === 'ieee'
          ? !isIeeeUnit(at.key, file.target.parsed.standard)
          : new RegExp(libraries, 'i').test(library);
      if (foreign) yield { at, message: `${at.text} is a tool vendor's package` };
    }
  },
});
