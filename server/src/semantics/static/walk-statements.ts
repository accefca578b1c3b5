import type {
  Block,
  ConcurrentStatement,
  Declaration,
  Expression,
  GenerateBody,
  Generic,
  GenericAssociation,
  LibraryUnit,
  Maps,
  NamedEntity,
  SequentialStatement,
  Subprogram,
  SubprogramBody,
  TypeDeclaration,
} from '../model';
import {
  expressionsOfCall,
  expressionsOfChoice,
  expressionsOfConstraint,
  expressionsOfRange,
  expressionsOfSubtype,
  present,
} from './walk-expressions';
import { expressionsOfDirective } from './walk-psl';

/** The statement lists directly inside a statement. */
export function sequencesOf(statement: SequentialStatement): readonly (readonly SequentialStatement[])[] {
  switch (statement.kind) {
    case 'if':
      return statement.branches.map((branch) => branch.statements);
    case 'case':
      return statement.alternatives.map((alternative) => alternative.statements);
    case 'loop':
    case 'sequential-block':
      return [statement.statements];
    default:
      return [];
  }
}

/** Visits parents first, in source order. Returning `false` skips what a statement holds. */
export function walkSequential(
  statements: readonly SequentialStatement[],
  visit: (statement: SequentialStatement) => unknown,
): void {
  for (const statement of statements) {
    if (visit(statement) !== false) for (const inner of sequencesOf(statement)) walkSequential(inner, visit);
  }
}

/** The bodies directly inside a block or a generate statement. */
export function bodiesOf(statement: ConcurrentStatement): readonly (Block | GenerateBody)[] {
  switch (statement.kind) {
    case 'block':
      return [statement];
    case 'for-generate':
      return [statement.body];
    case 'if-generate':
      return statement.branches.map((branch) => branch.body);
    case 'case-generate':
      return statement.alternatives.map((alternative) => alternative.body);
    default:
      return [];
  }
}

/** Visits parents first, in source order. Returning `false` skips what a statement holds. */
export function walkConcurrent(
  statements: readonly ConcurrentStatement[],
  visit: (statement: ConcurrentStatement) => unknown,
): void {
  for (const statement of statements) {
    if (visit(statement) !== false) for (const body of bodiesOf(statement)) walkConcurrent(body.statements, visit);
  }
}

function expressionsOfAssociation(association: GenericAssociation): Expression[] {
  if (association.kind === 'type-association') return expressionsOfSubtype(association.actual);
  return association.kind === 'object-association' ? present(association.actual) : [];
}

/** The actuals of a generic map and a port map. */
function expressionsOfMaps({ genericMap = [], portMap = [] }: Partial<Maps>): Expression[] {
  return [...genericMap, ...portMap].flatMap(expressionsOfAssociation);
}

/** The outermost expressions of a statement, targets included, but not those of the statements inside it. */
export function expressionsOfStatement(statement: SequentialStatement | ConcurrentStatement): readonly Expression[] {
  switch (statement.kind) {
    case 'wait':
      return [...(statement.sensitivity ?? []), ...present(statement.condition, statement.timeout)];
    case 'assertion':
      return present(statement.condition, statement.report, statement.severity);
    case 'signal-assignment': {
      const expressions = present(statement.target, statement.reject);
      for (const { value, after } of statement.waveform) {
        if (value) expressions.push(value);
        if (after) expressions.push(after);
      }
      return expressions;
    }
    case 'force':
    case 'variable-assignment':
      return [statement.target, statement.value];
    case 'release':
      return [statement.target];
    case 'procedure-call':
      return expressionsOfCall(statement);
    case 'if':
    case 'if-generate':
      return statement.branches.map(({ condition }) => condition).filter((condition) => condition !== undefined);
    case 'case':
    case 'case-generate':
      return [
        statement.selector,
        ...statement.alternatives.flatMap(({ choices }) => choices.flatMap(expressionsOfChoice)),
      ];
    case 'loop':
      return statement.parameter ? expressionsOfRange(statement.parameter.range) : present(statement.condition);
    case 'next':
    case 'exit':
      return present(statement.condition);
    case 'return':
      return present(statement.value);
    case 'process':
      return statement.sensitivity === 'all' ? present(statement.guard) : (statement.sensitivity ?? []);
    case 'block':
      return [...present(statement.guard?.value), ...expressionsOfMaps(statement)];
    case 'instantiation':
      return [...expressionsOfMaps(statement), ...expressionsOfMaps(statement.binding ?? {})];
    case 'for-generate':
      return expressionsOfRange(statement.parameter.range);
    case 'psl':
      return expressionsOfDirective(statement);
    case 'sequential-block':
    case 'null':
      return [];
  }
}

function expressionsOfType({ subtype }: TypeDeclaration): Expression[] {
  const { type } = subtype;
  const own = expressionsOfConstraint(subtype.constraint);
  if (type.kind === 'array') return [...own, ...expressionsOfSubtype(type.element)];
  if (type.kind === 'record') return type.elements.flatMap((element) => expressionsOfSubtype(element.subtype));
  return type.kind === 'access' ? expressionsOfSubtype(type.designated) : own;
}

/** The outermost expressions of a declaration, but not those of the interface lists, declarations or statements in it. */
export function expressionsOfDeclaration(declaration: Declaration | Generic): Expression[] {
  switch (declaration.kind) {
    case 'constant':
    case 'variable':
    case 'signal':
    case 'interface':
      return [...expressionsOfSubtype(declaration.subtype), ...present(declaration.value)];
    case 'file':
      return present(declaration.openKind, declaration.logicalName);
    case 'object-alias':
      return [...(declaration.hasSubtype ? expressionsOfSubtype(declaration.subtype) : []), declaration.aliased];
    case 'type':
      return expressionsOfType(declaration);
    case 'subtype':
      return expressionsOfConstraint(declaration.subtype.constraint);
    case 'attribute-specification':
      return [declaration.value];
    case 'disconnection':
      return [...declaration.signals, declaration.after];
    case 'package':
      return expressionsOfMaps(declaration);
    case 'subprogram':
      return declaration.implementation.kind === 'instance' ? expressionsOfMaps(declaration.implementation) : [];
    default:
      return [];
  }
}

/** What is written directly inside a declaration or a unit: its interface lists, then its declarative part. */
export function declarationsIn(owner: Declaration | Generic | LibraryUnit): readonly (Declaration | Generic)[] {
  switch (owner.kind) {
    case 'entity':
      return [...owner.generics, ...owner.ports, ...owner.declarations];
    case 'component':
      return [...owner.generics, ...owner.ports];
    case 'subprogram':
      return owner.implementation.kind === 'instance' ? [] : [...owner.generics, ...owner.parameters];
    case 'subprogram-body':
      return [...owner.generics, ...owner.parameters, ...owner.declarations];
    case 'package':
      return owner.uninstantiated ? [] : [...owner.generics, ...owner.declarations];
    case 'type':
      return owner.subtype.type.kind === 'protected' ? owner.subtype.type.declarations : [];
    case 'architecture':
    case 'configuration':
    case 'package-body':
    case 'protected-body':
      return owner.declarations;
    default:
      return [];
  }
}

/** Each callback is optional, and skips what its argument holds by returning `false`. */
export interface Visitor {
  declaration?(declaration: Declaration | Generic): unknown;
  concurrent?(statement: ConcurrentStatement): unknown;
  sequential?(statement: SequentialStatement): unknown;
  /** Given each outermost expression: go on with `walkExpression`. */
  readonly expression?: (expression: Expression) => void;
}

function visitEach(expressions: readonly Expression[], visit: (expression: Expression) => void): void {
  for (const expression of expressions) visit(expression);
}

function visitStatements(statements: readonly SequentialStatement[], visitor: Visitor): void {
  walkSequential(statements, (statement) => {
    if (visitor.sequential?.(statement) === false) return false;
    if (visitor.expression) visitEach(expressionsOfStatement(statement), visitor.expression);
    if (statement.kind === 'sequential-block') walkDeclarations(statement.declarations, visitor);
    return true;
  });
}

/** Visits declarations and everything in them, subprogram bodies included. */
export function walkDeclarations(declarations: readonly (Declaration | Generic)[], visitor: Visitor): void {
  for (const declaration of declarations) {
    if (visitor.declaration?.(declaration) === false) continue;
    if (visitor.expression) visitEach(expressionsOfDeclaration(declaration), visitor.expression);
    walkDeclarations(declarationsIn(declaration), visitor);
    if (declaration.kind === 'subprogram-body') visitStatements(declaration.statements, visitor);
  }
}

/** Visits concurrent statements and everything in them. */
export function walkStatements(statements: readonly ConcurrentStatement[], visitor: Visitor): void {
  for (const statement of statements) {
    if (visitor.concurrent?.(statement) === false) continue;
    if (visitor.expression) visitEach(expressionsOfStatement(statement), visitor.expression);
    if (statement.kind === 'block') walkDeclarations([...statement.generics, ...statement.ports], visitor);
    if (statement.kind === 'process') {
      walkDeclarations(statement.declarations, visitor);
      visitStatements(statement.statements, visitor);
    }
    for (const body of bodiesOf(statement)) {
      walkDeclarations(body.declarations, visitor);
      walkStatements(body.statements, visitor);
    }
  }
}

/** Visits everything that is written in a library unit, but for the block configuration of a configuration. */
export function walkUnit(unit: LibraryUnit, visitor: Visitor): void {
  if (unit.kind === 'package') for (const found of expressionsOfMaps(unit)) visitor.expression?.(found);
  walkDeclarations(declarationsIn(unit), visitor);
  if (unit.kind === 'entity' || unit.kind === 'architecture') walkStatements(unit.statements, visitor);
}

const bodiesByOwner = new WeakMap<LibraryUnit | SubprogramBody, Map<Subprogram, SubprogramBody>>();

/** The subprogram bodies in a fully analysed unit or a body, by their specifications; but not those within a lazy body. */
export function subprogramBodies(owner: LibraryUnit | SubprogramBody): ReadonlyMap<Subprogram, SubprogramBody> {
  let bodies = bodiesByOwner.get(owner);
  if (!bodies) {
    const found = (bodies = new Map<Subprogram, SubprogramBody>());
    const visitor: Visitor = {
      declaration: (item) => item.kind !== 'subprogram-body' || (found.set(item.specification, item), !item.lateErrors),
    };
    if (owner.kind === 'subprogram-body') walkDeclarations(owner.declarations, visitor);
    else walkUnit(owner, visitor);
    bodiesByOwner.set(owner, found);
  }
  return bodies;
}

/** The body of a subprogram anywhere in a unit. */
export function bodyIn(unit: LibraryUnit, subprogram: Subprogram): SubprogramBody | undefined {
  const bodies = subprogramBodies(unit);
  for (let owner = subprogram.parent; owner; owner = owner.parent) {
    const outer = owner.kind === 'subprogram' ? bodies.get(owner) : undefined;
    if (outer?.lateErrors) return subprogramBodies(outer).get(subprogram);
  }
  return bodies.get(subprogram);
}

/** The body of a subprogram that an entity or an architecture declares, at any depth. */
export function localBodyOf(subprogram: Subprogram): SubprogramBody | undefined {
  for (let owner: NamedEntity | undefined = subprogram.parent; owner; owner = owner.parent) {
    if (owner.kind === 'entity' || owner.kind === 'architecture') return subprogramBodies(owner).get(subprogram);
  }
  return undefined;
}
