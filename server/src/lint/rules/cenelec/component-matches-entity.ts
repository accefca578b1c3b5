import { contentsOf } from '../../checks/contents';
import { entityFor } from '../../checks/units';
import { defineRule } from '../../rule';

export default defineRule({
  id: 'cenelec/component-matches-entity',
  severity: 'error',
  clause: '2.8',
  summary: "Give a component its entity's generics and ports, in the same order.",
  reason: 'The default binding then needs no maps, and either declaration documents the other.',
  example: {
    within: 'file',
    bad: `
      entity Gate is
         port (A : in Bit; Y : out Bit);
      end Gate;
      package Parts is
         component Gate
            port (Y : out Bit; A : in Bit);
         end component;
      end Parts;`,
    good: `
      entity Gate is
         port (A : in Bit; Y : out Bit);
      end Gate;
      package Parts is
         component Gate
            port (A : in Bit; Y : out Bit);
         end component;
      end Parts;`,
  },
  *check(file) {
    for (const unit of file.units) {
      for (const component of contentsOf(unit).declarations('component')) {
        const entity = entityFor(file, unit, component);
        if (!entity) continue;
        for (const [what, list] of [
          ['generic', 'generics'],
          ['port', 'ports'],
        ] as const) {
          const [own, theirs] = [component[list], entity[list]];
          const index = (own.length > theirs.length ? own : theirs).findIndex(
            (_, i) => own.at(i)?.key !== theirs.at(i)?.key,
          );
          if (index < 0) continue;
          const [found, wanted] = [own.at(index), theirs.at(index)];
          yield {
            at: found ?? component,
            message: `${what} ${index + 1} is ${found?.name ?? 'absent'} in the component, but ${wanted?.name ?? 'absent'} in entity ${entity.name}`,
            related: [{ location: wanted ?? entity, message: 'the entity' }],
          };
        }
      }
    }
  },
});
