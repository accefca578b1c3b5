import type { ast } from '../../../syntax';
import { firstOutOfOrder } from '../../checks/interfaces';
import { defineRule } from '../../rule';

const MODES = ['in', 'inout', 'out'];

export default defineRule({
  id: 'cenelec/port-order',
  severity: 'info',
  clause: '2.6',
  summary: 'List inputs, then bidirectional ports, then outputs.',
  reason:
    'A reader finds a port faster. A blank line or a comment starts a new group, in which the order begins again.',
  example: {
    within: 'ports',
    bad: 'Ready : out Std_Logic;\nStart : in Std_Logic',
    good: 'Start : in Std_Logic;\nReady : out Std_Logic',
  },
  *check(file) {
    const { text } = file;
    for (const { ports } of file.nodes('entity')) {
      const groups: ast.InterfaceObject[][] = [];
      for (const port of ports?.elements.filter((element) => element.kind === 'interface-object') ?? []) {
        const previous = groups.at(-1)?.at(-1);
        if (!previous || text.commentBefore(port) || text.hasBlankLineBetween(previous, port)) groups.push([]);
        groups[groups.length - 1].push(port);
      }
      for (const group of groups) {
        const wrong = firstOutOfOrder(group, ({ mode = 'in' }) => MODES.indexOf(mode));
        if (!wrong) continue;
        const [at] = wrong.item.names;
        yield { at, message: `list ${at.text} before the ${wrong.after.mode} port ${wrong.after.names[0].text}` };
      }
    }
  },
});
