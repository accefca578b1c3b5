import type {
  AttributeSpecification,
  Declaration,
  DisconnectionSpecification,
  Generic,
  InterfaceObject,
  Package,
  Subprogram,
  SubprogramBody,
  TypeDeclaration,
} from '../model';
import { evaluateScalar, isGloballyStatic, isLocallyStatic, isLocallyStaticName, printSource } from '../static';
import { declarationOf, describeObject } from '../wording';
import { isGuarded } from './assignments';
import { checkBodies, checkCompletion } from './bodies';
import { checkConstraintExpressions, checkExpression, checkName, checkSubtypeIndication } from './expressions';
import {
  checkAliasDesignator,
  checkInterface,
  checkInterfaceOrder,
  checkMethod,
  checkOperator,
  checkResult,
} from './interfaces';
import { checkMap } from './maps';
import { checkAlias, checkObject } from './objects';
import { reportFailure, type Place } from './place';
import { checkPslDeclaration } from './psl';
import { isUnresolved } from './read-write';
import { checkSequence } from './sequential';
import { checkConstraints, checkTypeDefinition, forbiddenType } from './subtypes';

export function checkInterfaceList(list: readonly Generic[], place: Place, owner?: Subprogram): void {
  const objects = list.filter((item): item is InterfaceObject => item.kind === 'interface');
  checkInterfaceOrder(objects, place);
  for (const object of objects) {
    if (checkInterface(object, object.list === 'parameter' ? owner : undefined, place)) checkObject(object, place);
    checkSubtypeIndication(object.subtype, object, place);
    // A default is evaluated only if it is used.
    checkExpression(object.value, place, { subtype: object.subtype, name: () => describeObject(object) }, 'default');
  }
  for (const item of list) if (item.kind === 'subprogram') checkSpecification(item, place);
}

function checkSpecification(subprogram: Subprogram, place: Place): void {
  const { implementation } = subprogram;
  if (implementation.kind === 'instance') {
    checkMap(implementation.uninstantiated.generics, implementation.genericMap, place, {
      at: subprogram,
      extent: subprogram.extent,
    });
    return;
  }
  checkOperator(subprogram, subprogram, place);
  checkResult(subprogram, place);
  checkInterfaceList(subprogram.generics, place);
  checkInterfaceList(subprogram.parameters, place, subprogram);
}

function checkSubprogramBody(body: SubprogramBody, outer: Place): void {
  const { specification } = body;
  const { start, end, source } = specification;
  if (source === body.source && body.start <= start && end <= body.end) checkSpecification(specification, outer);
  if (!body.lateErrors) checkInside(body, outer);
}

export function checkInside(body: SubprogramBody, outer: Place): void {
  const { specification } = body;
  const pure = !!specification.result && !specification.impure;
  const place = { ...outer, subprogram: body, pureFunction: pure ? body : outer.pureFunction, loops: [] };
  checkDeclarativePart(body.declarations, place);
  checkSequence(body.statements, place);
}

function checkTypeDeclaration(declaration: TypeDeclaration, place: Place): void {
  const { type, constraint } = declaration.subtype;
  checkTypeDefinition(declaration, place);
  checkConstraintExpressions(constraint, place);
  if (type.kind === 'array') checkSubtypeIndication(type.element, declaration, place);
  else if (type.kind === 'access') checkSubtypeIndication(type.designated, declaration, place);
  else if (type.kind === 'record')
    for (const element of type.elements) checkSubtypeIndication(element.subtype, element, place);
  else if (type.kind === 'protected' && type.declaration === declaration) {
    checkDeclarations(type.declarations, place);
    for (const item of type.declarations) if (item.kind === 'subprogram') checkMethod(item, place);
  }
}

function checkAttributeSpecification({ attribute, entities, value }: AttributeSpecification, place: Place): void {
  checkExpression(value, place, { subtype: attribute.subtype, name: () => `attribute ${attribute.name}` });
  const unit = entities.find(({ kind }) => kind === 'entity' || kind === 'architecture' || kind === 'configuration');
  if (unit && !isLocallyStatic(value)) {
    place.findings.lenient(
      'attribute-of-unit',
      value,
      `attribute ${attribute.name} of ${unit.kind} ${unit.name} should be locally static`,
    );
  }
}

function checkDisconnection({ signals, after }: DisconnectionSpecification, place: Place): void {
  for (const signal of signals.filter((name) => !isUnresolved(name))) {
    if (!isGuarded(signal)) {
      place.findings.error(
        'guarded-signal',
        signal,
        `${printSource(signal)} is not a guarded signal`,
        ...declarationOf(signal),
      );
    } else if (!isLocallyStaticName(signal)) {
      place.findings.error('not-static', signal, `${printSource(signal)} must be a locally static name`);
    }
  }
  checkExpression(after, place);
  if (!isGloballyStatic(after)) place.findings.error('not-static', after, 'a disconnection time must be static');
  else if ((evaluateScalar(after) ?? 0) < 0)
    reportFailure(place, 'illegal-delay', after, 'a disconnection time cannot be negative');
}

export function checkPackage(declaration: Package, place: Place): void {
  const { uninstantiated, genericMap, generics } = declaration;
  if (genericMap)
    checkMap((uninstantiated ?? declaration).generics, genericMap, place, {
      at: declaration,
      extent: declaration.extent,
    });
  if (uninstantiated) return;
  checkInterfaceList(generics, place);
  checkDeclarations(declaration.declarations, place, true);
}

function checkDeclaration(item: Declaration, place: Place, deferrable: boolean): void {
  switch (item.kind) {
    case 'constant':
    case 'variable':
    case 'signal':
      if (item.kind === 'constant' && !item.value && !deferrable && !place.analysed.syntax.damaged) {
        place.findings.error(
          'deferred-constant',
          item,
          `constant ${item.name} needs a value: only a package can defer one`,
        );
      }
      checkObject(item, place);
      checkSubtypeIndication(item.subtype, item, place);
      return checkExpression(item.value, place, { subtype: item.subtype, name: () => item.name });
    case 'file':
      checkObject(item, place);
      checkExpression(item.openKind, place);
      return checkExpression(item.logicalName, place);
    case 'object-alias':
      if (item.hasSubtype) checkSubtypeIndication(item.subtype, item, place);
      checkName(item.aliased, place, 'bounds');
      return checkAlias(item, place);
    case 'alias':
      return checkAliasDesignator(item, place);
    case 'type':
      return checkTypeDeclaration(item, place);
    case 'subtype':
      checkConstraints(item.subtype, item, place);
      return checkConstraintExpressions(item.subtype.constraint, place);
    case 'subprogram':
      return checkSpecification(item, place);
    case 'subprogram-body':
      return checkSubprogramBody(item, place);
    case 'protected-body':
      checkCompletion(item.type.declarations, item, item.type.name, place);
      return checkDeclarativePart(item.declarations, { ...place, protectedBody: item });
    case 'component':
      checkInterfaceList(item.generics, place);
      return checkInterfaceList(item.ports, place);
    case 'attribute': {
      const fault = forbiddenType(item.subtype.type, ['access', 'file', 'protected']);
      if (fault) place.findings.error('object-type', item, `attribute ${item.name} cannot be of ${fault}`);
      return;
    }
    case 'attribute-specification':
      return checkAttributeSpecification(item, place);
    case 'disconnection':
      return checkDisconnection(item, place);
    case 'psl-declaration':
      return checkPslDeclaration(item, place);
    case 'package':
      return checkPackage(item, place);
    case 'package-body':
      checkCompletion(item.package.declarations, item, item.package.name, place);
      return checkDeclarativePart(item.declarations, place);
    default:
  }
}

/** Declarations whose bodies may follow elsewhere. */
export function checkDeclarations(declarations: readonly Declaration[], place: Place, deferrable = false): void {
  for (const item of declarations) checkDeclaration(item, place, deferrable);
}

export function checkDeclarativePart(declarations: readonly Declaration[], place: Place): void {
  checkDeclarations(declarations, place);
  checkBodies(declarations, place);
}
