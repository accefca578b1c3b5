import { respelling } from '../../checks/letter-case-and-length';
import { defineRule } from '../../rule';

export default defineRule({
  id: 'cenelec/hex-case',
  severity: 'error',
  clause: '2.4',
  summary: 'Write hexadecimal digits in upper case.',
  reason: 'They are then as tall as the other digits, and the same in every model.',
  fix: 'safe',
  example: { within: 'statements', bad: 'Q <= X"9a";', good: 'Q <= X"9A";' },
  *check({ text }) {
    for (const token of text.tokens) {
      if (token.kind !== 'abstract-literal' && token.kind !== 'bit-string-literal') continue;
      const proper = token.text.replace(/(?<=^16[#:])[\w.]+|(?<=^[\d_]*[us]?x["%]).+/i, (digits) =>
        digits.replace(/[a-f]/g, (digit) => digit.toUpperCase()),
      );
      if (proper !== token.text) yield respelling(token, proper, `write the digits of ${token.text} in upper case`);
    }
  },
});
