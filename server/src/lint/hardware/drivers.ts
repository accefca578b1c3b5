import {
  containsType,
  operandsOf,
  type AnalysedUnit,
  type Expression,
  type ObjectDeclaration,
  type Reference,
} from '../../semantics';
import { operatorOf } from '../checks/contents';
import { isLogic, logicValuesIn } from '../checks/literals';
import { isStandard } from '../checks/units';
import { usageOf } from '../checks/usage';
import { cached, groupBy, remembered } from '../collections';
import { contains } from '../source-text';
import { partOf } from './parts';
import { processesOf, type Write } from './processes';

export interface Drivers {
  /** Nothing if the object is also driven by an instance, or in a way that is not followed. */
  readonly writesOf: (object: ObjectDeclaration) => readonly Write[] | undefined;
  /** Whether a write is sure to give a strong level. An input port is taken to carry one only if `trustPorts`. */
  readonly forces: (write: Write, trustPorts: boolean) => boolean;
}

export const driversOf = cached((unit: AnalysedUnit): Drivers => {
  const byObject = groupBy(
    processesOf(unit).flatMap(({ writes }) => writes),
    ({ part }) => part.object,
  );

  const knowsAll = remembered((object: ObjectDeclaration): boolean => {
    const writes = byObject.get(object) ?? [];
    const starts = new Set(writes.map(({ target }) => target.start));
    const isKnown = (use: Reference): boolean =>
      starts.has(use.start) || writes.some(({ target }) => contains(target, use));
    const uses = usageOf(unit).uses(object);
    return writes.length > 0 && uses.every((use) => (use.role !== 'write' && use.role !== 'update') || isKnown(use));
  });
  const writesOf: Drivers['writesOf'] = (object) => (knowsAll(object) ? byObject.get(object) : undefined);

  const isStrong = (value: Expression | undefined, trustPorts: boolean, seen: Set<ObjectDeclaration>): boolean => {
    if (!value) return false;
    if (!containsType(value.type, isLogic)) return true;
    if (value.kind === 'array-aggregate')
      return value.associations.every((each) => isStrong(each.value, trustPorts, seen));
    if (value.kind === 'qualified' || value.kind === 'conversion') return isStrong(value.operand, trustPorts, seen);
    if (operatorOf(value) === '&') return operandsOf(value).every((operand) => isStrong(operand, trustPorts, seen));
    if (value.kind === 'call')
      return isStandard(value.callee) && (value.operator || /^to_(?:un)?signed$/.test(value.callee.key));
    const object = partOf(value)?.object;
    if (!object) return /^[01]+$/.test(logicValuesIn(value));
    if (object.kind === 'interface') return trustPorts && object.mode === 'in';
    return (
      seen.has(object) ||
      (!!seen.add(object) && writesOf(object)?.every((write) => isStrong(write.value, trustPorts, seen)) === true)
    );
  };

  return {
    writesOf,
    forces: ({ value, clocking }, trustPorts) => isStrong(value, trustPorts || !!clocking, new Set()),
  };
});
