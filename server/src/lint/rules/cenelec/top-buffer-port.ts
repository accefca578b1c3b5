import { isTop } from '../../checks/units';
import { defineRule } from '../../rule';

export default defineRule({
  id: 'cenelec/top-buffer-port',
  severity: 'error',
  clause: '2.6',
  summary: 'Give the top-level entity no port of mode `buffer`.',
  reason: "That mode restricts what the model's user may connect to the port.",
  example: { within: 'ports', bad: 'Ready : buffer Std_Logic', good: 'Ready : out Std_Logic' },
  check: (file) =>
    file
      .unitsOf('entity')
      .flatMap((entity) =>
        entity.unit.ports
          .filter(({ mode }) => mode === 'buffer' && isTop(file, entity))
          .map((port) => ({ at: port, message: `the top-level port ${port.name} has mode buffer` })),
      ),
});
