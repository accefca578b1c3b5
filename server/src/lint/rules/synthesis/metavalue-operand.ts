import { operatorOf } from '../../checks/contents';
import { forSynthesis, metavalueOperand, synthesisedCalls } from '../../hardware/synthesised';
import { defineRule } from '../../rule';

export default defineRule({
  id: 'synthesis/metavalue-operand',
  severity: 'error',
  clause: 'IEC 4.3.2.3',
  summary: 'Use no metavalue as the operand of a logical, arithmetic or shift operation.',
  reason: 'The standard has synthesis tools reject it.',
  example: { within: 'statements', bad: 'Q <= Data and "1111----";', good: 'Q <= Data and "11110000";' },
  check: forSynthesis(function* (unit) {
    for (const call of synthesisedCalls(unit)) {
      const operator = operatorOf(call) ?? '';
      const found = /^(?:[a-z]+|[-+*/]+)$/.test(operator) ? metavalueOperand(call) : undefined;
      if (found)
        yield { at: found.operand, message: `'${found.value}' cannot be an operand of "${operator}" in hardware` };
    }
  }),
});
