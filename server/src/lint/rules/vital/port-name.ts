import { vitalEntities } from '../../checks/vital';
import { defineRule } from '../../rule';

export default defineRule({
  id: 'vital/port-name',
  severity: 'error',
  clause: '5.1',
  summary: 'Use no underscore in a port name.',
  reason: 'Underscores separate the port names within the name of a timing generic.',
  example: { within: 'ports', bad: 'OE_N : IN std_ulogic', good: 'OENeg : IN std_ulogic', setting: { vital: 0 } },
  check: (file) =>
    vitalEntities(file)
      .flatMap(({ ports }) => ports)
      .filter(({ key }) => key.includes('_'))
      .map((at) => ({ at, message: `the VITAL port name ${at.name} has an underscore` })),
});
