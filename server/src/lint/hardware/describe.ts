import {
  boundsOfSubtype,
  elementSubtype,
  evaluateRange,
  evaluateScalar,
  highOf,
  indexesIn,
  indexRangesOf,
  lengthOfBounds,
  lowOf,
  operandsOf,
  type AnalysedUnit,
  type Expression,
  type NamedEntity,
  type Process,
  type Subtype,
} from '../../semantics';
import { operatorOf } from '../checks/contents';
import { isTestbench } from '../checks/units';
import { isSignal, mayOverlap, partName, type Part } from './parts';
import { processesOf, type ProcessHardware, type Write } from './processes';
import { stateMachines } from './state-machines';
import { bitsOf, inferredBy, subtypeOfPart, type Inferred } from './storage';
import { textOf } from './wording';

/** Markdown that says what hardware a signal, a port, a variable, a process or its label in a unit becomes. */
export function describeHardware(unit: AnalysedUnit, subject: NamedEntity | Process): string | undefined {
  if (isTestbench(unit)) return undefined;
  const ownProcess = subject.kind === 'label' ? subject.statement : subject.kind === 'process' ? subject : undefined;
  const lines = processesOf(unit).flatMap((hardware) => {
    const isOwn = hardware.process === ownProcess;
    const objects = inferredBy(hardware)
      .filter(({ part, kind }) => part.object === subject || (isOwn && (isSignal(part) || kind !== 'logic')))
      .map((inferred) => {
        const named = isOwn || inferred.part.steps.length > 0;
        return `${named ? `\`${partName(inferred.part)}\`: ` : ''}${sentence(unit, inferred)}`;
      });
    return [...(isOwn ? implicitMachine(hardware) : []), ...objects];
  });
  const distinct = [...new Set(lines)];
  if (distinct.length === 0) return undefined;
  return distinct.length === 1
    ? `**Hardware:** ${distinct[0]}`
    : `**Hardware:**\n\n${distinct.map((line) => `- ${line}`).join('\n')}`;
}

function implicitMachine({ kind, steps }: ProcessHardware): string[] {
  const waits = steps.filter(({ statement }) => statement.kind === 'wait').length;
  return kind === 'clocked' && waits > 1 ? [`a state machine that steps through ${waits} wait statements`] : [];
}

function sentence(unit: AnalysedUnit, inferred: Inferred): string {
  const { part, writes, threeState } = inferred;
  const subtype = subtypeOfPart(part);
  const bits = bitsIn(part, inferred.kind === 'latch' ? inferred.held : writes.map(partWritten));
  const many = (one: string, several: string): string =>
    bits === undefined ? several : bits === 1 ? `1 ${one}` : `${bits} ${several}`;
  const edge = writes.find(({ clocking }) => clocking)?.clocking?.edge;
  const clocked = edge && `on ${edge.direction ? `the ${edge.direction}` : 'an'} edge of \`${textOf(edge.clock)}\``;
  const driver = threeState ? ', with a three-state driver' : '';
  switch (inferred.kind) {
    case 'logic':
      if (threeState) return bits === 1 ? 'a three-state driver' : many('', 'three-state drivers');
      return isSignal(part) ? 'combinational logic' : 'combinational logic: it is always written before it is read';
    case 'latch':
      return `${many('latch', 'latches')}, since some paths keep the old value${driver}`;
    case 'memory': {
      const [words, width] = [lengthOf(subtype), sizeOf(elementSubtype(subtype))];
      const size = words
        ? ` of ${words} words${width ? ` of ${width} bits` : ''}`
        : width && ` with words of ${width} bits`;
      return `a RAM${size ?? ''}, ${clocked ? `written ${clocked}` : 'made of latches, as it is written without a clock'}`;
    }
    case 'register': {
      const machines = stateMachines(unit).filter(({ register }) => mayOverlap(register, part));
      const whole = machines.find(({ register }) => register.steps.length === part.steps.length);
      return [
        `${whole ? `a state machine with ${whole.states.length} states, in ` : ''}${many('flip-flop', 'flip-flops')} ${clocked}`,
        ...inferred.controls.map(
          ({ synchronous, kind, condition }) => `${synchronous ? '' : 'a'}synchronous ${kind} (\`${condition}\`)`,
        ),
        inferred.enabled && !whole && 'enable',
        ...machines.filter((machine) => machine !== whole).map(({ name }) => `holding the state machine \`${name}\``),
      ]
        .filter(Boolean)
        .join(', ')
        .concat(driver);
    }
  }
}

/** A number, or the Markdown of an expression where generics decide. */
type Count = number | string | undefined;

/** With all the turns of a loop whose parameter is the one index. */
function partWritten({ part, target }: Write): Part {
  const indexes = target.kind === 'indexed' ? indexesIn(target) : [];
  const index = indexes.length === 1 && indexes[0].kind === 'object' ? indexes[0].object : undefined;
  const bounds = index?.kind === 'loop-parameter' ? evaluateRange(index.range) : undefined;
  if (!bounds) return part;
  const span = { kind: 'span', low: Number(lowOf(bounds)), high: Number(highOf(bounds)) } as const;
  return { ...part, steps: [...part.steps.slice(0, -1), span] };
}

/** A process may drive only some elements of an array. */
function bitsIn(whole: Part, parts: readonly Part[]): Count {
  const subtype = subtypeOfPart(whole);
  const steps = parts.map((part) => part.steps.at(whole.steps.length));
  if (steps.some((step) => !step || step.kind === 'dynamic')) return sizeOf(subtype);
  const element = subtype.type.kind === 'array' ? bitsOf(elementSubtype(subtype)) : undefined;
  const spans = steps.filter((step) => step?.kind === 'span').sort((a, b) => a.low - b.low);
  if (!element || spans.length < steps.length) return undefined;
  let count = 0;
  let next = -Infinity;
  for (const { low, high } of spans) {
    count += Math.max(0, high - Math.max(low, next) + 1);
    next = Math.max(next, high + 1);
  }
  return count * element;
}

function sizeOf(subtype: Subtype): Count {
  const isVector = subtype.type.kind === 'array' && bitsOf(elementSubtype(subtype)) === 1;
  return bitsOf(subtype) ?? (isVector ? lengthOf(subtype) : undefined);
}

function lengthOf(array: Subtype): Count {
  const [range, ...others] = indexRangesOf(array) ?? [];
  const bounds = others.length === 0 ? boundsOfSubtype(array) : undefined;
  if (bounds) return lengthOfBounds(bounds);
  if (others.length > 0 || !indexRangesOf(array) || range.kind !== 'explicit-range') return undefined;
  const [low, high] = range.ascending ? [range.left, range.right] : [range.right, range.left];
  const length = evaluateScalar(low) === 1 ? high : evaluateScalar(low) === 0 ? successorOf(high) : undefined;
  return length && `\`${textOf(length)}\``;
}

/** The `n` of `n - 1`. */
function successorOf(expression: Expression): Expression | undefined {
  const operands = operatorOf(expression) === '-' ? operandsOf(expression) : [];
  return operands.length === 2 && evaluateScalar(operands[1]) === 1 ? operands[0] : undefined;
}
