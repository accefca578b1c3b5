import { standardNamesakes } from '../../checks/standard-names';
import { packageOf } from '../../checks/units';
import { defineRule } from '../../rule';

export default defineRule({
  id: 'cenelec/predefined-name',
  severity: 'error',
  clause: '2.2',
  summary: 'Do not reuse a name of the STD or IEEE library.',
  reason: 'The new name hides the old one, and even `Min` and `FF` are taken. Overloading a subprogram is allowed.',
  example: { within: 'declarations', bad: 'constant Min : Natural := 3;', good: 'constant MinCount : Natural := 3;' },
  *check(file) {
    for (const entity of file.declared) {
      if (/^["']/.test(entity.key)) continue;
      const namesakes = standardNamesakes(file, entity.key);
      const [first] = namesakes;
      const overloads = namesakes.every(
        (other) => (other.kind === 'alias' ? other.aliased : other).kind === 'subprogram',
      );
      if (namesakes.length === 0 || (entity.kind === 'subprogram' && overloads)) continue;
      yield { at: entity, message: `${entity.name} is a predefined name, of package ${packageOf(first)?.name}` };
    }
  },
});
