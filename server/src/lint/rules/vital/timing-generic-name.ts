import { nearName, type InterfaceObject } from '../../../semantics';
import { isInput, isVitalDelay, TIMING_PREFIXES, timingPrefixOf, vitalEntities } from '../../checks/vital';
import { counted, defineRule } from '../../rule';

export default defineRule({
  id: 'vital/timing-generic-name',
  severity: 'error',
  clause: '5.1.2',
  summary: 'Name a timing generic by a VITAL prefix and the ports that it concerns.',
  reason: 'The SDF annotator finds it by that name alone.',
  example: {
    within: 'generics',
    bad: 'tpd_D_Y : VitalDelayType01 := VitalZeroDelay01',
    good: 'tpd_A_Y : VitalDelayType01 := VitalZeroDelay01',
    setting: { vital: 0 },
  },
  *check(file) {
    for (const { generics, ports } of vitalEntities(file)) {
      // With an underscore in a port's name, the names of the generics cannot be taken apart.
      if (ports.some(({ key }) => key.includes('_'))) continue;
      for (const at of generics.filter((generic) => generic.kind === 'interface')) {
        const message = problemOf(at, ports);
        if (message) yield { at, message };
      }
    }
  },
});

function problemOf(generic: InterfaceObject, ports: readonly InterfaceObject[]): string | undefined {
  const [prefix, ...parts] = generic.name.split('_');
  const timing = timingPrefixOf(generic);
  if (!timing) {
    const meant = nearName(prefix, [...TIMING_PREFIXES.keys()]);
    if (!isVitalDelay(generic.subtype) || parts.length === 0) return undefined;
    return `${generic.name} begins with no VITAL prefix${meant ? `; did you mean "${meant}"?` : ''}`;
  }
  const roles = generic.key.startsWith('tskew') ? [undefined, undefined] : timing.ports;
  for (const [index, role] of roles.entries()) {
    const name = parts.at(index);
    if (name === undefined) return `${prefix} must be followed by ${counted(roles.length, 'port name')}`;
    const port = ports.find(({ key }) => key === name.toLowerCase());
    if (!port) return `${generic.name} names ${name}, which is not a port`;
    if (role === 'input' ? !isInput(port) : role && port.mode === 'in')
      return `${generic.name} needs ${port.name} to be an ${role}`;
  }
  return undefined;
}
