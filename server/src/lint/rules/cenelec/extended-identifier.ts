import { defineRule } from '../../rule';

export default defineRule({
  id: 'cenelec/extended-identifier',
  severity: 'warning',
  clause: '2.2',
  summary: 'Avoid extended identifiers.',
  reason: 'VHDL-87 lacks them, and they fare badly in netlists and file names.',
  example: {
    within: 'declarations',
    bad: 'signal \\R/W\\ : Std_Logic;',
    good: 'signal RW_N : Std_Logic;  -- R/W in the data sheet',
  },
  check: (file) =>
    file.declared
      .filter(({ key }) => key.startsWith('\\'))
      .map((entity) => ({ at: entity, message: `${entity.name} is an extended identifier` })),
});
