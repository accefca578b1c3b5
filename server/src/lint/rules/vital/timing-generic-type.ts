import { isBuiltInType, isScalar, printSubtype } from '../../../semantics';
import { subtypeNames } from '../../checks/units';
import { isVitalDelay, timingPrefixOf, vitalEntities } from '../../checks/vital';
import { defineRule } from '../../rule';

export default defineRule({
  id: 'vital/timing-generic-type',
  severity: 'error',
  clause: '5.1.3',
  summary: 'Give a timing generic a VITAL delay type: a simple one for a constraint, and an array for a vector port.',
  reason: 'The SDF annotator can fill no other.',
  example: {
    within: 'generics',
    bad: 'tsetup_A_CLK : VitalDelayType01 := VitalZeroDelay01',
    good: 'tsetup_A_CLK : VitalDelayType := 0 ns',
    setting: { vital: 0 },
  },
  *check(file) {
    for (const { generics, ports } of vitalEntities(file)) {
      for (const at of generics.filter((generic) => generic.kind === 'interface')) {
        const timing = timingPrefixOf(at);
        if (!timing || at.subtype.type.kind === 'error') continue;
        const names = subtypeNames(at.subtype);
        const isArray = names.some((name) => name.startsWith('vitaldelayarray'));
        const named = at.key
          .split('_')
          .slice(1, timing.ports.length + 1)
          .map((key) => ports.find((port) => port.key === key));
        if (!isVitalDelay(at.subtype) && !isBuiltInType(at.subtype.type, 'time')) {
          yield { at, message: `${at.name} is of type ${printSubtype(at.subtype)}, which is no VITAL delay type` };
        } else if (timing.simple && names.some((name) => /type01/.test(name))) {
          yield { at, message: `${at.name} is a single time: use VitalDelay${isArray ? 'Array' : ''}Type` };
        } else if (isArray && named.length > 0 && named.every((port) => port && isScalar(port.subtype.type))) {
          yield { at, message: `${at.name} is an array of delays, but concerns scalar ports` };
        } else if (!isArray && at.key.startsWith('tipd_') && named[0]?.subtype.type.kind === 'array') {
          yield { at, message: `${at.name} concerns a vector port: use an array of delays` };
        }
      }
    }
  },
});
