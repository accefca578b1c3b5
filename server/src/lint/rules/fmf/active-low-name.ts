import { activeLowObjects } from '../../checks/active-low';
import { defineRule } from '../../rule';

export default defineRule({
  id: 'fmf/active-low-name',
  severity: 'warning',
  clause: '6.2',
  summary: 'End the name of an active-low port in `Neg`.',
  reason: 'VITAL allows no underscore in a port name, so `_N` and the like cannot be used.',
  example: { within: 'ports', bad: 'OE_N : IN std_logic', good: 'OENeg : IN std_logic' },
  *check(file) {
    const activeLow = activeLowObjects(file);
    for (const at of file.unitsOf('entity').flatMap(({ unit }) => unit.ports)) {
      const stem = at.name.replace(/_[nbl]$|bar$/i, '').replace(/(?<=[A-Z]{2})n$|^n(?=[A-Z]{2})/, '');
      if (!/neg\d*$/.test(at.key) && (stem !== at.name || activeLow.includes(at))) {
        yield { at, message: `call the active-low port ${stem}Neg, not ${at.name}` };
      }
    }
  },
});
