import { wrongKeywordCase } from '../../checks/letter-case-and-length';
import { defineRule } from '../../rule';

export default defineRule({
  id: 'fmf/keyword-case',
  severity: 'warning',
  clause: '5',
  summary: 'Write reserved words in upper case.',
  reason: 'The models then look like the IEEE packages that they are built on.',
  options: { case: { default: 'upper', choices: ['upper', 'lower', 'consistent'], description: 'the casing' } },
  fix: 'safe',
  example: { within: 'statements', bad: 'Y <= A and B;', good: 'Y <= A AND B;' },
  check: (file, options) => wrongKeywordCase(file, options.case),
});
