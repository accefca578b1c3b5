import {
  allKnown,
  boundsOfSubtype,
  elementSubtype,
  elementSubtypes,
  expressionsRead,
  highOf,
  isDiscrete,
  isInSubprogram,
  lengthOfBounds,
  lowOf,
  recordElementSubtype,
  type Subtype,
} from '../../semantics';
import { isLogic, logicValuesIn } from '../checks/literals';
import { cached, groupBy } from '../collections';
import { contains } from '../source-text';
import { controlsOf, type Control } from './controls';
import { earlyReads, isAssignedAtEachEdge, latchesOf } from './assignment-coverage';
import { fieldsOf, isFixed, isSignal, mayOverlap, partKey, readsIn, withoutIndexes, type Part } from './parts';
import { conditionOf, keepsValue, type Clocking, type ProcessHardware, type Write } from './processes';
import { isAddressed } from './variation';

/** What one process makes of a signal, a variable, or an element of a record. */
export type Inferred = { readonly part: Part; readonly writes: readonly Write[]; readonly threeState: boolean } & (
  | { readonly kind: 'logic' | 'memory' }
  /** The rest of the part is logic. */
  | { readonly kind: 'latch'; readonly held: readonly Part[] }
  | { readonly kind: 'register'; readonly controls: readonly Control[]; readonly enabled: boolean }
);

export const inferredBy = cached((hardware: ProcessHardware): Inferred[] => {
  if (hardware.kind === 'unknown') return [];
  // What a subprogram declares does not outlast the call.
  const writes = hardware.writes.filter(({ part }) => !isInSubprogram(part.object));
  const wholes = [...groupBy(writes, ({ part }) => partKey(withoutIndexes(part))).values()].map(([{ part }]) =>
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
  const latched = latchesOf(hardware).flatMap((latch) => (mayOverlap(latch.part, part) ? [latch.part] : []));
  const held = own
    ? earlyReads(hardware).some((read) => mayOverlap(read.part, part)) || (clocking && isReadAfterEdge(hardware, part))
    : clocking || latched.length > 0;
  if (!held) return { ...common, kind: 'logic' };
  if (isMemory(hardware, part, writes, clocking)) return { ...common, kind: 'memory' };
  if (!clocking) return { ...common, kind: 'latch', held: own ? writes.map((write) => write.part) : latched };
  return {
    ...common,
    kind: 'register',
    controls: controlsOf(writes),
    enabled: isEnabled(hardware, part, writes, clocking),
  };
}

function isEnabled(hardware: ProcessHardware, part: Part, writes: readonly Write[], clocking: Clocking): boolean {
  const enclosing = clocking.guards.slice(0, -1).flatMap((guard) => conditionOf(guard) ?? []);
  return (
    !clocking.edge.enables.every(isFixed) ||
    // Such a condition is a reset if its other branch assigns the register.
    (!enclosing.every(isFixed) && writes.every((write) => write.clocking ?? keepsValue(write))) ||
    !isAssignedAtEachEdge(hardware, clocking, part)
  );
}

function isReadAfterEdge({ steps }: ProcessHardware, part: Part): boolean {
  return steps.some(
    ({ statement, clocking }) =>
      !clocking && expressionsRead(statement).some((root) => readsIn(root).some((read) => mayOverlap(read.part, part))),
  );
}

/** An array of words, written one at a time at an address, and never all at once. */
function isMemory(hardware: ProcessHardware, part: Part, writes: readonly Write[], clocking?: Clocking): boolean {
  const { type } = subtypeOfPart(part);
  if (type.kind !== 'array' || type.element.type.kind === 'enumeration') return false;
  return (
    writes.some((write) => isAddressed(hardware, write)) &&
    writes.every((write) => !write.clocking === !clocking && write.part.steps.length > part.steps.length)
  );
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
