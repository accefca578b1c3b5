import { defineRule } from '../../rule';

const WORDS = ['guarded', 'bus', 'register', 'disconnect'];

export default defineRule({
  id: 'cenelec/guarded',
  severity: 'warning',
  clause: '2.12',
  summary: 'Use no guard expression, guarded signal, guarded assignment or disconnection.',
  reason: "They are obsolescent: a condition and `'Z'` say the same more plainly.",
  example: {
    within: 'statements',
    bad: "Driver : block (Enable = '1') begin\n   Y <= guarded A;\nend block Driver;",
    good: "Y <= A when Enable = '1' else 'Z';",
  },
  *check(file) {
    for (const at of file.text.tokens) {
      if (at.kind === 'keyword' && WORDS.includes(at.key)) yield { at, message: `"${at.key}" is obsolescent` };
    }
    for (const { guard } of file.nodes('block'))
      if (guard) yield { at: guard, message: 'a guard expression is obsolescent' };
  },
});
