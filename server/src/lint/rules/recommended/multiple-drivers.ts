import {
  classOfObject,
  evaluateRange,
  lengthOfBounds,
  longestStaticPrefix,
  unaliasedObject,
  walkSequential,
  type AnalysedUnit,
  type ConcurrentStatement,
  type Expression,
  type ObjectDeclaration,
  type Process,
} from '../../../semantics';
import { mentions } from '../../checks/contents';
import { isLogic, logicValuesIn } from '../../checks/literals';
import { append, cached, groupBy } from '../../collections';
import { driversOf } from '../../hardware/drivers';
import { isConcrete, partOf, surelyOverlap, type Part } from '../../hardware/parts';
import {
  areNested,
  assignmentsIn,
  processesWhere,
  scopedStatements,
  type Scope,
  type Write,
} from '../../hardware/processes';
import { textOf } from '../../hardware/wording';
import { defineRule } from '../../rule';
import { contains } from '../../source-text';

interface Driver {
  readonly part: Part;
  readonly name: Expression;
  readonly owner: ConcurrentStatement;
  readonly scope: Scope;
  /** It is never released. */
  readonly forcing: () => boolean;
}

export default defineRule({
  id: 'multiple-drivers',
  severity: 'warning',
  summary: 'Drive a signal from one place, unless its drivers take turns.',
  reason: "Two drivers that never release a `Std_Logic` signal give `'X'` whenever they differ.",
  example: {
    within: 'statements',
    bad: 'Y <= A;\nY <= B;',
    good: "Y <= A when Enable = '1' else 'Z';\nY <= B when Enable = '0' else 'Z';",
  },
  *check(file) {
    for (const unit of file.soundUnits) {
      for (const drivers of groupBy(driversIn(unit), ({ part }) => part.object).values()) {
        const repeated = drivers.find(isRepeated)?.name;
        if (repeated)
          yield {
            at: repeated,
            message: `${textOf(repeated)} gets a driver from each turn of the generate statement`,
          };
        for (const [index, later] of drivers.entries()) {
          const earlier = drivers.find((other, i) => i < index && clash(other, later));
          if (!earlier) continue;
          const related = [{ location: earlier.name, message: 'the other driver' }];
          const line = file.text.line(earlier.name.start) + 1;
          yield { at: later.name, message: `${textOf(later.name)} is also driven at line ${line}`, related };
          break;
        }
      }
    }
  },
});

function clash(a: Driver, b: Driver): boolean {
  const certain = ({ part, scope, name }: Driver, other: Driver): boolean =>
    isConcrete(part) || (scope.length === other.scope.length && !followsLoop(name));
  return (
    a.owner !== b.owner &&
    areNested(a.scope, b.scope) &&
    surelyOverlap(a.part, b.part) &&
    certain(a, b) &&
    certain(b, a) &&
    (a.forcing() || b.forcing())
  );
}

/** Two loops may give one parameter different ranges. */
function followsLoop(name: Expression): boolean {
  return mentions(
    name,
    (part) => part.kind === 'object' && part.object.kind === 'loop-parameter' && !part.object.generate,
  );
}

function outputsOf(statement: ConcurrentStatement): Expression[] {
  if (statement.kind !== 'instantiation') return [];
  return statement.portMap
    .map(({ formal, actual }) => (formal.mode === 'out' ? actual : undefined))
    .filter((actual) => actual !== undefined);
}

const objectsDriven = cached((statement: ConcurrentStatement): ObjectDeclaration[] => {
  const names = outputsOf(statement);
  if (statement.kind === 'process') {
    walkSequential(statement.statements, (inner) => {
      for (const { target } of assignmentsIn(inner)) names.push(target);
    });
  }
  return names.map(unaliasedObject).filter((object) => object !== undefined);
});

/** The logic signals that two statements drive side by side, or one in a for generate. Only they are looked at closely. */
function sharedSignals(unit: AnalysedUnit): Set<ObjectDeclaration> {
  const scopes = new Map<ObjectDeclaration, Scope[]>();
  const shared = new Set<ObjectDeclaration>();
  for (const { statement, scope } of scopedStatements(unit)) {
    for (const object of new Set(objectsDriven(statement))) {
      if (shared.has(object) || classOfObject(object) !== 'signal' || !isLogic(object.subtype.type)) continue;
      const isLooped = scope.at(-1)?.statement.kind === 'for-generate';
      if (isLooped || scopes.get(object)?.some((other) => areNested(other, scope))) shared.add(object);
      else append(scopes, object, scope);
    }
  }
  return shared;
}

function driversIn(unit: AnalysedUnit): Driver[] {
  const shared = sharedSignals(unit);
  const drivesShared = (process: Process): boolean => objectsDriven(process).some((object) => shared.has(object));
  const ofProcesses = processesWhere(unit, drivesShared).flatMap(({ process, scope, writes }) =>
    [...groupBy(writes, ({ part }) => part.object).values()].flatMap((own) => {
      const { object } = own[0].part;
      const isWeak = ({ value }: Pick<Write, 'value'>): boolean => !value || /^[ZHLW]+$/.test(logicValuesIn(value));
      if (process.guard || !shared.has(object) || own.every(isWeak)) return [];
      const forcing = (): boolean => own.every((write) => driversOf(unit).forces(write, true));
      // A loop gives the process drivers for all elements. Those that it does not assign keep the initial value.
      const startsReleased = 'value' in object && !!object.value && isWeak(object);
      return own.flatMap(({ target }) => {
        const name = startsReleased ? target : longestStaticPrefix(target);
        const part = partOf(name);
        return part ? [{ part, name, owner: process, scope, forcing }] : [];
      });
    }),
  );
  // Alone they are never known to force a level.
  const ofInstances = (ofProcesses.length > 0 ? scopedStatements(unit) : []).flatMap(({ statement, scope }) =>
    outputsOf(statement).flatMap((name) => {
      const part = partOf(name);
      return part && shared.has(part.object) ? [{ part, name, owner: statement, scope, forcing: () => false }] : [];
    }),
  );
  return [...ofProcesses, ...ofInstances].sort((a, b) => a.name.start - b.name.start);
}

/** It names the same part in each of several turns of a for generate. */
function isRepeated({ part, scope, forcing }: Driver): boolean {
  const loop = scope.at(-1)?.statement;
  if (loop?.kind !== 'for-generate' || !isConcrete(part)) return false;
  const turns = evaluateRange(loop.parameter.range);
  const isLocal = part.object.source.path === loop.source.path && contains(loop, part.object);
  return !isLocal && !!turns && lengthOfBounds(turns) > 1 && forcing();
}
