import { longLines } from '../../checks/letter-case-and-length';
import { defineRule } from '../../rule';

export default defineRule({
  id: 'fmf/line-length',
  severity: 'warning',
  clause: '5',
  summary: 'Keep lines to 80 characters.',
  reason: 'A model must be readable wherever its user views or prints it.',
  options: { max: { default: 80, description: 'the longest line allowed' } },
  example: {
    within: 'statements',
    bad: 'Y <= A AND B;  -- The output follows both inputs at once, since delays come later',
    good: '-- The output follows both inputs at once, since delays come later\nY <= A AND B;',
  },
  check: (file, { max }) => longLines(file, max),
});
