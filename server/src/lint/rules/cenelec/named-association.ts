import { rootObject, type ObjectAssociation } from '../../../semantics';
import { inFile } from '../../checks/contents';
import { defineRule, insertion } from '../../rule';

export default defineRule({
  id: 'cenelec/named-association',
  severity: 'error',
  clause: '2.6',
  summary: 'Use named association in port maps, and in generic maps of several values.',
  reason:
    "Two swapped ports of one type still compile. A map is exempt if every actual's name derives from its formal's.",
  fix: 'safe',
  example: {
    within: 'architecture',
    bad: `
      component Inverter
         port (Source : in Std_Logic; Result : out Std_Logic);
      end component;
      begin
      U1 : Inverter port map (A, Y);`,
    good: `
      component Inverter
         port (Source : in Std_Logic; Result : out Std_Logic);
      end component;
      begin
      U1 : Inverter port map (Source => A, Result => Y);`,
  },
  *check(file) {
    for (const { genericMap, portMap, label } of inFile(file, (contents) => contents.statements('instantiation'))) {
      const values = genericMap.filter((association) => association.kind === 'object-association');
      for (const [what, map] of [
        ['port', portMap],
        ['generic', values.length > 1 ? values : []],
      ] as const) {
        const positional = map.filter(({ named }) => !named);
        if (positional.every(hasDerivedName)) continue;
        const edits = positional.map(({ start, formal }) => insertion(start, `${formal.name} => `));
        const at = { start: positional[0].start, end: positional[positional.length - 1].end };
        yield {
          at,
          message: `name the formals in the ${what} map of ${label?.name}`,
          fix: { title: 'Name the formals', edits },
        };
      }
    }
  },
});

function hasDerivedName({ formal, actual }: ObjectAssociation): boolean {
  const name = actual && rootObject(actual)?.key;
  if (!name) return false;
  return (
    name === formal.key || name.split('_').includes(formal.key) || (formal.key.length > 2 && name.includes(formal.key))
  );
}
