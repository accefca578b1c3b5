import type { Assertion, IfStatement, ReturnStatement, SequentialBlock, SequentialStatement } from '../../semantics';
import { BlackBox } from '../runtime/errors';
import type { Topic } from '../runtime/numeric';
import { SEVERITY_LEVELS } from '../runtime/reports';
import { toDisplay } from '../runtime/text';
import { compileCall } from './calls';
import { compileCase } from './case';
import { Context, type Routine } from './context';
import { declareAll } from './declarations';
import { compileAs, compileCondition, compileExpression } from './expressions';
import { compileFilling } from './filling';
import { compileLoop, compileLoopControl } from './loops';
import { not, type Test } from './operand';
import { compilePlace } from './places';
import { probeCount, probeStatement } from './probes';
import { compileForce, compileSignalAssignment, compileWait } from './signal-statements';
import { charactersOf } from './strings';
import { shapeOf } from './subtypes';
import { compileVariableAssignment } from './targets';
import { text } from './value';

/** Gives true if control never reaches their end, which is then not compiled. */
export function compileStatements(cx: Context, statements: readonly SequentialStatement[]): boolean {
  probeCount(cx, statements);
  const leaves = (statement: SequentialStatement): boolean => {
    cx.at(statement);
    const compile = (): boolean | undefined => cx.attempt(() => compileStatement(cx, statement) ?? false);
    return cx.statement(() => probeStatement(cx, statement, compile)) ?? true;
  };
  const outliner = cx.routine?.loops.length === 0 && cx.routine.outliner;
  if (!outliner) return statements.some(leaves);
  const compiled: string[][] = [];
  const left = statements.some((statement) => {
    const { result, lines } = cx.collect(() => leaves(statement));
    compiled.push(lines);
    return result;
  });
  outliner.emit(cx, compiled);
  return left;
}

function compileStatement(cx: Context, statement: SequentialStatement): boolean | void {
  switch (statement.kind) {
    case 'wait':
      return compileWait(cx, statement);
    case 'assertion':
      return compileAssertion(cx, statement);
    case 'signal-assignment':
      return compileSignalAssignment(cx, statement);
    case 'force':
    case 'release':
      return compileForce(cx, statement);
    case 'variable-assignment':
      return void (compileFilling(cx, statement) || compileVariableAssignment(cx, statement));
    case 'procedure-call':
      return void compileCall(cx, statement);
    case 'if':
      return compileIf(cx, statement);
    case 'case':
      return compileCase(cx, statement);
    case 'loop':
      return compileLoop(cx, statement);
    case 'next':
    case 'exit':
      return compileLoopControl(cx, statement);
    case 'return':
      return compileReturn(cx, statement);
    case 'sequential-block':
      return compileBlock(cx, statement);
    case 'null':
      if (statement.unresolved) throw new BlackBox('a statement that uses a library that is missing', statement);
  }
}

/** One of several branches, of which the first whose test holds is taken. No test means always. */
export interface Branch {
  readonly test?: () => Test;
  readonly statements: readonly SequentialStatement[];
}

/** Each branch breaks out of one block, so a chain of any length is flat and a test may emit statements of its own. */
export function compileBranches(cx: Context, branches: readonly Branch[]): boolean {
  const label = cx.name('l');
  let leaves = true;
  let open = true;
  cx.block(`${label}:`, () => {
    for (const branch of branches) {
      const test = branch.test ? cx.attempt(branch.test) : true;
      if (test === false) continue;
      if (test !== undefined) {
        cx.block(test === true ? '' : `if(${test})`, () => {
          if (compileStatements(cx, branch.statements)) return;
          leaves = false;
          if (test !== true && branch !== branches.at(-1)) cx.line(`break ${label};`);
        });
      }
      if (typeof test === 'string') continue;
      open = false;
      break;
    }
  });
  return leaves && !open;
}

function compileBlock(outer: Context, { declarations, statements }: SequentialBlock): void {
  // Its objects are JavaScript variables, which keeps its statements in one function.
  const cx = new Context(outer.compiler, outer.scope, outer.code, {
    ...(outer.routine as Routine),
    outliner: undefined,
  });
  cx.block('', () => declareAll(cx, declarations, () => compileStatements(cx, statements)));
}

function compileIf(cx: Context, { branches }: IfStatement): boolean {
  return compileBranches(
    cx,
    branches.map(({ condition, statements }, i) => ({
      statements,
      test:
        condition &&
        ((): Test => {
          if (i > 0) cx.at(condition);
          return compileCondition(cx, condition);
        }),
    })),
  );
}

/** In our own packages an assertion about a metavalue has that word as its label. */
function topicOf({ label, source }: Assertion): Topic {
  if (label?.key === 'metavalue') return 'metavalue';
  // What VITAL reports is a finding about the design.
  return /\/ieee\/(?!vital)[^/]*$/.test(source.path) ? 'ieee' : 'design';
}

function compileAssertion(cx: Context, statement: Assertion): void {
  const { condition, report, severity } = statement;
  const fails = condition ? not(compileCondition(cx, condition)) : true;
  if (fails === false) return;
  cx.block(fails === true ? '' : `if(${fails})`, () => {
    cx.attempt(() => {
      const message = report
        ? cx.temp(cx.call(toDisplay, charactersOf(cx, compileExpression(cx, report))))
        : cx.ref('Assertion violation.');
      const level = severity
        ? text(compileExpression(cx, severity))
        : SEVERITY_LEVELS.indexOf(condition ? 'error' : 'note');
      const reporter = cx.ref(cx.compiler.reporter);
      const start = `"${condition ? 'assertion' : 'report'}",${level},${message}`;
      cx.line(
        cx.scope.builtIn
          ? `${reporter}.packageReport(${start},"${topicOf(statement)}");`
          : `${reporter}.report(${start},${cx.code.site});`,
      );
    });
  });
}

function compileReturn(cx: Context, { value: expression }: ReturnStatement): true {
  const { result: declared, resultOfCall, leave } = cx.routine as Routine;
  const result = resultOfCall ? shapeOf(cx, resultOfCall) : declared;
  let value = expression && result && compileAs(cx, expression, result, 'the result');
  const isOwn = expression?.kind === 'object' && compilePlace(cx, expression).ownedBy === cx.routine;
  if (value && isOwn && cx.optimises('move-result')) {
    value = { ...value, fresh: true };
  }
  leave?.(cx, value);
  return true;
}
