import { interfaceClauses } from '../../checks/interfaces';
import { defineRule } from '../../rule';

export default defineRule({
  id: 'cenelec/port-comment',
  severity: 'error',
  clause: '2.3',
  summary: 'Follow each port and generic with a comment.',
  reason: 'A description that stands elsewhere is not updated with the declaration.',
  example: { within: 'ports', bad: 'Clk : in Std_Logic', good: 'Clk : in Std_Logic  -- System clock, 10 MHz' },
  *check(file) {
    for (const element of interfaceClauses(file).flatMap(({ elements }) => elements)) {
      if (element.kind !== 'interface-object' || file.text.commentAfter(element)) continue;
      yield { at: element.names[0], message: `describe ${element.names[0].text} in a comment after its declaration` };
    }
  },
});
