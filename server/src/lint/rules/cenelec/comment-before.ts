import { headOf } from '../../checks/contents';
import { defineRule } from '../../rule';

export default defineRule({
  id: 'cenelec/comment-before',
  severity: 'error',
  clause: '2.3',
  summary: 'Put a description directly before each subprogram, process and block.',
  reason: 'The code tells how something is done; only a comment tells what for, and on which assumptions.',
  example: {
    within: 'statements',
    bad: `
      Copy : process (A) begin
         Y <= A;
      end process Copy;`,
    good: `
      -- Repeats the input for the neighbouring device.
      Copy : process (A) begin
         Y <= A;
      end process Copy;`,
  },
  *check(file) {
    for (const node of file.nodes('process', 'block', 'subprogram-declaration', 'subprogram-body')) {
      if (file.text.commentBefore(node)) continue;
      const [what, name] =
        'specification' in node
          ? [node.specification.subprogramKind, node.specification.name]
          : [node.kind, node.label];
      const message = `describe ${name ? `${what} ${name.text}` : `this ${what}`} in a comment directly before it`;
      yield { at: name ?? headOf(file, node), message };
    }
  },
});
