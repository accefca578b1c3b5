import type { Generic } from '../../../semantics';
import { firstOutOfOrder } from '../../checks/interfaces';
import { timingPrefixOf } from '../../checks/vital';
import { defineRule } from '../../rule';

const CONTROLS = ['instancepath', 'timingcheckson', 'msgon', 'xon'];

export default defineRule({
  id: 'fmf/generic-order',
  severity: 'warning',
  clause: '6.1',
  summary:
    'List the `tipd` generics, the `tpd` generics, the other timing generics, the controls, and last `TimingModel`.',
  reason: 'Every model then reads alike.',
  example: {
    within: 'generics',
    bad: 'tpd_A_Y : VitalDelayType01 := VitalZeroDelay01;\ntipd_A  : VitalDelayType01 := VitalZeroDelay01',
    good: 'tipd_A  : VitalDelayType01 := VitalZeroDelay01;\ntpd_A_Y : VitalDelayType01 := VitalZeroDelay01',
    setting: { vital: 0 },
  },
  *check(file) {
    for (const { unit } of file.unitsOf('entity')) {
      const wrong = firstOutOfOrder(unit.generics, rankOf);
      if (wrong) yield { at: wrong.item, message: `declare ${wrong.item.name} before ${wrong.after.name}` };
    }
  },
});

function rankOf(generic: Generic): number {
  const { key } = generic;
  return [
    key.startsWith('tipd_'),
    key.startsWith('tpd_'),
    timingPrefixOf(generic),
    CONTROLS.includes(key),
    key === 'timingmodel',
  ].findIndex(Boolean);
}
