import { basedLiterals } from '../../checks/literals';
import { defineRule } from '../../rule';

export default defineRule({
  id: 'cenelec/based-exponent',
  severity: 'warning',
  clause: '2.4',
  summary: 'Give a based literal no exponent.',
  reason: 'The exponent is written in decimal but is a power of the base, which invites mistakes.',
  example: {
    within: 'declarations',
    bad: 'constant Size : Natural := 16#1#E2;',
    good: 'constant Size : Natural := 16#100#;',
  },
  check: (file) =>
    basedLiterals(file)
      .filter(({ exponent }) => exponent)
      .map(({ token }) => ({ at: token, message: `write ${token.text} without an exponent` })),
});
