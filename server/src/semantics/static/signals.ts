import type {
  Argument,
  Call,
  Expression,
  InterfaceObject,
  Mode,
  ObjectDeclaration,
  Process,
  Range,
  SequentialStatement,
  Subprogram,
} from '../model';
import { evaluateRange, evaluateScalar } from './evaluate';
import { classOf, isInSubprogram, isPart, rootObject, rootOf, targetNames, unaliasedObject } from './names';
import { longestStaticPrefix } from './staticness';
import { viewedActuals, type ViewedActual } from './views';
import { actualsOf, expressionsOfRange, present, walkExpression } from './walk-expressions';
import { expressionsOfStatement, localBodyOf, walkSequential, walkStatements } from './walk-statements';

/** Tells apart the parts of one object; nothing where an index is not known. */
function pathOf(name: Expression): string | undefined {
  if (!isPart(name)) return '';
  const prefix = pathOf(name.prefix);
  if (prefix === undefined) return undefined;
  if (name.kind === 'selected') return `${prefix}.${name.element.position}`;
  if (name.kind === 'slice') {
    const bounds = evaluateRange(name.range);
    return bounds && `${prefix}(${bounds.left}:${bounds.right})`;
  }
  const indexes = name.indexes.map(evaluateScalar);
  return indexes.includes(undefined) ? undefined : `${prefix}(${indexes.join()})`;
}

/** Drops the names that repeat another, and the parts of objects that are also named whole. */
function distinct(names: Expression[]): Expression[] {
  // The list is kept for each process, and one that has grown has room for sixteen more.
  if (names.length < 2) return names.slice();
  const whole = new Set(names.map((name) => name.kind === 'object' && name.object));
  const seen = new Map<ObjectDeclaration, Set<string>>();
  const kept = [...new Set(names)].filter((name) => {
    const object = rootObject(name);
    if (!object) return true;
    if (name.kind !== 'object' && whole.has(object)) return false;
    const path = pathOf(name);
    if (path === undefined) return true;
    const paths = seen.get(object) ?? new Set();
    seen.set(object, paths);
    return !paths.has(path) && paths.add(path);
  });
  return kept.slice();
}

/** The expressions in the indexes and slices of a name. */
export function indexesIn(name: Expression): Expression[] {
  const found: Expression[] = [];
  for (; isPart(name); name = name.prefix) {
    if (name.kind === 'indexed') found.unshift(...name.indexes);
    else if (name.kind === 'slice') found.unshift(...expressionsOfRange(name.range));
  }
  return name.kind === 'dereference' ? [name.prefix, ...found] : found;
}

function collectReads(root: Expression, names: Expression[], callees?: Set<Subprogram>): void {
  walkExpression(root, (expression, parent) => {
    if (expression.kind === 'call') callees?.add(expression.callee);
    if (parent && namesBoundsOnly(parent, expression)) {
      for (const read of readForBounds(expression)) collectReads(read, names, callees);
      return false;
    }
    if (classOf(expression) !== 'signal') return true;
    names.push(longestStaticPrefix(expression));
    for (const index of readIndexes(expression)) collectReads(index, names, callees);
    return false;
  });
}

/** What is evaluated to find the bounds of a prefix: `top` in `mask(top downto 0)'length`, and all of a call. */
function readForBounds(prefix: Expression): Expression[] {
  const root = rootOf(prefix);
  return root.kind === 'call' ? [root, ...readIndexes(prefix)] : readIndexes(prefix);
}

function isRangePrefix(range: Range, operand: Expression): boolean {
  return range.kind === 'attribute-range' && range.prefix.kind === 'value' && range.prefix.value === operand;
}

/** Whether an operand is the prefix of an attribute such as `'length` or `'range`, which does not read its value. */
export function namesBoundsOnly(parent: Expression, operand: Expression): boolean {
  if (parent.kind === 'attribute')
    return operand !== parent.argument && (!!parent.argument || parent.attribute !== 'image');
  if (parent.kind === 'slice') return isRangePrefix(parent.range, operand);
  if (parent.kind !== 'array-aggregate' || parent.associations[0].choices.length === 0) return false;
  return parent.associations.some(({ choices }) =>
    choices.some((c) => c.kind === 'range' && isRangePrefix(c.range, operand)),
  );
}

/** As `indexesIn`, without the objects whose range attributes make its slices. */
function readIndexes(name: Expression): Expression[] {
  const bounds: Expression[] = [];
  for (let part: Expression = name; isPart(part); part = part.prefix) {
    if (part.kind === 'slice' && part.range.kind === 'attribute-range') bounds.push(...expressionsOfRange(part.range));
  }
  return indexesIn(name).flatMap((index) => (bounds.includes(index) ? readForBounds(index) : index));
}

/** The sensitivity set of an expression: the longest static prefix of each signal name whose value it reads. */
export function signalsRead(expression: Expression): Expression[] {
  const names: Expression[] = [];
  collectReads(expression, names);
  return distinct(names);
}

function actualsWith(formal: InterfaceObject, argument: Argument, wanted: (mode: Mode) => boolean): Expression[] {
  if (!formal.view) return wanted(formal.mode) ? actualsOf(argument) : [];
  return viewedActuals(formal, argument).flatMap(({ name, mode }) =>
    wanted(typeof mode === 'string' ? mode : 'view') ? name : [],
  );
}

function actualsByMode(call: Call, wanted: (mode: Mode) => boolean): Expression[] {
  return call.callee.parameters.flatMap((formal, i) => actualsWith(formal, call.arguments[i], wanted));
}

/** The outermost expressions whose values a statement reads. */
export function expressionsRead(statement: SequentialStatement): readonly Expression[] {
  switch (statement.kind) {
    case 'signal-assignment':
    case 'variable-assignment':
    case 'force':
    case 'release': {
      const { target } = statement;
      const indexes = isPart(target) ? readIndexes(target) : targetNames(target).flatMap(readIndexes);
      return indexes.concat(expressionsOfStatement(statement).slice(1));
    }
    case 'procedure-call':
      return [
        ...actualsByMode(statement, (mode) => mode !== 'out'),
        ...actualsByMode(statement, (mode) => mode === 'out').flatMap(readIndexes),
      ];
    case 'loop':
      return statement.parameter?.range.kind === 'attribute-range'
        ? expressionsOfStatement(statement).flatMap(readForBounds)
        : expressionsOfStatement(statement);
    default:
      return expressionsOfStatement(statement);
  }
}

/** A concurrent statement does not wake for its messages or its delays. */
function expressionsAwaited(statement: SequentialStatement): readonly Expression[] {
  if (statement.kind === 'assertion') return present(statement.condition);
  if (statement.kind !== 'signal-assignment') return expressionsRead(statement);
  const values = statement.waveform.flatMap(({ value }) => present(value));
  return [...targetNames(statement.target).flatMap(readIndexes), ...values];
}

/** The same signal as the process itself can name it: nothing for a parameter, and no alias of a subprogram. */
function outsideSubprograms(name: Expression): Expression[] {
  const object = unaliasedObject(name);
  if (object?.kind === 'interface' && object.list === 'parameter') return [];
  const root = rootOf(name);
  if (root.kind !== 'object' || root.object.kind !== 'object-alias' || !isInSubprogram(root.object)) return [name];
  return outsideSubprograms(longestStaticPrefix(root.object.aliased));
}

/**
 * The signals of the wait statement that ends a process; nothing if it waits by itself. `all` takes in what is read by
 * the subprograms that it calls, where its entity or architecture declares them.
 */
export function sensitivityOf(process: Process): readonly Expression[] | undefined {
  if (process.sensitivity !== 'all') return process.sensitivity;
  const names = present(process.guard);
  const callees = process.form === 'process' ? new Set<Subprogram>() : undefined;
  const scan = (statements: readonly SequentialStatement[]): void => {
    walkSequential(statements, (statement) => {
      if (statement.kind === 'procedure-call') callees?.add(statement.callee);
      for (const read of callees ? expressionsRead(statement) : expressionsAwaited(statement)) {
        collectReads(read, names, callees);
      }
    });
  };
  scan(process.statements);
  for (const callee of callees ?? []) {
    const body = callee.implementation.kind === 'explicit' && localBodyOf(callee);
    if (!body) continue;
    for (const item of body.declarations) {
      if ((item.kind === 'constant' || item.kind === 'variable') && item.value)
        collectReads(item.value, names, callees);
    }
    scan(body.statements);
  }
  return distinct(names.flatMap(outsideSubprograms));
}

/** The signal names that a statement needs drivers for, as they are written. */
export function signalsAssigned(statement: SequentialStatement, withViewedArrays = true): Expression[] {
  if (statement.kind === 'signal-assignment') return targetNames(statement.target);
  if (statement.kind !== 'procedure-call') return [];
  return statement.callee.parameters.flatMap((formal, i) =>
    formal.class === 'signal'
      ? actualsWith(formal, statement.arguments[i], (mode) => mode !== 'in' && (withViewedArrays || mode !== 'view'))
      : [],
  );
}

/**
 * What a process has drivers for: the longest static prefixes of its targets and of its signal actuals of mode out or
 * inout, also in the procedures that it declares. The names may overlap.
 */
export function signalsDriven(process: Process): Expression[] {
  const names: Expression[] = [];
  walkStatements([process], {
    sequential: (statement) => {
      for (const name of signalsAssigned(statement, false)) {
        if (classOf(name) === 'signal') names.push(...outsideSubprograms(longestStaticPrefix(name)));
      }
    },
  });
  return distinct(names);
}

/**
 * What VHDL-2019 adds to `signalsDriven`: the signals that functions update, and the arrays of which a mode view lets a
 * procedure drive only some elements.
 */
export function partsDrivenByCalls(process: Process): ViewedActual[] {
  const found: ViewedActual[] = [];
  const note = ({ callee, arguments: given }: Call): void =>
    callee.parameters.forEach((formal, i) => {
      if (formal.class !== 'signal' || formal.mode === 'in') return;
      const whole = actualsOf(given[i]).map((name): ViewedActual => ({ name, mode: 'out' }));
      for (const { name, mode } of formal.view ? viewedActuals(formal, given[i]) : whole) {
        if (callee.result || typeof mode === 'object')
          found.push(...outsideSubprograms(name).map((outer) => ({ name: outer, mode })));
      }
    });
  walkStatements([process], {
    sequential: (statement) => void (statement.kind === 'procedure-call' && note(statement)),
    expression: (root) => walkExpression(root, (part) => void (part.kind === 'call' && note(part))),
  });
  return found;
}
