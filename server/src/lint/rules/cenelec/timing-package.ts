import { containsType, isBuiltInType, printSource, type Type } from '../../../semantics';
import { contentsOf } from '../../checks/contents';
import { isModel, nameOf, topEntities } from '../../checks/units';
import { defineRule } from '../../rule';

export default defineRule({
  id: 'cenelec/timing-package',
  severity: 'error',
  clause: '3.2.4',
  summary:
    'Keep the timing parameters of a board-level model as deferred constants in a package named like `XYZ_Timing`.',
  reason: 'New values then need only the package body recompiled. They should be whole nanoseconds.',
  example: {
    within: 'file',
    bad: `
      package XYZ_Timing is
         constant tpd_Clk_Q : Time := 12 ns;
      end XYZ_Timing;`,
    good: `
      package XYZ_Timing is
         constant tpd_Clk_Q : Time;
      end XYZ_Timing;
      package body XYZ_Timing is
         constant tpd_Clk_Q : Time := 12 ns;
      end XYZ_Timing;`,
    setting: { model: 'board' },
  },
  *check(file) {
    for (const { unit, library } of topEntities(file, 'board')) {
      if (['_timing', 'timing'].some((suffix) => file.target.design.primaryUnit(library, unit.key + suffix))) continue;
      yield { at: unit, message: `there is no package ${unit.name}_Timing for the timing parameters` };
    }
    for (const unit of isModel(file, 'board') ? file.units : []) {
      if (!unit.unit.kind.startsWith('package') || !nameOf(unit).key.endsWith('timing')) continue;
      const contents = contentsOf(unit);
      for (const at of unit.unit.kind === 'package' ? contents.declarations('constant') : []) {
        if (at.value && containsType(at.subtype.type, isTime))
          yield { at, message: `defer the value of ${at.name} to the package body` };
      }
      for (const at of contents.expressions('literal')) {
        if (isTime(at.type) && BigInt(at.value) % 1_000_000n !== 0n) {
          yield { at, severity: 'warning', message: `round ${printSource(at)} to whole nanoseconds, pessimistically` };
        }
      }
    }
  },
});

function isTime(type: Type): boolean {
  return isBuiltInType(type, 'time');
}
