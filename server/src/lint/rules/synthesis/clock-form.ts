import type { SequentialStatement } from '../../../semantics';
import { groupBy } from '../../collections';
import { bare, termsOf } from '../../hardware/conditions';
import { edgeIn, eventOf, sameEdge } from '../../hardware/edges';
import { isConcrete, isFixed, isSignal, partKey, partName } from '../../hardware/parts';
import {
  assignmentsIn,
  conditionOf,
  keepsValue,
  processesOf,
  testsOf,
  type ProcessHardware,
} from '../../hardware/processes';
import { forSynthesis, onlyReports } from '../../hardware/synthesised';
import { textOf } from '../../hardware/wording';
import { defineRule, type Finding } from '../../rule';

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
  check: forSynthesis((unit) =>
    processesOf(unit).flatMap((hardware) =>
      [misplacedEdges, twoClocks, alternativeEdges, bothEdges, differentWaits].flatMap((find) => [...find(hardware)]),
    ),
  ),
});

function* misplacedEdges({ clockings }: ProcessHardware): Iterable<Finding> {
  for (const { guard, outer } of clockings) {
    const at = guard && conditionOf(guard);
    if (!at || guard.statement.kind !== 'if' || onlyReports(guard.statement)) continue;
    const next = guard.statement.branches.slice(guard.index + 1).find(({ statements }) => !statements.every(isIdle));
    if (outer) yield { at, message: 'this clock edge is tested under another' };
    else if (!next || termsOf(at, 'and').some(isFixed)) continue;
    else if (next.condition && edgeIn(next.condition))
      yield { at: next.condition, message: 'a second clock edge in one if statement' };
    else yield { at, message: 'no branch may follow a clock edge' };
  }
}

function isIdle(statement: SequentialStatement): boolean {
  const assignments = assignmentsIn(statement);
  return statement.kind === 'null' || (assignments.length > 0 && assignments.every(keepsValue));
}

/** A memory can have two write ports; separate branches may be alternatives that a generic chooses from. */
function* twoClocks({ writes }: ProcessHardware): Iterable<Finding> {
  const clocked = writes.flatMap(({ clocking, guards, part, target }) =>
    clocking?.guard &&
    !clocking.outer &&
    guards[0] === clocking.guard &&
    isConcrete(part) &&
    !clocking.edge.enables.some(isFixed)
      ? [{ part, target, edge: clocking.edge, statement: clocking.guard.statement }]
      : [],
  );
  for (const [first, ...others] of groupBy(clocked, ({ part }) => partKey(part)).values()) {
    const second = others.find(({ statement, edge }) => statement !== first.statement && !sameEdge(edge, first.edge));
    if (second)
      yield { at: second.target, message: `${partName(first.part)} is assigned at two different clock edges` };
  }
}

function* alternativeEdges({ steps }: ProcessHardware): Iterable<Finding> {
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

function* bothEdges({ writes }: ProcessHardware): Iterable<Finding> {
  for (const { part, guards, clocking } of writes) {
    const at = guards.length > 0 && !clocking && isSignal(part) ? conditionOf(guards[guards.length - 1]) : undefined;
    const clock = at && eventOf(bare(at));
    if (clock) yield { at, message: `this reacts to both edges of ${textOf(clock)}` };
  }
}

function* differentWaits({ steps }: ProcessHardware): Iterable<Finding> {
  const waits = steps.flatMap(({ statement: at, guards }) => {
    const edge = at.kind === 'wait' && at.condition && edgeIn(at.condition);
    return edge && !guards.flatMap(testsOf).some(isFixed) ? [{ at, edge }] : [];
  });
  const other = waits.find(({ edge }) => !sameEdge(edge, waits[0].edge));
  if (other) yield { at: other.at, message: 'the process has waited for another clock edge before' };
}
