import {
  allKnown,
  boundsOfSubtype,
  elementSubtype,
  elementSubtypes,
  expressionsRead,
  highOf,
  isDiscrete,
  lengthOfBounds,
  lowOf,
  recordElementSubtype,
  type Expression,
  type Subtype,
} from '../../semantics';
import { isLogic, logicValuesIn } from '../checks/literals';
import { cached, groupBy } from '../collections';
import { contains } from '../text';
import { coverageOf, earlyReads, latchesOf } from './coverage';
import {
  fieldsOf,
  isDynamic,
  isFixed,
  isSignal,
  mayOverlap,
  partKey,
  partName,
  readsIn,
  withoutIndexes,
  type Part,
} from './parts';
import { conditionOf, testsOf, type ProcessHardware, type Write } from './processes';

/** What one process makes of a signal, a variable, or an element of a record. */
export type Inferred = { readonly part: Part; readonly writes: readonly Write[]; readonly threeState: boolean } & (
  | { readonly kind: 'logic' | 'latch' | 'memory' }
  | {
      readonly kind: 'register';
      readonly asynchronous?: Expression;
      readonly synchronous?: Expression;
      readonly enabled: boolean;
    }
);

export const inferredBy = cached((hardware: ProcessHardware): Inferred[] => {
  if (hardware.kind === 'unknown') return [];
  const wholes = [...groupBy(hardware.writes, ({ part }) => partKey(withoutIndexes(part))).values()].map(([{ part }]) =>
    withoutIndexes(part),
  );
  // A record that is assigned whole is described once, and not again by its elements.
  const outermost = wholes.filter(
    (part) => !wholes.some((other) => other.steps.length < part.steps.length && mayOverlap(other, part)),
  );
  return outermost.map((part) => infer(hardware, part));
});

function infer(hardware: ProcessHardware, part: Part): Inferred {
  const writes = hardware.writes.filter((write) => mayOverlap(write.part, part));
  const threeState = writes.some(({ value }) => value && logicValuesIn(value).includes('Z'));
  const common = { part, writes, threeState };
  const clocking = writes.find((write) => write.clocking)?.clocking;
  const own = !isSignal(part) && contains(hardware.process, part.object);
  const held = own
    ? earlyReads(hardware).some((read) => mayOverlap(read.part, part)) || (clocking && isReadAfterEdge(hardware, part))
    : clocking || latchesOf(hardware).some((write) => mayOverlap(write.part, part));
  if (!held) return { ...common, kind: 'logic' };
  if (!clocking) return { ...common, kind: 'latch' };
  if (isMemory(part, writes)) return { ...common, kind: 'memory' };
  return {
    ...common,
    kind: 'register',
    asynchronous: resetAmong(
      writes.filter((write) => !write.clocking),
      () => true,
    ),
    synchronous: resetAmong(
      writes.filter((write) => write.clocking),
      isNamedReset,
    ),
    enabled: clocking.edge.enables.length > 0 || coverageOf(clocking.statements, part) !== 'always',
  };
}

function isReadAfterEdge({ steps }: ProcessHardware, part: Part): boolean {
  return steps.some(
    ({ statement, clocking }) =>
      !clocking && expressionsRead(statement).some((root) => readsIn(root).some((read) => mayOverlap(read.part, part))),
  );
}

/** An array of words, written one at a time at an address, and never all at once. */
function isMemory(part: Part, writes: readonly Write[]): boolean {
  const { type } = subtypeOfPart(part);
  if (type.kind !== 'array' || type.element.type.kind === 'enumeration') return false;
  return (
    writes.some((write) => isDynamic(write.part)) &&
    writes.every((write) => write.clocking && write.part.steps.length > part.steps.length)
  );
}

export function isNamedReset(condition: Expression): boolean {
  return readsIn(condition).some(({ part }) => /rst|reset|clr|clear/i.test(partName(part)));
}

/** The condition under which a constant is assigned, where that is the only condition beside the edge. */
function resetAmong(writes: readonly Write[], accepts: (condition: Expression) => boolean): Expression | undefined {
  for (const { value, guards, clocking } of writes) {
    const deciding = guards.filter(
      (guard) => guard.statement !== clocking?.guard?.statement && !testsOf(guard).every(isFixed),
    );
    const condition = deciding.length === 1 ? conditionOf(deciding[0]) : undefined;
    if (value && isFixed(value) && condition && accepts(condition)) return condition;
  }
  return undefined;
}

/** Of a part without indexes. */
export function subtypeOfPart(part: Part): Subtype {
  return fieldsOf(part).reduce((record, { position }) => recordElementSubtype(record, position), part.object.subtype);
}

/** The bits that hold a value in binary encoding; nothing where generics decide. */
export function bitsOf(subtype: Subtype): number | undefined {
  const { type } = subtype;
  if (type.kind === 'record') return allKnown(elementSubtypes(subtype).map(bitsOf))?.reduce((a, b) => a + b, 0);
  if (type.kind === 'array') {
    const bounds = allKnown(type.indexes.map((_, dimension) => boundsOfSubtype(subtype, dimension)));
    const element = bitsOf(elementSubtype(subtype));
    return element && bounds?.reduce((bits, range) => bits * lengthOfBounds(range), element);
  }
  if (isLogic(type)) return 1;
  const bounds = isDiscrete(type) ? boundsOfSubtype(subtype) : undefined;
  if (!bounds) return undefined;
  const [low, high] = [Number(lowOf(bounds)), Number(highOf(bounds))];
  return Math.max(1, Math.ceil(Math.log2(Math.max(high + 1, -low))) + Number(low < 0));
}
