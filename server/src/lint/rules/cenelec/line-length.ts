import { longLines } from '../../checks/letter-case-and-length';
import { defineRule } from '../../rule';

export default defineRule({
  id: 'cenelec/line-length',
  severity: 'error',
  clause: '2.1',
  summary: 'Keep lines to 80 characters.',
  reason: 'Longer lines wrap or are cut off in listings and side-by-side reviews.',
  options: { max: { default: 80, description: 'the longest line allowed' } },
  example: {
    within: 'statements',
    bad: `Y <= A when Enable = '1' and Reset_N = '1' and Sel = "00" and Data = X"00" else B;`,
    good: `
      Y <= A when Enable = '1' and Reset_N = '1' and Sel = "00" and Data = X"00"
           else B;`,
  },
  check: (file, { max }) => longLines(file, max),
});
