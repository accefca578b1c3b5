import type { Location } from '../../syntax';
import type {
  Binding,
  BlockBody,
  BlockConfiguration,
  Component,
  ConcurrentStatement,
  Entity,
  Expression,
  Instantiation,
  Process,
} from '../model';
import { bodiesOf, evaluateRange, isGloballyStatic, isGloballyStaticRange, isNullRange, printSource } from '../static';
import { checkCase } from './cases';
import { checkDeclarativePart, checkInterfaceList } from './declarations';
import { checkSources } from './drivers';
import { checkChoice, checkExpression, checkRange } from './expressions';
import { checkMap } from './maps';
import { headOf, type Place } from './place';
import { checkPslDirective } from './psl';
import { checkSensitivity, checkSequence } from './sequential';
import { alternativesOff, branchesOff, switchedOff } from './switched-off';

function interfaceOf(unit: Instantiation['unit'] | Binding['aspect']): Entity | Component | undefined {
  if (unit?.kind === 'component') return unit.component;
  if (unit?.kind === 'entity') return unit.entity;
  return unit?.kind === 'configuration' ? unit.configuration.entity : undefined;
}

/** Another binding may add to this one, so what it leaves out shows only at elaboration. */
function checkBinding(binding: Binding | undefined, place: Place): void {
  checkMap([], binding?.genericMap ?? [], place);
  checkMap([], binding?.portMap ?? [], place);
}

export function checkBlockConfiguration(block: BlockConfiguration | undefined, place: Place): void {
  if (!block) return;
  const { index } = block;
  if (index) {
    const range = index.kind === 'explicit-range' || index.kind === 'attribute-range' || index.kind === 'subtype-range';
    if (!(range ? isGloballyStaticRange(index) : isGloballyStatic(index))) {
      place.findings.error('not-static', index, 'the index of a block configuration must be static');
    }
  }
  for (const inner of block.blocks) checkBlockConfiguration(inner, place);
  for (const component of block.components) {
    checkBinding(component.binding, place);
    checkBlockConfiguration(component.block, place);
  }
}

function checkProcess(process: Process, outer: Place): void {
  const place = { ...outer, process };
  if (process.sensitivity && process.sensitivity !== 'all') checkSensitivity(process.sensitivity, place);
  checkDeclarativePart(process.declarations, place);
  checkSequence(process.statements, place);
}

function requireStatic(expression: Expression | undefined, what: string, place: Place): void {
  checkExpression(expression, place);
  if (expression && !isGloballyStatic(expression)) reportDynamic(expression, what, place);
}

function reportDynamic(at: Location, what: string, { findings }: Place): void {
  findings.error('not-static', at, `the ${what} of a generate statement must be static, and ${printSource(at)} is not`);
}

function checkConcurrent(statement: ConcurrentStatement, place: Place): void {
  const owner = { at: statement.label ?? headOf(statement), extent: statement, genericMap: undefined };
  let mayBeDead = true;
  let off: readonly boolean[] = [false];
  switch (statement.kind) {
    case 'process':
      return checkProcess(statement, place);
    case 'instantiation': {
      const unit = interfaceOf(statement.unit);
      checkMap(unit?.generics ?? [], statement.genericMap, place, owner);
      checkMap(unit?.ports ?? [], statement.portMap, place, { ...owner, genericMap: statement.genericMap });
      return checkBinding(statement.binding, place);
    }
    case 'block':
      checkExpression(statement.guard?.value, place);
      checkInterfaceList(statement.generics, place);
      checkInterfaceList(statement.ports, place);
      checkMap(statement.generics, statement.genericMap, place, owner);
      checkMap(statement.ports, statement.portMap, place, { ...owner, genericMap: statement.genericMap });
      mayBeDead = place.mayBeDead;
      break;
    case 'for-generate': {
      const { range } = statement.parameter;
      const bounds = evaluateRange(range);
      checkRange(range, place);
      if (!isGloballyStaticRange(range)) reportDynamic(range, 'range', place);
      mayBeDead = place.mayBeDead || !bounds || isNullRange(bounds);
      off = [!!bounds && isNullRange(bounds)];
      break;
    }
    case 'if-generate':
      for (const { condition } of statement.branches) requireStatic(condition, 'condition', place);
      off = branchesOff(statement.branches);
      break;
    case 'case-generate':
      requireStatic(statement.selector, 'selector', place);
      checkCase(statement, place);
      for (const choice of statement.alternatives.flatMap(({ choices }) => choices)) checkChoice(choice, place);
      off = alternativesOff(statement.selector, statement.alternatives);
      break;
    case 'psl':
      return checkPslDirective(statement, place);
  }
  bodiesOf(statement).forEach((body, i) => checkBlockBody(body, switchedOff({ ...place, mayBeDead }, off[i])));
}

export function checkStatements(body: BlockBody, place: Place): void {
  for (const statement of body.statements) checkConcurrent(statement, place);
  checkSources(body, place);
}

export function checkBlockBody(body: BlockBody, place: Place): void {
  checkDeclarativePart(body.declarations, place);
  checkStatements(body, place);
}
