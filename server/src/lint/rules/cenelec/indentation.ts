import { wrongIndentation } from '../../checks/indentation';
import { defineRule } from '../../rule';

export default defineRule({
  id: 'cenelec/indentation',
  severity: 'error',
  clause: '2.1',
  summary: 'Indent each level by the same number of spaces.',
  reason: 'Indentation is how a reader sees the nesting. Continuation lines are free.',
  options: { size: { default: 3, limit: 16, description: 'the spaces in one level' } },
  fix: 'safe',
  example: {
    within: 'process',
    bad: `
      if Enable = '1' then
        Y <= A;
      end if;`,
    good: `
      if Enable = '1' then
         Y <= A;
      end if;`,
  },
  check: (file, { size }) => wrongIndentation(file, size),
});
