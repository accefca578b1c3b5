import { unaliasedObject } from '../../../semantics';
import { contentsOf } from '../../checks/contents';
import { logicValuesIn } from '../../checks/literals';
import { isModel, isTop } from '../../checks/units';
import { defineRule } from '../../rule';

export default defineRule({
  id: 'cenelec/dont-care-output',
  severity: 'error',
  clause: '3.2.3',
  summary: "Never assign `'-'` to an output of a board-level model.",
  reason: 'It is an instruction to a synthesis tool, and no level that a pin can have.',
  example: {
    within: 'statements',
    bad: "Y <= A when Enable = '1' else '-';",
    good: "Y <= A when Enable = '1' else 'X';",
    setting: { model: 'board' },
  },
  *check(file) {
    for (const unit of isModel(file, 'board') ? file.units.filter((unit) => isTop(file, unit)) : []) {
      for (const { target, waveform } of contentsOf(unit).statements('signal-assignment')) {
        const port = unaliasedObject(target);
        if (port?.kind !== 'interface' || port.list !== 'port') continue;
        for (const { value } of waveform) {
          if (value && logicValuesIn(value).includes('-'))
            yield { at: value, message: `the output ${port.name} is assigned '-'` };
        }
      }
    }
  },
});
