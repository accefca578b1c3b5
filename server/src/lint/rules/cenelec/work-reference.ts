import { modelUnits } from '../../checks/units';
import { defineRule } from '../../rule';

export default defineRule({
  id: 'cenelec/work-reference',
  severity: 'error',
  clause: '2.12',
  summary: "Name the model's library rather than `Work`.",
  reason: 'The model then says where its parts are, and fails clearly if compiled elsewhere. Testbenches are exempt.',
  example: {
    within: 'file',
    bad: 'package Sizes is\nend Sizes;\nuse Work.Sizes.all;\npackage Words is\nend Words;',
    good: 'package Sizes is\nend Sizes;\nlibrary Example_Lib;\nuse Example_Lib.Sizes.all;\npackage Words is\nend Words;',
  },
  check: (file) =>
    modelUnits(file)
      .flatMap(({ references }) => references)
      .filter((at) => at.entity.kind === 'library' && file.source.slice(at).toLowerCase() === 'work')
      .map((at) => ({ at, message: "name the model's own library instead of Work" })),
});
