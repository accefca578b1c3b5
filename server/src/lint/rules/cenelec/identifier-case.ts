import { isStandard } from '../../checks/units';
import { respelling } from '../../checks/letter-case-and-length';
import { defineRule } from '../../rule';

export default defineRule({
  id: 'cenelec/identifier-case',
  severity: 'error',
  clause: '2.1',
  summary: 'Spell each name in the letter case of its declaration.',
  reason: 'Two spellings look like two names, and defeat a plain search. Libraries and standard packages are exempt.',
  fix: 'safe',
  example: { within: 'statements', bad: 'Y <= A and ENABLE;', good: 'Y <= A and Enable;' },
  *check(file) {
    for (const reference of file.references) {
      const { entity } = reference;
      const written = file.source.slice(reference);
      if (written === entity.name || written.toLowerCase() !== entity.key || written.startsWith('"')) continue;
      const isOwn = entity.kind !== 'subprogram' || entity.implementation.kind !== 'predefined';
      if (entity.kind !== 'library' && isOwn && !isStandard(entity)) {
        yield respelling(reference, entity.name, `${written} is declared as ${entity.name}`);
      }
    }
  },
});
