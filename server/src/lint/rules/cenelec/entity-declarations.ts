import { headOf } from '../../checks/contents';
import { defineRule } from '../../rule';

export default defineRule({
  id: 'cenelec/entity-declarations',
  severity: 'warning',
  clause: '2.8',
  summary: 'Keep an entity to its generics, ports and assertions.',
  reason:
    'The entity is the interface; all else belongs in the architecture. Attributes, which can stand nowhere else, are exempt.',
  example: {
    within: 'file',
    bad: `
      entity Timer is
         constant Period : Time := 1 us;
      end Timer;`,
    good: `
      entity Timer is
         generic (Period : Time := 1 us);
      end Timer;`,
  },
  check: (file) =>
    file
      .nodes('entity')
      .flatMap(({ declarations, statements }) =>
        [...declarations, ...statements]
          .filter(({ kind }) => kind !== 'assertion' && !kind.startsWith('attribute'))
          .map((node) => ({ at: headOf(file, node), message: 'move this from the entity to the architecture' })),
      ),
});
