import { wrongKeywordCase } from '../../checks/letter-case-and-length';
import { defineRule } from '../../rule';

export default defineRule({
  id: 'cenelec/keyword-case',
  severity: 'error',
  clause: '2.1',
  summary: 'Write reserved words all in lower case or all in upper case.',
  reason: 'One casing lets a reader tell the language from the names at a glance.',
  options: {
    case: {
      default: 'consistent',
      choices: ['consistent', 'lower', 'upper'],
      description: "the casing, where `consistent` follows each file's majority",
    },
  },
  fix: 'safe',
  example: { within: 'statements', bad: "Y <= A WHEN Enable = '1' else B;", good: "Y <= A when Enable = '1' else B;" },
  check: (file, options) => wrongKeywordCase(file, options.case),
});
