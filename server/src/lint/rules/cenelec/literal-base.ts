import { basedLiterals } from '../../checks/literals';
import { defineRule } from '../../rule';

export default defineRule({
  id: 'cenelec/literal-base',
  severity: 'error',
  clause: '2.4',
  summary: 'Use only the bases 2, 8, 10 and 16.',
  reason: 'Any other base is misread.',
  example: {
    within: 'declarations',
    bad: 'constant Size : Natural := 4#100#;',
    good: 'constant Size : Natural := 16#10#;',
  },
  check: (file) =>
    basedLiterals(file)
      .filter(({ base }) => ![2, 8, 10, 16].includes(base))
      .map(({ token, base }) => ({ at: token, message: `use base 2, 8, 10 or 16, not ${base}` })),
});
