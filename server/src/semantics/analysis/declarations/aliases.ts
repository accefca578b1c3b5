import { designatorOf, type ast } from '../../../syntax';
import type {
  Declaration,
  ModeView,
  Named,
  NamedEntity,
  NonObjectAlias,
  ObjectAlias,
  Subtype,
  SubtypeDeclaration,
} from '../../model';
import { classOf, elementModes, subtypeOf } from '../../static';
import type { Analysis } from '../context';
import { objectsOfMethod } from '../expressions/calls';
import { entityOf, isUnknownMeaning, meaningOf, toOperand } from '../expressions/names';
import { finish, finishAlone, type Operand } from '../expressions/operands';
import { applySignature } from '../expressions/signatures';
import { candidates } from '../messages/describe';
import { markRole } from '../references';
import { areHomographs, denoted } from '../scopes/region';
import { resolveSubtype } from '../types/subtypes';
import { ERROR_SUBTYPE, literalsOf, type Draft } from '../types/type-facts';

export function analyseAlias(cx: Analysis, node: ast.AliasDeclaration): Declaration {
  const named = cx.named(node.name, node);
  const subtype = node.subtype && resolveSubtype(cx, node.subtype);
  const errors = cx.diagnostics.length;
  let meaning = meaningOf(cx, node.target);
  if (node.signature) meaning = applySignature(cx, meaning, node.target, node.signature);
  if (isUnknownMeaning(meaning) && !node.subtype && !entityOf(meaning)) {
    if (node.signature) {
      cx.scope.region.unresolved.push(named.key);
      return { kind: 'object-alias', ...named, ...unknownObject(cx, node, subtype) };
    }
    // A name from a black box may be that of a type, whose literals it would bring along.
    if (cx.diagnostics.length === errors && designatorOf(node.target)) cx.scope.region.opaque = true;
  }
  if (meaning.kind !== 'overloads' && meaning.kind !== 'subtype' && meaning.kind !== 'entity') {
    return cx.declare(objectAlias(cx, node, toOperand(cx, meaning, node.target), subtype));
  }
  if (node.subtype) cx.error(node.subtype, 'alias', 'only an alias of an object can have a subtype');
  if (meaning.kind === 'overloads') {
    if (!node.signature) {
      const message = 'an alias of a subprogram or an enumeration literal needs a signature';
      cx.error(node.target, 'alias', message, candidates(meaning.entities));
    }
    const [entity] = meaning.entities;
    cx.refer(meaning.designator, entity);
    const objects = objectsOfMethod(meaning, entity);
    return cx.declare<NonObjectAlias>({ kind: 'alias', ...named, aliased: denoted(entity), objects });
  }
  if (meaning.kind === 'subtype') return typeAlias(cx, named, meaning.subtype, meaning.entity);
  const { entity } = meaning;
  if (entity.kind === 'view' && meaning.converse) {
    return cx.declare<ModeView>({
      kind: 'view',
      ...named,
      subtype: entity.subtype,
      elements: elementModes({ view: entity, converse: true }),
    });
  }
  if (entity.kind === 'label') cx.error(node.target, 'alias', 'a label cannot have an alias');
  return cx.declare<NonObjectAlias>({ kind: 'alias', ...named, aliased: entity });
}

function unknownObject(
  cx: Analysis,
  node: ast.AliasDeclaration,
  subtype: Subtype | undefined,
): Pick<ObjectAlias, 'subtype' | 'hasSubtype' | 'class' | 'aliased'> {
  return {
    subtype: ERROR_SUBTYPE,
    hasSubtype: subtype !== undefined,
    class: 'constant',
    aliased: cx.unknown(node.target),
  };
}

function objectAlias(cx: Analysis, node: ast.AliasDeclaration, operand: Operand, subtype?: Subtype): ObjectAlias {
  const named = cx.named(node.name, node);
  const aliased = subtype ? finish(cx, operand, subtype.type) : finishAlone(cx, operand);
  const objectClass = classOf(aliased);
  markRole(cx, aliased, 'mention');
  if (!objectClass || aliased.type.kind === 'error') {
    if (aliased.type.kind !== 'error')
      cx.error(node.target, 'alias', `${cx.quote(node.target)} is a value, not an object`);
    return { kind: 'object-alias', ...named, ...unknownObject(cx, node, subtype) };
  }
  if (!/^[^"']/.test(node.name.key) && node.name.key !== '') {
    cx.error(node.name, 'alias', 'an alias of an object must be named by an identifier');
  }
  const hasSubtype = subtype !== undefined;
  return {
    kind: 'object-alias',
    ...named,
    subtype: subtype ?? subtypeOf(aliased),
    hasSubtype,
    class: objectClass,
    aliased,
  };
}

/** An alias of a type also declares aliases of its literals, units and operations. */
function typeAlias(cx: Analysis, named: Named, subtype: Subtype, entity: NamedEntity | undefined): Declaration {
  const { region } = cx.scope;
  const { type } = subtype;
  for (const aliased of literalsOf(type)) {
    if (region.explicit(aliased.key).some((other) => areHomographs(aliased, other))) continue;
    region.add({ kind: 'alias', ...named, end: named.start, name: aliased.name, key: aliased.key, aliased });
  }
  const { operations } = type;
  if (operations) region.addOperations(operations);
  if (entity) return cx.declare<NonObjectAlias>({ kind: 'alias', ...named, aliased: entity });
  const declaration: Draft<SubtypeDeclaration> = { kind: 'subtype', ...named, subtype };
  declaration.subtype = { type, parent: subtype, declaration };
  return cx.declare(declaration);
}
