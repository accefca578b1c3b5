import { defineRule } from '../../rule';

export default defineRule({
  id: 'cenelec/empty-package',
  severity: 'error',
  clause: '2.10',
  summary: 'Write no empty package.',
  reason: 'Each package is one more file to compile, version and search.',
  options: { min: { default: 1, description: 'the fewest declarations allowed' } },
  example: {
    within: 'file',
    bad: 'package Sizes is\nend Sizes;',
    good: 'package Sizes is\n   constant WordBits : Natural := 16;\nend Sizes;',
  },
  check: (file, { min }) =>
    file
      .nodes('package')
      .filter(({ declarations }) => declarations.length < min)
      .map(({ name, declarations }) => ({
        at: name,
        message: `package ${name.text} is ${declarations.length > 0 ? 'almost ' : ''}empty`,
      })),
});
