import { defineRule } from '../../rule';
import { contains, startingIn } from '../../source-text';

export default defineRule({
  id: 'cenelec/procedure-side-effect',
  severity: 'warning',
  clause: '2.8',
  summary: 'Let a procedure change only its parameters, or name what else it changes in its comment.',
  reason: 'A call otherwise has effects that its reader cannot see.',
  example: {
    within: 'statements',
    bad: `
      process
         -- Starts a transfer.
         procedure Start is begin
            Y <= '1';
         end Start;
      begin
         Start;
         wait;
      end process;`,
    good: `
      process
         -- Starts a transfer, and so modifies Y.
         procedure Start is begin
            Y <= '1';
         end Start;
      begin
         Start;
         wait;
      end process;`,
  },
  *check(file) {
    const stateful = file.nodes('protected-body');
    for (const body of file.nodes('subprogram-body')) {
      const { subprogramKind, name } = body.specification;
      if (subprogramKind !== 'procedure' || stateful.some((owner) => contains(owner, body))) continue;
      const comments = [file.text.commentBefore(body), ...file.text.commentsIn(body).map(({ text }) => text)];
      const named = new Set(comments.join(' ').toLowerCase().split(/\W+/));
      const own = new Set(startingIn(file.references, body.specification).map(({ entity }) => entity));
      for (const at of startingIn(file.references, body)) {
        const { entity, role } = at;
        if ((role !== 'write' && role !== 'update') || !('subtype' in entity) || /file|element/.test(entity.kind))
          continue;
        if (
          named.has(entity.key) ||
          own.has(entity) ||
          (entity.source.path === file.source.path && contains(body, entity))
        )
          continue;
        named.add(entity.key);
        yield {
          at,
          message: `procedure ${name.text} changes ${entity.name}, which is neither a parameter nor named in its comment`,
        };
      }
    }
  },
});
