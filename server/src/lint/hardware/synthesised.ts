import {
  expressionsOfStatement,
  operandsOf,
  sequencesOf,
  walkExpression,
  type AnalysedUnit,
  type Expression,
  type FunctionCall,
  type SequentialStatement,
} from '../../semantics';
import type { Span } from '../../syntax';
import { logicValuesIn } from '../checks/literals';
import { entityOf, isSimulationOnly, isTestbench } from '../checks/units';
import { vitalLevel } from '../checks/vital';
import { cached } from '../collections';
import { LintedFile } from '../file';
import type { Finding, Options, Rule } from '../rule';
import { startingIn } from '../text';
import { isFixed } from './parts';
import { processesOf } from './processes';

const PRAGMA =
  /^--\s*(?:(?:pragma|synthesis|synopsys|cadence|exemplar|altera|xilinx|metamor)\s+(?:translate|synthesis)|rtl_synthesis)[\s_](off|on)\b/i;
const SIMULATION_PATH = /(?:^|\/)(?:sim|simulation|tb|testbench(?:es)?|verif(?:y|ication)?)\/|[-_.](?:sim|tb)\.\w+$/i;
const SIMULATION_SWITCH = /(?:^|_)sim(?:ulation)?(?:_|$)|simulat/;

/** The stretches that synthesis skips: between pragmas, and under a constant such as `SIMULATION`. */
const skippedRegions = cached((file: LintedFile): Span[] => {
  const regions: { start: number; end: number }[] = [];
  for (const comment of file.text.comments) {
    const state = PRAGMA.exec(comment.text)?.[1].toLowerCase();
    const open = regions.find(({ end }) => end === Infinity);
    if (state === 'off' && !open) regions.push({ start: comment.start, end: Infinity });
    else if (state === 'on' && open) open.end = comment.end;
  }
  const switched = file.nodes('if-branch', 'if-generate-branch').filter(({ condition }) => {
    if (!condition || file.text.tokensIn(condition).some(({ key }) => key === 'not' || key === 'false')) return false;
    return startingIn(file.references, condition).some(
      ({ entity }) => entity.kind !== 'signal' && SIMULATION_SWITCH.test(entity.key),
    );
  });
  return [...regions, ...switched];
});

/** The entities and architectures of a file that are meant to become hardware. */
export function synthesisedUnits(file: LintedFile): AnalysedUnit[] {
  const { path } = file.target;
  // The folders of a file outside the project say nothing about it.
  if (SIMULATION_PATH.test(path) && !path.startsWith('..')) return [];
  return file.soundUnits.filter(
    (unit) => entityOf(unit) && !isTestbench(unit) && !isSimulationOnly(unit) && vitalLevel(unit) === undefined,
  );
}

/** The check of a synthesis rule, from one that judges a unit without regard to what is exempt. */
export function forSynthesis<Values extends Options>(
  check: (unit: AnalysedUnit, file: LintedFile, options: Values) => Iterable<Finding>,
): Rule<Values>['check'] {
  return (file, options) =>
    synthesisedUnits(file)
      .flatMap((unit) => [...check(unit, file, options)])
      .filter(({ at }) => !skippedRegions(file).some((region) => region.start <= at.start && at.start < region.end));
}

/** The operations in the processes of a unit, but for those of assertions, which synthesis ignores. */
export const synthesisedCalls = cached((unit: AnalysedUnit): FunctionCall[] => {
  const calls: FunctionCall[] = [];
  for (const { statement } of processesOf(unit).flatMap(({ steps }) => steps)) {
    if (statement.kind === 'assertion' || onlyReports(statement)) continue;
    for (const root of expressionsOfStatement(statement))
      walkExpression(root, (part) => void (part.kind === 'call' && calls.push(part)));
  }
  return calls;
});

export function onlyReports(statement: SequentialStatement): boolean {
  const inner = sequencesOf(statement);
  const reports = (each: SequentialStatement): boolean => each.kind === 'assertion' || onlyReports(each);
  return inner.some(({ length }) => length > 0) && inner.every((statements) => statements.every(reports));
}

/** The metavalue in a fixed operand of an operation whose other operand is not fixed. */
export function metavalueOperand(call: FunctionCall): { operand: Expression; value: string } | undefined {
  const operands = operandsOf(call);
  const operand = operands.length === 2 && !operands.every(isFixed) ? operands.find(isFixed) : undefined;
  const value = operand && /[-UXZW]/.exec(logicValuesIn(operand))?.[0];
  return value ? { operand, value } : undefined;
}
