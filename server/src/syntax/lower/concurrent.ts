import type * as ast from '../ast';
import { selectedAssignment, signalAssignment } from './assignments';
import { genericMap, portMap } from './associations';
import { unitAspect } from './configurations';
import type { Cursor } from './cursor';
import { declarations } from './declarations';
import { choices, expression } from './expressions';
import { genericHeader, portClause } from './interfaces';
import { names } from './names';
import { pslDeclaration, pslDirective, pslStatement } from './psl';
import { begin, closeRegion, endClause, headed, label, openKeyword, type Heading } from './regions';
import { assertion, parameterSpecification, procedureCall, sequentialStatements } from './sequential';

export function concurrentStatements(c: Cursor): ast.ConcurrentStatement[] {
  const statements = [];
  while (c.more && !c.is('end_clause')) {
    const statement = headed(c, concurrentStatement);
    if (statement) statements.push(statement);
  }
  return statements;
}

function concurrentStatement(c: Cursor, heading: Heading): ast.ConcurrentStatement | undefined {
  switch (c.peek()) {
    case 'signal_assignment': {
      const assignment = signalAssignment(c, heading);
      const last = assignment.branches[assignment.branches.length - 1].condition;
      if (last) c.report.since(1993, last, "a conditional assignment with no last 'else'");
      return assignment;
    }
    case 'instantiation':
      return instantiation(c, heading);
    case 'process_statement':
      return processStatement(c, heading);
    case 'selected_assignment': {
      const assignment = selectedAssignment(c, heading);
      if (assignment.kind === 'selected-signal-assignment') return assignment;
      c.error(assignment, 'this assignment can only stand in a process or a subprogram');
      return undefined;
    }
    case 'assertion':
      return assertion(c, heading);
    case 'procedure_call':
      return procedureCall(c, heading);
    case 'block_statement':
      return blockStatement(c, heading);
    case 'for_generate':
      return forGenerate(c, heading);
    case 'if_generate':
      return ifGenerate(c, heading);
    case 'case_generate':
      return caseGenerate(c, heading);
    case 'psl_directive':
      return pslDirective(c, heading);
    default:
      return pslStatement(pslDeclaration(c));
  }
}

function instantiation(c: Cursor, { start, label }: Heading): ast.Instantiation {
  c.open();
  if (c.is('entity') || c.is('configuration') || c.is('component')) {
    c.report.since(1993, c.span, `'${c.peek()}' in an instantiation`);
  }
  const unit = unitAspect(c);
  const generics = genericMap(c);
  const ports = portMap(c);
  const end = c.close();
  return {
    kind: 'instantiation',
    start,
    end,
    label,
    unit,
    genericMap: generics,
    portMap: ports,
    damaged: c.damagedSince(start),
  };
}

function processStatement(c: Cursor, { start, label, postponed }: Heading): ast.ProcessStatement {
  openKeyword(c);
  const sensitivity = c.optional('sensitivity_list', sensitivityList);
  c.acceptSince(1993, 'is', "'is' in a process");
  const body = { declarations: declarations(c), begin: begin(c), statements: sequentialStatements(c) };
  const region = closeRegion(c, start, label, 'process');
  if (!postponed && region.endClause.keywords.includes('postponed')) {
    c.error(region.endClause, "only a postponed process can close with 'end postponed process'");
  }
  return { kind: 'process', label, postponed, sensitivity, ...body, ...region };
}

function sensitivityList(c: Cursor): ast.SensitivityList {
  const start = openKeyword(c);
  const all = c.is('all') ? c.keyword('all') : undefined;
  if (all) c.report.since(2008, all, "'process (all)'");
  const signals = all ? [] : names(c);
  return { kind: 'sensitivity-list', start, end: c.close(), all, names: signals };
}

function blockStatement(c: Cursor, { start, label }: Heading): ast.BlockStatement {
  openKeyword(c);
  const guard = c.after('(', expression);
  c.accept(')');
  c.acceptSince(1993, 'is', "'is' in a block");
  const header = { ...genericHeader(c), ports: portClause(c), portMap: portMap(c) };
  c.accept(';');
  const body = { declarations: declarations(c), begin: begin(c), statements: concurrentStatements(c) };
  return { kind: 'block', label, guard, ...header, ...body, ...closeRegion(c, start, label, 'block') };
}

function forGenerate(c: Cursor, { start, label }: Heading): ast.ForGenerate {
  openKeyword(c);
  const parameter = parameterSpecification(c);
  c.skip();
  const body = withEnd(c, generateBody(c), undefined);
  return { kind: 'for-generate', label, parameter, body, ...closeGenerate(c, start, label) };
}

function ifGenerate(c: Cursor, heading: Heading): ast.IfGenerate {
  c.open();
  const branches: ast.IfGenerateBranch[] = [];
  while (!c.is('end_clause')) {
    const start = c.open();
    if (branches.length > 0) {
      c.report.since(2008, c.span, `'${c.peek()}' in a generate statement`);
      if (!branches[branches.length - 1].condition) c.error(c.span, `'${c.peek()}' cannot follow the 'else' branch`);
    }
    const isElse = c.skip() === 'else';
    const name = alternativeLabel(c);
    const condition = isElse ? undefined : expression(c);
    const body = alternativeBody(c, name);
    branches.push({ kind: 'if-generate-branch', start, end: c.end, label: name, condition, body });
  }
  return { kind: 'if-generate', label: heading.label, branches, ...closeGenerate(c, heading.start, heading.label) };
}

function caseGenerate(c: Cursor, heading: Heading): ast.CaseGenerate {
  c.open();
  c.acceptSince(2008, 'case', 'a case generate statement');
  const selector = expression(c);
  c.skip();
  const alternatives = c.each('case_generate_alternative', (): ast.CaseGenerateAlternative => {
    const start = openKeyword(c);
    const name = alternativeLabel(c);
    const chosen = choices(c);
    const body = alternativeBody(c, name);
    return { kind: 'case-generate-alternative', start, end: c.end, label: name, choices: chosen, body };
  });
  const region = closeGenerate(c, heading.start, heading.label);
  return { kind: 'case-generate', label: heading.label, selector, alternatives, ...region };
}

function closeGenerate(c: Cursor, start: number, name: ast.Identifier | undefined): ast.Region {
  return closeRegion(c, start, name, 'generate statement');
}

function alternativeLabel(c: Cursor): ast.Identifier | undefined {
  const name = c.optional('statement_label', label);
  if (name) c.report.since(2008, name, 'a label on an alternative');
  return name;
}

/** Reads from the `generate` or `=>` of a branch to its end, and leaves the branch's node. */
function alternativeBody(c: Cursor, name: ast.Identifier | undefined): ast.GenerateBody {
  c.skip();
  const body = generateBody(c);
  c.close();
  return withEnd(c, body, name);
}

function generateBody(c: Cursor): ast.GenerateBody {
  if (!c.is('generate_body')) {
    return {
      kind: 'generate-body',
      start: c.end,
      end: c.end,
      declarations: [],
      begin: undefined,
      statements: [],
      endClause: undefined,
    };
  }
  const start = c.open();
  const declared = declarations(c);
  const keyword = begin(c);
  if (keyword) c.report.since(1993, keyword, 'a declarative part in a generate statement');
  // With no `begin`, the declarations were PSL's, which are statements too.
  const leading = keyword ? [] : (declared.splice(0) as ast.PslDeclaration[]).map(pslStatement);
  const statements = [...leading, ...concurrentStatements(c)];
  return {
    kind: 'generate-body',
    start,
    end: c.close(),
    declarations: declared,
    begin: keyword,
    statements,
    endClause: undefined,
  };
}

function withEnd(c: Cursor, body: ast.GenerateBody, name: ast.Identifier | undefined): ast.GenerateBody {
  if (!c.is('end_clause') || c.peek(2) === 'generate') return body;
  const clause = endClause(c, name, 'alternative');
  if (!c.damagedSince(body.start)) c.report.since(2008, clause, "'end' without 'generate'");
  return { ...body, end: clause.end, endClause: clause };
}
