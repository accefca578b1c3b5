import { isModel, topEntities } from '../../checks/units';
import { unneededPackages } from '../../checks/unused';
import { defineRule } from '../../rule';

export default defineRule({
  id: 'cenelec/top-context',
  severity: 'warning',
  clause: '3.1.3, 3.2.2',
  summary: 'Put before the top-level entity only the use clauses that its interface needs.',
  reason: "The others belong before the architecture, where they are no concern of the model's user.",
  example: {
    within: 'file',
    bad: 'library IEEE;\nuse IEEE.Std_Logic_1164.all;\nuse IEEE.Numeric_Std.all;\nentity XYZ is\n   port (Clk : in Std_Logic);\nend XYZ;',
    good: 'library IEEE;\nuse IEEE.Std_Logic_1164.all;\nentity XYZ is\n   port (Clk : in Std_Logic);\nend XYZ;',
    setting: { model: 'board' },
  },
  *check(file) {
    const severity = isModel(file, 'board') ? undefined : 'info';
    for (const unit of topEntities(file, 'component', 'board')) {
      for (const { name, package: used } of unneededPackages(unit, [unit])) {
        yield {
          at: name,
          severity,
          message: `the interface needs nothing of ${used.text}: move this to the architecture`,
        };
      }
    }
  },
});
