import { groupBy } from '../../collections';
import { edgeIn, sameName, termsOf } from '../../hardware/conditions';
import { isConcrete, isFixed, partKey, partName } from '../../hardware/parts';
import { conditionOf, processesOf, type Clocking } from '../../hardware/processes';
import { forSynthesis, onlyReports } from '../../hardware/synthesised';
import { defineRule } from '../../rule';

export default defineRule({
  id: 'synthesis/clock-form',
  severity: 'error',
  clause: 'Metamor 5',
  summary: 'Clock a register on one edge, in the last branch of its if statement.',
  reason: 'No flip-flop reacts to two edges, or to the absence of an edge.',
  example: {
    within: 'statements',
    bad: "process (Clk) begin\n   if Rising_Edge(Clk) then\n      Y <= A;\n   else\n      Y <= '0';\n   end if;\nend process;",
    good: 'process (Clk) begin\n   if Rising_Edge(Clk) then\n      Y <= A;\n   end if;\nend process;',
  },
  check: forSynthesis(function* (unit) {
    for (const { clockings, writes, steps } of processesOf(unit)) {
      for (const { guard, outer } of clockings) {
        const at = guard && conditionOf(guard);
        if (!at || guard.statement.kind !== 'if' || onlyReports(guard.statement)) continue;
        const next = guard.statement.branches
          .slice(guard.index + 1)
          .find(({ statements }) => statements.some(({ kind }) => kind !== 'null'));
        if (outer) yield { at, message: 'this clock edge is tested under another' };
        else if (!next || termsOf(at, 'and').some(isFixed)) continue;
        else if (next.condition && edgeIn(next.condition))
          yield { at: next.condition, message: 'a second clock edge in one if statement' };
        else yield { at, message: 'no branch may follow a clock edge' };
      }
      // A memory can have two write ports; separate branches may be alternatives that a generic chooses from.
      const clocked = writes
        .filter(
          ({ clocking, guards, part }) =>
            clocking && !clocking.outer && guards[0] === clocking.guard && isConcrete(part),
        )
        .filter(({ clocking }) => !clocking?.edge.enables.some(isFixed));
      for (const [first, ...others] of groupBy(clocked, ({ part }) => partKey(part)).values()) {
        const second = others.find(
          ({ guards, clocking }) =>
            guards[0].statement !== first.guards[0].statement && !sameEdge(clocking, first.clocking),
        );
        if (second)
          yield { at: second.target, message: `${partName(first.part)} is assigned at two different clock edges` };
      }
      for (const { statement } of steps) {
        for (const { condition } of statement.kind === 'if' && !onlyReports(statement) ? statement.branches : []) {
          // A generic may choose between a register and plain logic.
          const terms = condition ? termsOf(condition, 'or').filter((term) => !isFixed(term)) : [];
          const edges = terms.filter((term) => edgeIn(term)?.enables.some(isFixed) === false);
          if (terms.length > 1 && edges.length > 0)
            yield { at: edges[0], message: 'a clock edge cannot be combined by "or"' };
        }
      }
    }
  }),
});

function sameEdge(a: Clocking | undefined, b: Clocking | undefined): boolean {
  return !!a && !!b && a.edge.direction === b.edge.direction && sameName(a.edge.clock, b.edge.clock);
}
