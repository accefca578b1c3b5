import type * as ast from '../ast';
import { forceAssignment, selectedAssignment, signalAssignment, variableAssignment } from './assignments';
import type { Cursor } from './cursor';
import { declarations } from './declarations';
import { choices, conditionalExpression, expression, genericCall } from './expressions';
import { identifier, name, names } from './names';
import { begin, closeRegion, headed, openKeyword, type Heading } from './regions';
import { discreteRange } from './subtypes';

export function sequentialStatements(c: Cursor): ast.SequentialStatement[] {
  const statements = [];
  while (c.more && !c.is('end_clause')) statements.push(headed(c, sequentialStatement));
  return statements;
}

function sequentialStatement(c: Cursor, heading: Heading): ast.SequentialStatement {
  const { start, label } = heading;
  const type = c.peek();
  if (label && type !== 'loop_statement') c.report.since(1993, label, 'a label on this statement');
  switch (type) {
    case 'signal_assignment':
      return checkSequential(c, signalAssignment(c, heading));
    case 'variable_assignment':
      return variableAssignment(c, heading);
    case 'if_statement':
      return ifStatement(c, heading);
    case 'procedure_call':
      return procedureCall(c, heading);
    case 'return_statement':
      return returnStatement(c, heading);
    case 'loop_statement':
      return loopStatement(c, heading);
    case 'case_statement':
      return caseStatement(c, heading);
    case 'wait_statement':
      return waitStatement(c, heading);
    case 'assertion':
      return assertion(c, heading);
    case 'report_statement':
      return reportStatement(c, heading);
    case 'next_statement':
    case 'exit_statement':
      return loopControl(c, heading);
    case 'force_assignment':
    case 'release_assignment':
      return forceAssignment(c, heading);
    case 'selected_assignment': {
      c.report.since(2008, c.span, 'a selected assignment among sequential statements');
      const assignment = selectedAssignment(c, heading);
      return assignment.kind === 'selected-signal-assignment' ? checkSequential(c, assignment) : assignment;
    }
    case 'sequential_block':
      return sequentialBlock(c, heading);
    default:
      c.open();
      return { kind: 'null', start, end: c.close(), label };
  }
}

/** The grammar has one form of signal assignment for both kinds of statement. */
function checkSequential<T extends ast.SignalAssignment | ast.SelectedSignalAssignment>(c: Cursor, node: T): T {
  if (node.guarded) c.error(node, 'only a concurrent signal assignment can be guarded');
  if (node.kind === 'signal-assignment') {
    const [{ condition, value }] = node.branches;
    if (condition) c.report.since(2008, condition, 'a conditional assignment among sequential statements');
    else if (value.elements.length === 0) c.report.since(2008, value, "'unaffected' in a sequential statement");
  }
  return node;
}

export function procedureCall(c: Cursor, { start, label, postponed }: Heading): ast.ProcedureCall {
  c.open();
  const callee = name(c);
  const call = c.is('generic_map') ? genericCall(c, callee) : callee;
  return { kind: 'procedure-call', start, end: c.close(), label, postponed, call };
}

export function assertion(c: Cursor, { start, label, postponed }: Heading): ast.Assertion {
  openKeyword(c);
  const condition = expression(c);
  const report = c.after('report', expression);
  const severity = c.after('severity', expression);
  return { kind: 'assertion', start, end: c.close(), label, postponed, condition, report, severity };
}

function reportStatement(c: Cursor, { start, label }: Heading): ast.ReportStatement {
  c.open();
  c.acceptSince(1993, 'report', 'a report statement');
  const report = expression(c);
  const severity = c.after('severity', expression);
  return { kind: 'report', start, end: c.close(), label, report, severity };
}

function waitStatement(c: Cursor, { start, label }: Heading): ast.WaitStatement {
  openKeyword(c);
  const on = c.after('on', names) ?? [];
  const until = c.after('until', expression);
  const timeout = c.after('for', expression);
  return { kind: 'wait', start, end: c.close(), label, on, until, timeout };
}

function ifStatement(c: Cursor, { start, label }: Heading): ast.IfStatement {
  c.open();
  const branches = [];
  while (!c.is('end_clause')) branches.push(ifBranch(c));
  const { end, damaged, endClause } = closeRegion(c, start, label, 'if statement');
  return { kind: 'if', start, end, label, branches, damaged, endClause };
}

function ifBranch(c: Cursor): ast.IfBranch {
  const start = c.open();
  const condition = c.skip() === 'else' ? undefined : expression(c);
  c.accept('then');
  const statements = sequentialStatements(c);
  return { kind: 'if-branch', start, end: c.close(), condition, statements };
}

function caseStatement(c: Cursor, { start, label }: Heading): ast.CaseStatement {
  openKeyword(c);
  const matching = c.acceptSince(2008, '?', "'case?'");
  const selector = expression(c);
  c.skip();
  const alternatives = c.each('case_alternative', caseAlternative);
  const region = closeRegion(c, start, label, 'case statement');
  if (region.endClause.keywords.includes('?') !== matching) {
    c.error(region.endClause, `expected 'end case${matching ? '?' : ''}' to match the start of this statement`);
  }
  return { kind: 'case', label, matching, selector, alternatives, ...region };
}

function caseAlternative(c: Cursor): ast.CaseAlternative {
  const start = openKeyword(c);
  const chosen = choices(c);
  c.skip();
  const statements = sequentialStatements(c);
  return { kind: 'case-alternative', start, end: c.close(), choices: chosen, statements };
}

function loopStatement(c: Cursor, { start, label }: Heading): ast.LoopStatement {
  c.open();
  const condition = c.after('while', expression);
  const parameter = c.after('for', parameterSpecification);
  c.skip();
  const statements = sequentialStatements(c);
  return { kind: 'loop', label, condition, parameter, statements, ...closeRegion(c, start, label, 'loop') };
}

export function parameterSpecification(c: Cursor): ast.ParameterSpecification {
  const start = c.open();
  const parameter = c.identifier();
  c.skip();
  const range = discreteRange(c);
  return { kind: 'parameter-specification', start, end: c.close(), name: parameter, range };
}

function loopControl(c: Cursor, { start, label }: Heading): ast.LoopControl {
  c.open();
  const kind = c.skip() as ast.LoopControl['kind'];
  const loop = c.optional('identifier', identifier);
  const condition = c.after('when', expression);
  return { kind, start, end: c.close(), label, loop, condition };
}

function returnStatement(c: Cursor, { start, label }: Heading): ast.ReturnStatement {
  openKeyword(c);
  const condition = c.acceptSince(2019, 'when', 'a conditional return') ? expression(c) : undefined;
  let value;
  if (!c.is(';')) value = c.is('conditional_expression') ? conditionalExpression(c, true) : expression(c);
  return { kind: 'return', start, end: c.close(), label, value, condition };
}

function sequentialBlock(c: Cursor, { start, label }: Heading): ast.SequentialBlock {
  c.open();
  c.acceptSince(2019, 'block', 'a block among sequential statements');
  c.accept('is');
  const body = { declarations: declarations(c), begin: begin(c), statements: sequentialStatements(c) };
  return { kind: 'sequential-block', label, ...body, ...closeRegion(c, start, label, 'block') };
}
