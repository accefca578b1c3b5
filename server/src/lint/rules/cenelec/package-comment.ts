import { defineRule } from '../../rule';

export default defineRule({
  id: 'cenelec/package-comment',
  severity: 'error',
  clause: '2.10',
  summary: 'Document each declaration of a package.',
  reason: 'Its users read nothing else. A comment above a run of declarations without blank lines covers them all.',
  example: {
    within: 'file',
    bad: 'package Sizes is\n   constant WordBits : Natural := 16;\nend Sizes;',
    good: 'package Sizes is\n   constant WordBits : Natural := 16;  -- Width of the data bus\nend Sizes;',
  },
  *check(file) {
    const { text } = file;
    for (const { declarations } of file.nodes('package')) {
      let introduced = false;
      for (const [index, node] of declarations.entries()) {
        introduced =
          !!text.commentBefore(node) || (introduced && !text.hasBlankLineBetween(declarations[index - 1], node));
        // Subprograms are the matter of cenelec/comment-before.
        const name = 'names' in node ? node.names[0] : 'name' in node ? node.name : undefined;
        if (name?.kind !== 'identifier' || introduced || text.commentAfter(node)) continue;
        yield { at: name, message: `document ${name.text} with a comment` };
      }
    }
  },
});
