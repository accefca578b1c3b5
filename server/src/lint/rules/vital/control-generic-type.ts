import { isBuiltInType } from '../../../semantics';
import { genericNamed } from '../../checks/interfaces';
import { vitalEntities } from '../../checks/vital';
import { defineRule } from '../../rule';

const TYPES = { InstancePath: 'string', TimingChecksOn: 'boolean', XOn: 'boolean', MsgOn: 'boolean' };

export default defineRule({
  id: 'vital/control-generic-type',
  severity: 'error',
  clause: '5.1',
  summary: 'Make `InstancePath` a string, and `TimingChecksOn`, `XOn` and `MsgOn` Boolean.',
  reason: 'Tools set these generics on all models at once.',
  example: { within: 'generics', bad: "XOn : BIT := '1'", good: 'XOn : BOOLEAN := TRUE', setting: { vital: 0 } },
  *check(file) {
    for (const entity of vitalEntities(file)) {
      for (const [name, type] of Object.entries(TYPES)) {
        const at = genericNamed(entity, name);
        if (at && at.subtype.type.kind !== 'error' && !isBuiltInType(at.subtype.type, type)) {
          yield { at, message: `the control generic ${at.name} must be of type ${type.toUpperCase()}` };
        }
      }
    }
  },
});
