import { sizeOf, type Block, type Capture, type Js, type Label, type Local, type Node, type Statement } from './tree';

const NONE: readonly never[] = [];

/** The blocks directly inside a statement. */
export function blocksOf(statement: Statement): readonly Block[] {
  switch (statement.kind) {
    case 'if':
      return [statement.body, statement.otherwise];
    case 'switch':
      return statement.cases.map(({ body }) => body);
    case 'try':
      return [statement.body, statement.caught?.body ?? [], statement.finally ?? []];
    case 'loop':
    case 'block':
    case 'group':
    case 'function':
      return [statement.body];
    default:
      return NONE;
  }
}

/** The expressions of a statement, outside its blocks. */
function expressionsOf(statement: Statement): readonly (Js | undefined)[] {
  switch (statement.kind) {
    case 'if':
      return [statement.test];
    case 'switch':
      return [statement.selector];
    case 'loop':
      return [...(statement.start ?? []).map(({ value }) => value), statement.test, statement.step];
    case 'declare':
    case 'do':
    case 'throw':
    case 'return':
    case 'yield':
      return [statement.value];
    default:
      return NONE;
  }
}

function declaredBy(statement: Statement): readonly (Local | Label | undefined)[] {
  switch (statement.kind) {
    case 'declare':
      return [statement.local];
    case 'function':
      return [statement.name, ...statement.parameters];
    case 'loop':
      return [statement.label, ...(statement.start ?? []).map(({ local }) => local)];
    case 'block':
      return [statement.label];
    case 'try':
      return [statement.caught?.error];
    default:
      return NONE;
  }
}

/** In nodes. */
export function sizeOfBlock(block: Block): number {
  let size = block.length;
  for (const statement of block) {
    for (const expression of expressionsOf(statement)) size += expression === undefined ? 0 : sizeOf(expression);
    for (const inner of blocksOf(statement)) size += sizeOfBlock(inner);
  }
  return size;
}

/** The locals and the labels that a block uses but does not declare. */
export function freeNames(block: Block): (Local | Label)[] {
  const used = new Set<Local | Label>();
  const declared = new Set<Local | Label | undefined>();
  const visitExpression = (code: Js | undefined): void => {
    if (typeof code !== 'object') return;
    if (code.kind === 'local') used.add(code);
    else if ('operands' in code) code.operands.forEach(visitExpression);
    else if (code.kind === 'lambda') {
      for (const parameter of code.parameters) declared.add(parameter);
      code.body.forEach(visit);
    }
  };
  const visit = (statement: Statement): void => {
    if (statement.kind === 'break' || statement.kind === 'continue') used.add(statement.label);
    for (const name of declaredBy(statement)) declared.add(name);
    expressionsOf(statement).forEach(visitExpression);
    for (const inner of blocksOf(statement)) inner.forEach(visit);
  };
  block.forEach(visit);
  return [...used].filter((name) => !declared.has(name));
}

/** A copy of a block, in which `replace` has given the code for each capture. */
export function withCaptures(block: Block, replace: (capture: Capture) => Js): Block {
  // Statements and expressions are plain data all the way down to names and captures.
  const copy = (node: unknown): unknown => {
    if (typeof node !== 'object' || node === null) return node;
    if (Array.isArray(node)) return node.map(copy);
    const { kind } = node as Node | Label;
    if (kind === 'capture') return replace(node as Capture);
    if (kind === 'local' || kind === 'label') return node;
    return Object.fromEntries(Object.entries(node).map(([key, value]) => [key, copy(value)]));
  };
  return copy(block) as Block;
}
