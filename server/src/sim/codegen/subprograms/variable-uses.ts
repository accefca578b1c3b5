import {
  expressionsOfStatement,
  walkDeclarations,
  walkExpression,
  walkSequential,
  type Expression,
  type IndexedName,
  type SequentialStatement,
  type SubprogramBody,
} from '../../../semantics';

/** The object of which an assignment's target is one element. */
export function filledObject(statement: SequentialStatement): object | undefined {
  if (statement.kind !== 'variable-assignment') return undefined;
  const { target } = statement;
  const isElement = target.kind === 'indexed' && target.indexes.length === 1;
  return isElement && target.prefix.kind === 'object' ? target.prefix.object : undefined;
}

/** The objects that statements assign element by element. */
export function filledObjects(statements: readonly SequentialStatement[]): Set<object> {
  const objects = new Set<object>();
  walkSequential(statements, (statement) => {
    const object = filledObject(statement);
    if (object) objects.add(object);
  });
  return objects;
}

/** Where the value of an attribute's prefix does not matter. */
export const BOUND_ATTRIBUTES: ReadonlySet<string> = new Set(['left', 'right', 'low', 'high', 'ascending', 'length']);

/** Where the root `isRead`, the elements that it reads do not count. */
function noteUses(root: Expression, used: Set<object>, isRead = false): void {
  walkExpression(root, (expression, parent) => {
    // Since VHDL-2019 a function may assign its actuals.
    if (expression.kind === 'call') isRead &&= expression.callee.parameters.every(({ mode }) => mode === 'in');
    const bound = parent?.kind === 'attribute' && BOUND_ATTRIBUTES.has(parent.attribute);
    const element = isRead && parent?.kind === 'indexed';
    if (expression.kind === 'object' && !bound && !element) used.add(expression.object);
  });
}

function evaluatedBy(statement: SequentialStatement): readonly Expression[] {
  if (statement.kind === 'variable-assignment' && filledObject(statement))
    return [...(statement.target as IndexedName).indexes, statement.value];
  const expressions = expressionsOfStatement(statement);
  const overRange = statement.kind === 'loop' && statement.parameter?.range.kind === 'attribute-range';
  return overRange ? expressions.filter(({ kind }) => kind !== 'object') : expressions;
}

/** The objects that statements name, other than to assign or read an element or to ask for a bound. */
export function usedObjects(statements: readonly SequentialStatement[]): Set<object> {
  const used = new Set<object>();
  walkSequential(statements, (statement) => {
    const onlyReads = statement.kind === 'if' || !!filledObject(statement);
    const value = statement.kind === 'variable-assignment' && statement.value;
    for (const expression of evaluatedBy(statement)) noteUses(expression, used, onlyReads || expression === value);
  });
  return used;
}

/** What decides how the variables of a subprogram are best kept. */
export interface VariableUses {
  readonly filled: ReadonlySet<object>;
  /** Its variables and parameters that only its own statements can reach, and only by their own names. */
  readonly confined: ReadonlySet<object>;
}

const known = new WeakMap<SubprogramBody, VariableUses>();

export function variableUsesOf(body: SubprogramBody): VariableUses {
  let uses = known.get(body);
  if (uses) return uses;
  const filled = filledObjects(body.statements);
  const own = [...body.parameters, ...body.declarations.filter(({ kind }) => kind === 'variable')];
  const confined = new Set<object>(own.filter((object) => filled.has(object)));
  const reached = new Set<object>();
  if (confined.size > 0) {
    // A variable's declaration is done with before any statement runs.
    const lasting = body.declarations.filter(({ kind }) => kind !== 'variable' && kind !== 'constant');
    walkDeclarations(lasting, { expression: (expression) => noteUses(expression, reached) });
    walkSequential(body.statements, ({ kind }) => void (kind === 'sequential-block' && confined.clear()));
  }
  for (const object of reached) confined.delete(object);
  known.set(body, (uses = { filled, confined }));
  return uses;
}
