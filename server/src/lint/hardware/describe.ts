import {
  boundsOfSubtype,
  elementSubtype,
  lengthOfBounds,
  printSource,
  type AnalysedUnit,
  type Expression,
  type NamedEntity,
} from '../../semantics';
import { isTestbench } from '../checks/units';
import { isSignal, mayOverlap, partName } from './parts';
import { processesOf } from './processes';
import { stateMachines } from './state-machines';
import { bitsOf, inferredBy, subtypeOfPart, type Inferred } from './storage';

/** Markdown that says what hardware a signal, a port, a variable or a labelled process of a unit becomes. */
export function describeHardware(unit: AnalysedUnit, entity: NamedEntity): string | undefined {
  if (isTestbench(unit)) return undefined;
  const ownProcess = entity.kind === 'label' ? entity.statement : undefined;
  const lines = processesOf(unit).flatMap((hardware) =>
    inferredBy(hardware)
      .filter(
        ({ part, kind }) =>
          part.object === entity || (hardware.process === ownProcess && (isSignal(part) || kind !== 'logic')),
      )
      .map((inferred) => {
        const named = ownProcess ?? inferred.part.steps.length > 0;
        return `${named ? `\`${partName(inferred.part)}\`: ` : ''}${sentence(unit, inferred)}`;
      }),
  );
  const distinct = [...new Set(lines)];
  if (distinct.length === 0) return undefined;
  return distinct.length === 1
    ? `**Hardware:** ${distinct[0]}`
    : `**Hardware:**\n\n${distinct.map((line) => `- ${line}`).join('\n')}`;
}

function sentence(unit: AnalysedUnit, inferred: Inferred): string {
  const { part, writes, threeState } = inferred;
  const subtype = subtypeOfPart(part);
  const bits = bitsWritten(inferred);
  const many = (one: string, several: string): string =>
    bits === undefined ? several : bits === 1 ? `1 ${one}` : `${bits} ${several}`;
  const edge = writes.find(({ clocking }) => clocking)?.clocking?.edge;
  const clocked = edge && `on ${edge.direction ? `the ${edge.direction}` : 'an'} edge of ${code(edge.clock)}`;
  const driver = threeState ? ', with a three-state driver' : '';
  switch (inferred.kind) {
    case 'logic':
      if (threeState) return bits === 1 ? 'a three-state driver' : many('', 'three-state drivers');
      return isSignal(part) ? 'combinational logic' : 'combinational logic: it is always written before it is read';
    case 'latch':
      return `${many('latch', 'latches')}, since some paths keep the old value${driver}`;
    case 'memory': {
      const [bounds, width] = [boundsOfSubtype(subtype), bitsOf(elementSubtype(subtype))];
      const size = [bounds && `${lengthOfBounds(bounds)} words`, width && `${width} bits`].filter(Boolean).join(' of ');
      return `a RAM${bounds ? ` of ${size}` : width ? ` with words of ${size}` : ''}, written ${clocked}`;
    }
    case 'register': {
      const machines = stateMachines(unit).filter(({ register }) => mayOverlap(register, part));
      const whole = machines.find(({ register }) => register.steps.length === part.steps.length);
      return [
        `${whole ? `a state machine with ${whole.states.length} states, in ` : ''}${many('flip-flop', 'flip-flops')} ${clocked}`,
        inferred.asynchronous && `asynchronous reset (${code(inferred.asynchronous)})`,
        inferred.synchronous && `synchronous reset (${code(inferred.synchronous)})`,
        inferred.enabled && !whole && 'enable',
        ...machines.filter((machine) => machine !== whole).map(({ name }) => `holding the state machine \`${name}\``),
      ]
        .filter(Boolean)
        .join(', ')
        .concat(driver);
    }
  }
}

/** A process may drive only some elements of an array. */
function bitsWritten({ part, writes }: Inferred): number | undefined {
  const subtype = subtypeOfPart(part);
  const steps = writes.map((write) => write.part.steps.at(part.steps.length));
  if (steps.some((step) => !step || step.kind === 'dynamic')) return bitsOf(subtype);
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

function code(expression: Expression): string {
  return `\`${printSource(expression)}\``;
}
