import { defineRule } from '../../rule';

export default defineRule({
  id: 'cenelec/linkage',
  severity: 'warning',
  clause: '2.12',
  summary: 'Do not use the mode `linkage`.',
  reason: 'It is obsolescent, and such a port can be neither read nor assigned.',
  example: { within: 'ports', bad: 'Pad : linkage Std_Logic', good: 'Pad : inout Std_Logic' },
  check: ({ text }) =>
    text.tokens
      .filter(({ key }) => key === 'linkage')
      .map((at) => ({ at, message: 'the mode linkage is obsolescent' })),
});
