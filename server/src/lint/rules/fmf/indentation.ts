import { wrongIndentation } from '../../checks/indentation';
import { defineRule } from '../../rule';

export default defineRule({
  id: 'fmf/indentation',
  severity: 'warning',
  clause: '5',
  summary: 'Indent each level by four spaces.',
  reason: 'Scripts that update a whole library rely on every model having the same layout.',
  options: { size: { default: 4, limit: 16, description: 'the spaces in one level' } },
  fix: 'safe',
  example: {
    within: 'process',
    bad: "IF Enable = '1' THEN\n  Y <= A;\nEND IF;",
    good: "IF Enable = '1' THEN\n    Y <= A;\nEND IF;",
  },
  check: (file, { size }) => wrongIndentation(file, size),
});
