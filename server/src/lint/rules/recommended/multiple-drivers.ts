import {
  evaluateRange,
  lengthOfBounds,
  longestStaticPrefix,
  printSource,
  type AnalysedUnit,
  type ConcurrentStatement,
  type Expression,
} from '../../../semantics';
import { isLogic, logicValuesIn } from '../../checks/literals';
import { groupBy } from '../../collections';
import { driversOf } from '../../hardware/drivers';
import { isConcrete, isSignal, partOf, surelyOverlap, type Part } from '../../hardware/parts';
import { areNested, processesOf, scopedStatements, type Scope, type Write } from '../../hardware/processes';
import { defineRule } from '../../rule';
import { contains } from '../../text';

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
            message: `${printSource(repeated)} gets a driver from each turn of the generate statement`,
          };
        for (const [index, later] of drivers.entries()) {
          const earlier = drivers.find((other, i) => i < index && clash(other, later));
          if (!earlier) continue;
          const related = [{ location: earlier.name, message: 'the other driver' }];
          const line = file.text.line(earlier.name.start) + 1;
          yield { at: later.name, message: `${printSource(later.name)} is also driven at line ${line}`, related };
          break;
        }
      }
    }
  },
});

function clash(a: Driver, b: Driver): boolean {
  const certain = ({ part, scope }: Driver, other: Driver): boolean =>
    isConcrete(part) || scope.length === other.scope.length;
  return (
    a.owner !== b.owner &&
    areNested(a.scope, b.scope) &&
    surelyOverlap(a.part, b.part) &&
    certain(a, b) &&
    certain(b, a) &&
    (a.forcing() || b.forcing())
  );
}

function driversIn(unit: AnalysedUnit): Driver[] {
  const { forces } = driversOf(unit);
  const ofProcesses = processesOf(unit).flatMap(({ process, scope, writes }) =>
    [...groupBy(writes, ({ part }) => part.object).values()].flatMap((own) => {
      const { object } = own[0].part;
      const isWeak = ({ value }: Write): boolean => !value || /^[ZHLW]+$/.test(logicValuesIn(value));
      if (process.guard || !isSignal(own[0].part) || !isLogic(object.subtype.type) || own.every(isWeak)) return [];
      const forcing = (): boolean => own.every((write) => forces(write, true));
      return own.flatMap(({ target }) => {
        const name = longestStaticPrefix(target);
        const part = partOf(name);
        return part ? [{ part, name, owner: process, scope, forcing }] : [];
      });
    }),
  );
  const ofInstances = scopedStatements(unit).flatMap(({ statement, scope }) =>
    (statement.kind === 'instantiation' ? statement.portMap : []).flatMap(({ formal, actual }) => {
      const part = actual && formal.mode === 'out' ? partOf(actual) : undefined;
      return actual && part ? [{ part, name: actual, owner: statement, scope, forcing: () => false }] : [];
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
