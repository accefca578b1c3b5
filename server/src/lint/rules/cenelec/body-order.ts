import { headOf } from '../../checks/contents';
import { firstOutOfOrder } from '../../checks/interfaces';
import { defineRule } from '../../rule';

export default defineRule({
  id: 'cenelec/body-order',
  severity: 'error',
  clause: '2.10',
  summary: 'Keep a package body in the order of its declaration.',
  reason: 'The declaration then serves as its table of contents.',
  example: {
    within: 'file',
    bad: `
      package Delays is
         constant Rise, Fall : Time;
      end Delays;
      package body Delays is
         constant Fall : Time := 3 ns;
         constant Rise : Time := 4 ns;
      end Delays;`,
    good: `
      package Delays is
         constant Rise, Fall : Time;
      end Delays;
      package body Delays is
         constant Rise : Time := 4 ns;
         constant Fall : Time := 3 ns;
      end Delays;`,
  },
  *check(file) {
    for (const { unit } of file.unitsOf('package-body')) {
      const completions = unit.declarations.flatMap((item) => {
        const declared =
          item.kind === 'subprogram-body' ? item.specification : item.kind === 'constant' && item.completes;
        return declared ? [{ item, declared }] : [];
      });
      const wrong = firstOutOfOrder(completions, ({ declared }) => unit.package.declarations.indexOf(declared));
      if (!wrong) continue;
      const { item, declared } = wrong.item;
      yield {
        at: headOf(file, item),
        message: `the package declares ${declared.name} before ${wrong.after.declared.name}`,
      };
    }
  },
});
