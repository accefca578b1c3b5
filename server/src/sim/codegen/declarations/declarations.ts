import {
  classOf,
  walkExpression,
  type AttributeSpecification,
  type Declaration,
  type DisconnectionSpecification,
} from '../../../semantics';
import { leaves } from '../../kernel/trees';
import { fail, Unsupported } from '../../runtime/errors';
import type { Time } from '../../runtime/time';
import type { Context } from '../context/context';
import { declaredIn } from '../context/definition';
import { placeOfValue } from '../context/place';
import { compileAs } from '../data/checks';
import { settle, settleWith } from '../data/evaluation';
import { knownNets } from '../data/nets';
import { declaredShape, shapeOf } from '../subtypes';
import { declareAlias, declareConstant, declareFile, declareVariable } from './objects';
import { declarePackage, declarePackageBody } from './packages';
import { declareBody, declareSubprogram } from './subprograms';

export function declare(cx: Context, item: Declaration): void {
  switch (item.kind) {
    case 'constant':
      return declareConstant(cx, item);
    case 'variable':
      return declareVariable(cx, item);
    case 'signal':
      return cx.compiler.elaborator.declareSignal(cx, item);
    case 'file':
      return declareFile(cx, item);
    case 'object-alias':
      return declareAlias(cx, item);
    case 'type':
    case 'subtype':
      if (item.subtype.type.kind === 'incomplete' || cx.scope.bindings.has(item)) return;
      cx.scope.bindings.set(item, { kind: 'subtype', shape: declaredShape(cx, item.subtype, item.kind === 'type') });
      return;
    case 'subprogram':
      return declareSubprogram(cx, item);
    case 'subprogram-body':
      return declareBody(cx, item);
    case 'disconnection':
      return declareDisconnection(cx, item);
    case 'package':
      return declarePackage(cx, item);
    case 'package-body':
      return declarePackageBody(cx, item);
    case 'attribute-specification':
      return specifyAttribute(cx, item);
    default:
      return;
  }
}

function specifyAttribute(cx: Context, item: AttributeSpecification): void {
  const { attribute, entities, value } = item;
  if (attribute.key === 'foreign' && attribute.parent?.key === 'standard') {
    for (const entity of entities) if (entity.kind === 'subprogram') declaredIn(cx.scope, entity).foreign = true;
    return;
  }
  // Most are for other tools, and are never read. So a value that would be the same later waits for its use.
  const effects = cx.compiler.effects.ofExpression(value);
  let changes = effects.has('reads') || effects.has('writes');
  walkExpression(value, (part) => void (changes ||= classOf(part) === 'variable' || classOf(part) === 'signal'));
  if (!changes || cx.scope.bindings.has(item)) return;
  const name = `attribute ${attribute.name}`;
  const shape = shapeOf(cx, attribute.subtype);
  cx.scope.bindObject(
    item,
    placeOfValue(
      settleWith(cx, value, (inner) => compileAs(inner, value, shape, name)),
      name,
    ),
  );
}

function declareDisconnection(cx: Context, { signals, after }: DisconnectionSpecification): void {
  const time = settle(cx, after).constant as Time;
  if (time < 0) fail('the time of a disconnection specification is negative');
  for (const name of signals) {
    const place = cx.place(name);
    const nets = knownNets(place);
    if (!nets || !place.signal) throw new Unsupported('a disconnection specification of this form', name);
    for (const net of leaves(nets)) (place.signal.disconnection ??= new Map()).set(net, time);
  }
}
