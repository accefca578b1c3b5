import type {
  Argument,
  Call,
  Choice,
  Constraint,
  Expression,
  ObjectAssociation,
  Prefix,
  Range,
  Subtype,
} from '../model';

/** The expressions that are present. */
export function present(...expressions: (Expression | undefined)[]): Expression[] {
  return expressions.filter((expression) => expression !== undefined);
}

/** The actuals that a parameter is given: none, one, or one for each part. */
export function actualsOf(argument: Argument): Expression[] {
  if (!argument) return [];
  if (argument.kind !== 'associations') return [argument];
  return argument.associations.flatMap((association: ObjectAssociation) => present(association.actual));
}

export function expressionsOfCall({ object, arguments: given }: Call): readonly Expression[] {
  const expressions = object ? [object] : [];
  for (const argument of given) {
    if (argument?.kind === 'associations') expressions.push(...actualsOf(argument));
    else if (argument) expressions.push(argument);
  }
  return expressions;
}

function expressionsOfPrefix(prefix: Prefix): Expression[] {
  return prefix.kind === 'value' ? [prefix.value] : [];
}

export function expressionsOfRange(range: Range): Expression[] {
  switch (range.kind) {
    case 'explicit-range':
      return [range.left, range.right];
    case 'attribute-range':
      return expressionsOfPrefix(range.prefix);
    case 'subtype-range':
      return expressionsOfSubtype(range.subtype);
  }
}

export function expressionsOfConstraint(constraint: Constraint | undefined): Expression[] {
  switch (constraint?.kind) {
    case undefined:
      return [];
    case 'range':
      return expressionsOfRange(constraint.range);
    case 'array':
      return [
        ...(constraint.indexes ?? []).flatMap(expressionsOfRange),
        ...expressionsOfConstraint(constraint.element),
      ];
    case 'record':
      return constraint.elements.flatMap(expressionsOfConstraint);
    case 'object':
      return [constraint.object];
    case 'element':
      return expressionsOfPrefix(constraint.prefix);
  }
}

/** What is written in a subtype indication. A bare type mark has nothing: its constraint belongs to its declaration. */
export function expressionsOfSubtype(subtype: Subtype): Expression[] {
  return subtype.declaration ? [] : expressionsOfConstraint(subtype.constraint);
}

export function expressionsOfChoice(choice: Choice): Expression[] {
  if (choice.kind === 'others') return [];
  return choice.kind === 'value' ? [choice.value] : expressionsOfRange(choice.range);
}

/** The expressions directly inside one, those of its ranges and choices included. */
export function operandsOf(expression: Expression): readonly Expression[] {
  switch (expression.kind) {
    case 'literal':
    case 'string':
    case 'null':
    case 'object':
    case 'entity-attribute':
    case 'user-attribute':
    case 'error':
      return [];
    case 'external':
      return [...present(...expression.path.map((step) => step.index)), ...expressionsOfSubtype(expression.subtype)];
    case 'indexed':
      return [expression.prefix, ...expression.indexes];
    case 'slice':
      return [expression.prefix, ...expressionsOfRange(expression.range)];
    case 'selected':
    case 'dereference':
      return [expression.prefix];
    case 'call':
      return expressionsOfCall(expression);
    case 'array-aggregate':
      return expression.associations.flatMap(({ choices, value }) => [...choices.flatMap(expressionsOfChoice), value]);
    case 'record-aggregate':
      return [...new Set(expression.values)];
    case 'qualified':
    case 'conversion':
      return [expression.operand];
    case 'allocator':
      return expression.value ? [expression.value] : expressionsOfSubtype(expression.subtype);
    case 'attribute':
      return [...expressionsOfPrefix(expression.prefix), ...present(expression.argument)];
    case 'signal-attribute':
      return present(expression.prefix, expression.argument);
    case 'conditional':
      return expression.alternatives.flatMap(({ value, condition }) => present(value, condition));
  }
}

/** How deep a walk or a property of expressions recurses before it turns to a work list. */
const MAX_DEPTH = 150;

type Visit = (expression: Expression, parent: Expression | undefined) => unknown;

/** Visits parents first, from left to right, at any depth. Returning `false` skips an expression's operands. */
export function walkExpression(root: Expression, visit: Visit): void {
  descend(root, undefined, visit, 0);
}

function descend(expression: Expression, parent: Expression | undefined, visit: Visit, depth: number): void {
  if (depth === MAX_DEPTH) return walkWithoutRecursion(expression, parent, visit);
  if (visit(expression, parent) === false) return;
  for (const operand of operandsOf(expression)) descend(operand, expression, visit, depth + 1);
}

function walkWithoutRecursion(root: Expression, parent: Expression | undefined, visit: Visit): void {
  const pending = [root];
  const parents = [parent];
  for (let expression = pending.pop(); expression; expression = pending.pop()) {
    if (visit(expression, parents.pop()) === false) continue;
    const operands = operandsOf(expression);
    for (let i = operands.length - 1; i >= 0; i--) {
      pending.push(operands[i]);
      parents.push(expression);
    }
  }
}

/** The calls down the left side of a chain of operators, outermost first, if they are more than a few. */
function longLeftChain(expression: Expression, known: WeakMap<Expression, unknown>): Expression[] | undefined {
  if (expression.kind !== 'call' || expression.arguments[0]?.kind !== 'call') return undefined;
  const chain: Expression[] = [expression];
  for (let link: Expression = expression; link.kind === 'call';) {
    const left: Argument = link.arguments[0];
    if (left?.kind !== 'call' || known.has(left)) break;
    chain.push((link = left));
  }
  return chain.length > 4 ? chain : undefined;
}

/** A weak map is slow enough that a property which took fewer steps than this is better computed again. */
const WORTH_CACHING = 12;

/**
 * Caches a recursive property of expressions. A chain of operators is computed from its innermost left operand
 * outwards, so that its length costs no stack. At twice `MAX_DEPTH`, through constants, it gives up.
 */
export function cachedProperty<T>(compute: (expression: Expression) => T, unknown: T): (expression: Expression) => T {
  const cache = new WeakMap<Expression, T>();
  let depth = 0;
  let steps = 0;
  return (expression) => {
    if (cache.has(expression)) return cache.get(expression) as T;
    if (depth > 2 * MAX_DEPTH) return unknown;
    const parentsFirst = depth < MAX_DEPTH ? longLeftChain(expression, cache) : [];
    if (depth >= MAX_DEPTH) walkExpression(expression, (part) => !cache.has(part) && parentsFirst?.push(part));
    const before = steps++;
    depth++;
    try {
      if (parentsFirst)
        for (let i = parentsFirst.length - 1; i > 0; i--) cache.set(parentsFirst[i], compute(parentsFirst[i]));
      const result = compute(expression);
      const isLarge = parentsFirst || expression.kind === 'array-aggregate' || typeof result === 'object';
      if (isLarge || steps - before > WORTH_CACHING) cache.set(expression, result);
      return result;
    } finally {
      depth--;
    }
  };
}
