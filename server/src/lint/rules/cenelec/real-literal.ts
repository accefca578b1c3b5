import { basedLiterals } from '../../checks/literals';
import { defineRule } from '../../rule';

export default defineRule({
  id: 'cenelec/real-literal',
  severity: 'error',
  clause: '2.4',
  summary: 'Write real literals in decimal.',
  reason: 'Few readers can evaluate a fraction in another base.',
  example: { within: 'declarations', bad: 'constant Gain : Real := 16#1.8#;', good: 'constant Gain : Real := 1.5;' },
  check: (file) =>
    basedLiterals(file)
      .filter(({ digits }) => digits.includes('.'))
      .map(({ token }) => ({ at: token, message: `write ${token.text} in decimal` })),
});
