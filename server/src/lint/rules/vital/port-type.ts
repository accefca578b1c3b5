import { printSubtype } from '../../../semantics';
import { isVitalSignalType, vitalEntities } from '../../checks/vital';
import { defineRule } from '../../rule';

export default defineRule({
  id: 'vital/port-type',
  severity: 'error',
  clause: '5.1',
  summary: 'Make each port a `std_ulogic`, a subtype of it, or a `std_logic_vector`, and not of mode `linkage`.',
  reason: 'Any two VITAL models can then be connected.',
  example: { within: 'ports', bad: 'A : IN BIT', good: 'A : IN std_ulogic', setting: { vital: 0 } },
  *check(file) {
    for (const at of vitalEntities(file).flatMap(({ ports }) => ports)) {
      if (at.mode === 'linkage') yield { at, message: `the VITAL port ${at.name} has mode linkage` };
      else if (!isVitalSignalType(at.subtype)) {
        yield {
          at,
          message: `the VITAL port ${at.name} is of type ${printSubtype(at.subtype)}, not std_ulogic or std_logic_vector`,
        };
      }
    }
  },
});
