import type { ast, Span } from '../../../syntax';
import type { DisconnectionSpecification, Expression, Group, Type } from '../../model';
import { rootObject } from '../../static';
import { counted } from '../../wording';
import type { Analysis } from '../context';
import { resolveExpression } from '../expressions/expressions';
import { entityOf, meaningOf, objectName, resolveEntity } from '../expressions/names';
import { describe, whereDeclared } from '../messages/describe';
import { markRole } from '../references';
import { resolveTypeMark } from '../types/subtypes';
import { entityClassOf, hasEntityClass } from './user-attributes';

export function analyseDisconnection(cx: Analysis, node: ast.DisconnectionSpecification): DisconnectionSpecification {
  const { type } = resolveTypeMark(cx, node.typeMark);
  const { region } = cx.scope;
  const signals: Expression[] = [];
  for (const item of node.signals) {
    const names = item.kind === 'keyword' ? guardedSignals(cx, type, item) : [resolveExpression(cx, item, type)];
    for (const name of names) {
      const object = name.kind === 'object' ? name.object : undefined;
      const isTaken = object !== undefined && region.disconnected.includes(object);
      if (isTaken && item.kind === 'keyword' && item.word === 'others') continue;
      if (isTaken) cx.error(item, 'disconnection', `${describe(object)} already has a disconnection specification`);
      if (object) region.disconnected.push(object);
      if (item.kind !== 'keyword') markRole(cx, name, 'mention');
      signals.push(name);
    }
  }
  return { kind: 'disconnection', ...cx.at(node), signals, after: resolveExpression(cx, node.after, cx.std.time) };
}

function guardedSignals(cx: Analysis, type: Type, span: Span): Expression[] {
  return [...cx.scope.region.names.values()].flat().flatMap((entity) => {
    const isGuarded = (entity.kind === 'signal' && entity.signalKind) || (entity.kind === 'interface' && entity.bus);
    return isGuarded && entity.subtype.type === type ? [objectName(cx, entity, span)] : [];
  });
}

export function analyseGroup(cx: Analysis, node: ast.GroupDeclaration): Group {
  const template = resolveEntity(cx, node.template, 'group-template');
  const entries = template?.entries ?? [];
  const last = entries.at(-1);
  for (const [position, name] of node.constituents.entries()) {
    const meaning = meaningOf(cx, name);
    if (meaning.kind === 'overloads') cx.refer(meaning.designator, meaning.entities[0]);
    if (meaning.kind === 'resolved') markRole(cx, meaning.expression, 'mention');
    const entity = meaning.kind === 'resolved' ? rootObject(meaning.expression) : entityOf(meaning);
    const entry = entries.at(position) ?? (last?.repeated ? last : undefined);
    const all = meaning.kind === 'overloads' ? meaning.entities : entity ? [entity] : [];
    if (entry && entity && !all.some((each) => hasEntityClass(each, entry.entityClass))) {
      cx.error(name, 'group', `${cx.quote(name)} is of class ${entityClassOf(entity)}, not ${entry.entityClass}`);
    }
  }
  const count = node.constituents.length;
  if (template && (last?.repeated ? count < entries.length - 1 : count !== entries.length)) {
    const message = `${describe(template)} has ${counted(entries.length, 'place')}, but the group has ${count}`;
    cx.error(node.name, 'group', message, whereDeclared(template));
  }
  return cx.declare<Group>({ kind: 'group', ...cx.named(node.name, node), template });
}
