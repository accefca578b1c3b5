// `reuse-locals`: V8 gives each `const` and `let` a register of its own, and a generator saves them all at each wait,
// which would make a long process quadratic. The locals of a statement end with it, so the next uses them again:
//
//     { const t0 = f(); … } { const t1 = g(); … }     becomes     var s0 = f(); … var s0 = g(); …
import { AT, type Block, type Local } from '../js/tree';
import { blocksOf } from '../js/walk';

/** The `var` of each local that a statement of VHDL declares. */
export function slotsOf(block: Block): Map<Local, string> {
  const slots = new Map<Local, string>();
  let used = 0;
  const visit = (statements: Block, inGroup: boolean): void => {
    for (const statement of statements) {
      if (statement.kind === 'declare' && inGroup && statement.local !== AT) slots.set(statement.local, `s${used++}`);
      const before = used;
      for (const inner of blocksOf(statement)) visit(inner, inGroup || statement.kind === 'group');
      if (statement.kind === 'group') used = before;
    }
  };
  visit(block, false);
  return slots;
}
