import { present, type AnalysedUnit, type Expression } from '../../../semantics';
import { operatorOf } from '../../checks/contents';
import { isStandard } from '../../checks/units';
import { append, groupBy } from '../../collections';
import { isConcrete, isFixed, isSignal, partKey, readsIn } from '../../hardware/parts';
import { areNested, keepsValue, processesOf, testsOf, type Scope, type Write } from '../../hardware/processes';
import { forSynthesis } from '../../hardware/synthesised';
import { textOf } from '../../hardware/wording';
import { defineRule } from '../../rule';

/** A signal's value depends on `source` with no register in between. */
interface Dependence {
  readonly source: string;
  readonly write: Write;
  readonly scope: Scope;
}

export default defineRule({
  id: 'synthesis/combinational-loop',
  severity: 'warning',
  clause: 'Metamor 5',
  summary: 'Let no signal depend on itself without a register in between.',
  reason: 'The loop oscillates or stores a value, and timing analysis cannot follow it.',
  example: {
    within: 'architecture',
    bad: 'signal Request, Grant : Std_Logic;\nbegin\nRequest <= A and not Grant;\nGrant <= Request and B;',
    good: 'signal Request, Grant : Std_Logic;\nbegin\nRequest <= A and not Grant;\nGrant <= Request and B when Rising_Edge(Clk);',
  },
  check: forSynthesis(function* (unit) {
    const graph = dependences(unit);
    const done = new Set<string>();
    for (const root of graph.keys()) {
      for (const loop of loopsFrom(root, graph, done)) {
        if (!loop.every((a) => loop.every((b) => areNested(a.scope, b.scope)))) continue;
        const names = loop.map(({ write }) => textOf(write.target));
        const related = loop.slice(1).map(({ write }) => ({ location: write.target, message: 'part of the loop' }));
        yield { at: loop[0].write.target, message: `combinational loop: ${[...names, names[0]].join(' ← ')}`, related };
      }
    }
  }),
});

const CONVERSION = /^(?:resize|(?:to|conv)_(?:integer|(?:un)?signed|u?x01z?|std_?u?logic\w*|su?lv|bit\w*))$/;

/** Operations that may move bits, so that a vector can feed itself without any bit doing so, are not followed. */
function keepsPositions(operation: Expression): boolean {
  if (operation.kind !== 'call') return !operation.kind.endsWith('aggregate');
  if (!operation.operator) return isStandard(operation.callee) && CONVERSION.test(operation.callee.key);
  return !/^(?:&|s[lr][la]|ro[lr])$/.test(operatorOf(operation) ?? '');
}

function dependences(unit: AnalysedUnit): Map<string, Dependence[]> {
  const graph = new Map<string, Dependence[]>();
  for (const { kind, writes, scope } of processesOf(unit)) {
    // A variable that is assigned in several places stands for several wires.
    const counts = groupBy(writes, ({ part }) => part.object);
    for (const write of kind === 'combinational' ? writes : []) {
      const { part, value, guards } = write;
      const tests = guards.flatMap(testsOf);
      if (
        !isConcrete(part) ||
        // That is a latch.
        (keepsValue(write) && guards.length > 0) ||
        tests.some(isFixed) ||
        (part.object.kind === 'interface' && part.object.mode === 'inout')
      )
        continue;
      if (!isSignal(part) && counts.get(part.object)?.length !== 1) continue;
      for (const read of present(value, ...tests).flatMap((root) => readsIn(root, keepsPositions))) {
        if (isSignal(read.part) || read.part.object !== part.object)
          append(graph, partKey(part), { source: partKey(read.part), write, scope });
      }
    }
  }
  return graph;
}

/** A depth-first search without recursion, which gives a loop for each signal that it comes back to. */
function* loopsFrom(
  root: string,
  graph: ReadonlyMap<string, readonly Dependence[]>,
  done: Set<string>,
): Iterable<Dependence[]> {
  const path = done.has(root) ? [] : [{ node: root, next: 0 }];
  const depths = new Map([[root, 0]]);
  for (let top = path.at(-1); top; top = path.at(-1)) {
    const edge = graph.get(top.node)?.at(top.next++);
    const depth = edge && depths.get(edge.source);
    if (!edge) {
      done.add(top.node);
      depths.delete(top.node);
      path.pop();
    } else if (depth !== undefined) {
      depths.delete(edge.source);
      done.add(edge.source);
      yield path.slice(depth).flatMap(({ node, next }) => graph.get(node)?.[next - 1] ?? []);
    } else if (!done.has(edge.source)) {
      depths.set(edge.source, path.length);
      path.push({ node: edge.source, next: 0 });
    }
  }
}
