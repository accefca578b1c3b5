// Tells the variables that carry data from those that only count, and so are settled before the hardware runs.
import {
  expressionsRead,
  indexesIn,
  isInSubprogram,
  present,
  walkSequential,
  type Expression,
  type ObjectDeclaration,
  type SequentialStatement,
} from '../../semantics';
import { mentions } from '../checks/contents';
import { cached } from '../collections';
import { contains } from '../source-text';
import { isDynamic, isSignal, readsIn } from './parts';
import { assignmentsIn, testsOf, type Guard, type ProcessHardware, type Write } from './processes';

/** Whether an expression in a process depends on signals, directly or through variables. */
export function varies(hardware: ProcessHardware, expression: Expression): boolean {
  return readsIn(expression).some(({ part }) => isSignal(part) || !settledIn(hardware).has(part.object));
}

/** As `varies`, for as long as no loop has been left: a counter is known on each turn, though not which is the last. */
export function variesInOneTurn(hardware: ProcessHardware, expression: Expression): boolean {
  return readsIn(expression).some(({ part }) => isSignal(part) || !settledInOneTurn(hardware).has(part.object));
}

/** Whether it is decided only while the hardware runs which element a write goes to. */
export function isAddressed(hardware: ProcessHardware, { part, target }: Write): boolean {
  if (isDynamic(part)) return true;
  if (!part.steps.some(({ kind }) => kind === 'symbolic')) return false;
  return indexesIn(target).some((index) => index.type.kind !== 'array' && varies(hardware, index));
}

const settledIn = cached((hardware: ProcessHardware) => settledVariables(hardware, loopTestsOf(hardware)));
const settledInOneTurn = cached((hardware: ProcessHardware) => settledVariables(hardware, new Map()));

/** For each statement in a loop, what decides how often it runs. */
function loopTestsOf({ steps }: ProcessHardware): Map<SequentialStatement, Expression[]> {
  const guardsAt = new Map(steps.map(({ statement, guards }) => [statement, guards]));
  const found = new Map<SequentialStatement, Expression[]>();
  for (const { statement: loop, guards } of steps) {
    if (loop.kind !== 'loop') continue;
    const tests = [...expressionsRead(loop)];
    walkSequential(loop.statements, (inner) => {
      if (inner.kind !== 'next' && inner.kind !== 'exit') return;
      tests.push(...present(inner.condition), ...(guardsAt.get(inner)?.slice(guards.length).flatMap(testsOf) ?? []));
    });
    walkSequential(loop.statements, (inner) => found.set(inner, [...(found.get(inner) ?? []), ...tests]));
  }
  return found;
}

function settledVariables(
  { process, steps, writes }: ProcessHardware,
  loopTests: ReadonlyMap<SequentialStatement, readonly Expression[]>,
): Set<ObjectDeclaration> {
  /** For each variable, the branches that all its uses lie in. Those cannot make it differ from use to use. */
  const common = new Map<ObjectDeclaration, readonly Guard[]>();
  const settled = new Set<ObjectDeclaration>();
  const note = (object: ObjectDeclaration, guards: readonly Guard[]): void => {
    const shared = common.get(object) ?? guards;
    const length = shared.findIndex((guard, i) => guard !== guards[i]);
    common.set(object, length < 0 ? shared : shared.slice(0, length));
  };
  const written = new Map(writes.map((write) => [write.target, write.part]));
  for (const { statement, guards } of steps) {
    for (const root of expressionsRead(statement)) for (const { part } of readsIn(root)) note(part.object, guards);
    for (const { target } of assignmentsIn(statement)) {
      const part = written.get(target);
      if (!part || isSignal(part)) continue;
      // One that is read first has its value from an earlier run.
      const isOwn = contains(process, part.object) || isInSubprogram(part.object);
      if (isOwn && !common.has(part.object)) settled.add(part.object);
      note(part.object, guards);
    }
  }
  const isSettled = (input: Expression): boolean =>
    readsIn(input).every(({ part }) => settled.has(part.object)) &&
    !mentions(input, (operation) => operation.kind === 'call' && operation.callee.impure);
  for (let before = Infinity; settled.size < before;) {
    before = settled.size;
    for (const { part, statement, target, value, guards } of writes) {
      if (!settled.has(part.object)) continue;
      const tests = [
        ...guards.slice(common.get(part.object)?.length).flatMap(testsOf),
        ...(loopTests.get(statement) ?? []),
      ];
      if (!value || ![value, ...indexesIn(target), ...tests].every(isSettled)) settled.delete(part.object);
    }
  }
  return settled;
}
