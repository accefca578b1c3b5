import { contentsOf } from '../../checks/contents';
import { isModel, modelUnits, nameOf } from '../../checks/units';
import { defineRule } from '../../rule';

export default defineRule({
  id: 'cenelec/mixed-architecture',
  severity: 'info',
  clause: '3.1',
  summary: 'In a component model, do not mix instances and processes in one architecture.',
  reason: 'Each architecture then matches either a block diagram or one of its blocks.',
  example: {
    within: 'architecture',
    bad: 'component Core end component;\nbegin\nU1 : component Core;\nCopy : process (A) begin\n   Y <= A;\nend process Copy;',
    good: 'component Core end component;\nbegin\nU1 : component Core;',
    setting: { model: 'component' },
  },
  *check(file) {
    for (const unit of isModel(file, 'component') ? modelUnits(file) : []) {
      const contents = contentsOf(unit);
      if (
        contents.statements('instantiation').length > 0 &&
        contents.statements('process').some(({ form }) => form === 'process')
      ) {
        yield { at: nameOf(unit), message: `architecture ${nameOf(unit).text} mixes structure and behaviour` };
      }
    }
  },
});
