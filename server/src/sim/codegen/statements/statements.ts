import type { ReturnStatement, SequentialStatement } from '../../../semantics';
import { BlackBox } from '../../runtime/errors';
import { compileCall } from '../calls/calls';
import type { Context } from '../context/context';
import { declareAll } from '../context/declarative-part';
import { probeCount, probeStatement } from '../context/probes';
import type { CallInProgress } from '../context/routine';
import type { Shape } from '../context/shape';
import { compileAs } from '../data/checks';
import { compileFilling, fillingRun, withFillings } from '../optimise/fill';
import { moved } from '../optimise/move-results';
import { dependsOnParameters } from '../subprograms/signatures';
import { shapeOf } from '../subtypes';
import { compileAssertion } from './assertions';
import { compileIf } from './branches';
import { compileCase } from './case';
import { compileForce } from './forces';
import { compileLoop, compileLoopControl } from './loops';
import { compileSignalAssignment } from './signal-assignments';
import { compileVariableAssignment } from './targets';
import { compileWait } from './waits';

/** Gives true if control never reaches their end, which is then not compiled. */
export function compileStatements(cx: Context, statements: readonly SequentialStatement[]): boolean {
  probeCount(cx, statements);
  let leaves = false;
  for (let next = 0; next < statements.length && !leaves;) {
    const run = fillingRun(statements, next);
    if (run) withFillings(cx, run, () => (leaves = run.some((statement) => compileGroup(cx, statement))));
    else leaves = compileGroup(cx, statements[next]);
    next += run?.length ?? 1;
  }
  return leaves;
}

function compileGroup(cx: Context, statement: SequentialStatement): boolean {
  const { result: leaves = true, statements: body } = cx.collect(() => {
    cx.at(statement);
    probeStatement(cx, statement);
    return cx.attempt(() => compileStatement(cx, statement) ?? false);
  });
  cx.emit({ kind: 'group', body });
  return leaves;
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
      return declareAll(cx, statement.declarations, () => cx.statements(statement.statements));
    case 'null':
      if (statement.unresolved) throw new BlackBox('a statement that uses a library that is missing', statement);
  }
}

/** The subtype of the result, which may differ from call to call. */
function resultOfCall(cx: Context, { body, result }: CallInProgress): Shape | undefined {
  const { resultName, specification } = body;
  if (resultName) return shapeOf(cx, resultName.subtype);
  const declared = specification.result;
  return declared && dependsOnParameters(declared, specification) ? shapeOf(cx, declared) : result;
}

function compileReturn(cx: Context, { value: expression }: ReturnStatement): true {
  const call = cx.routine?.call;
  const result = call && resultOfCall(cx, call);
  const value = expression && result && compileAs(cx, expression, result, 'the result');
  call?.leave(cx, value && moved(cx, call.body, expression, value));
  return true;
}
