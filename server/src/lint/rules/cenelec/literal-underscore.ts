import { defineRule } from '../../rule';

export default defineRule({
  id: 'cenelec/literal-underscore',
  severity: 'warning',
  clause: '2.4',
  summary: 'Use underscores only in binary, octal and hexadecimal literals.',
  reason: 'There they mark groups of bits; in a decimal number they have no agreed meaning.',
  example: {
    within: 'declarations',
    bad: 'constant Baud : Natural := 19_200;',
    good: 'constant Baud : Natural := 19200;',
  },
  check: ({ text }) =>
    text.tokens
      .filter(
        (token) => token.kind === 'abstract-literal' && token.text.includes('_') && !/^(?:2|8|16)[#:]/.test(token.text),
      )
      .map((token) => ({ at: token, message: `write ${token.text} without underscores` })),
});
