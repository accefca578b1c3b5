import type { ast, Span } from '../../../syntax';
import type { Constraint, InterfaceObject, Subtype, Type, TypeDeclaration } from '../../model';
import { baseSubtype, designatedSubtype, elementSubtype, isDiscrete, isScalar, subtypeOf } from '../../static';
import { counted } from '../../wording';
import type { Analysis } from '../context';
import type { Actual } from '../expressions/associations';
import { finishAlone } from '../expressions/operands';
import { identifierAt } from '../instances/maps';
import type { Substitution } from '../instances/substitution';
import { whereDeclared, withArticle } from '../messages/describe';
import { declareOperations } from './predefined-operations';
import { rangeSubtype, resolveDiscreteRange } from './ranges';
import { resolveSubtype, resolveTypeMark, unknownConstraint } from './subtypes';
import { ERROR_SUBTYPE, ERROR_TYPE, typeName, type Draft } from './type-facts';

// The generic types of VHDL-2019 that say what class their actual has, and the anonymous types inside them.

type TypeClass = ast.IncompleteDefinition['typeClass'];

/** Gives a generic type its class. */
export function defineFormalType(
  cx: Analysis,
  declaration: Draft<TypeDeclaration>,
  node: ast.IncompleteDefinition,
  formal: 'named' | 'anonymous',
): Type {
  const base = { name: declaration.name, declaration, formal, typeClass: node.typeClass };
  const inner = (part: ast.IncompleteDefinition['element']): Subtype =>
    !part ? ERROR_SUBTYPE : part.kind === 'incomplete-definition' ? anonymousType(cx, part) : resolveSubtype(cx, part);
  let type: Type;
  let constraint: Constraint | undefined;
  switch (node.typeClass) {
    case 'private':
      type = { kind: 'formal', ...base };
      break;
    case 'scalar':
    case 'discrete':
      type = { kind: 'enumeration', ...base, literals: [] };
      break;
    case 'integer':
    case 'floating':
      type = { kind: node.typeClass, ...base, universal: false };
      break;
    case 'physical':
      type = { kind: 'physical', ...base, units: [] };
      break;
    case 'access':
      type = { kind: 'access', ...base, designated: inner(node.element) };
      break;
    case 'file':
      type = { kind: 'file', ...base, element: inner(node.element) };
      break;
    case 'array': {
      const indexes = node.indexes.map((index) => {
        if (index.kind === 'incomplete-definition') return anonymousType(cx, index);
        return index.kind === 'unbounded-index'
          ? resolveTypeMark(cx, index.typeMark)
          : rangeSubtype(resolveDiscreteRange(cx, index));
      });
      type = { kind: 'array', ...base, indexes, element: inner(node.element) };
      if (node.indexes.every(({ kind }) => kind !== 'unbounded-index' && kind !== 'incomplete-definition')) {
        constraint = unknownConstraint(cx, declaration, baseSubtype(type), 'generic');
      }
    }
  }
  if (isScalar(type)) constraint = unknownConstraint(cx, declaration, baseSubtype(type), 'generic');
  declaration.subtype = { type, constraint, declaration };
  return type;
}

/** `type is …`, in the place of a subtype. */
export function anonymousType(cx: Analysis, node: ast.IncompleteDefinition): Subtype {
  const named = cx.named({ ...identifierAt(node, ''), text: cx.quote(node) }, node);
  const declaration: Draft<TypeDeclaration> = { kind: 'type', ...named, subtype: ERROR_SUBTYPE };
  declareOperations(defineFormalType(cx, declaration, node, 'anonymous'), declaration, cx.scope.region, cx.std);
  return declaration.subtype;
}

/** The subtypes that a type is made of, in an order that is the same for a formal and its actual. */
export function componentSubtypes(subtype: Subtype): Subtype[] {
  const { type } = subtype;
  if (type.kind === 'array') return [...type.indexes, elementSubtype(subtype)];
  return type.kind === 'access' ? [designatedSubtype(subtype)] : type.kind === 'file' ? [type.element] : [];
}

function hasClass(type: Type, typeClass: TypeClass): boolean {
  if (typeClass === 'private' || type.kind === 'error') return true;
  return typeClass === 'scalar'
    ? isScalar(type)
    : typeClass === 'discrete'
      ? isDiscrete(type)
      : type.kind === typeClass;
}

/** What an actual lacks to stand for a generic type, as the end of a sentence. */
function classFault(formal: Subtype, actual: Subtype, substitution: Substitution): string | undefined {
  const { typeClass } = formal.type;
  const { kind } = actual.type;
  if (!typeClass && (kind === 'file' || kind === 'protected')) return `${typeName(actual.type)} is a ${kind} type`;
  if (!typeClass || kind === 'error') return undefined;
  if (!hasClass(actual.type, typeClass)) return `${typeName(actual.type)} is not ${withArticle(typeClass)} type`;
  const [wanted, given] = [componentSubtypes(formal), componentSubtypes(actual)];
  if (typeClass === 'array' && wanted.length !== given.length)
    return `${typeName(actual.type)} does not have ${counted(wanted.length - 1, 'dimension')}`;
  for (const [i, part] of wanted.entries()) {
    const types = [substitution.apply(part.type), given[i].type];
    if (part.type.formal === 'anonymous') {
      const fault = classFault(part, given[i], substitution);
      if (fault) return fault;
    } else if (types[0] !== types[1] && !types.includes(ERROR_TYPE)) {
      return `${typeName(actual.type)} is made of ${typeName(types[1])}, not of ${typeName(types[0])}`;
    }
  }
  return undefined;
}

/** Lets a generic type stand for its actual, if that is of its class. */
export function associateType(
  cx: Analysis,
  formal: TypeDeclaration,
  actual: Subtype,
  place: Span,
  substitution: Substitution,
): void {
  const fault = classFault(formal.subtype, actual, substitution);
  if (fault)
    cx.error(
      place,
      'type-mismatch',
      `${cx.quote(place)} does not fit the generic type: ${fault}`,
      whereDeclared(formal),
    );
  substitution.setType(formal, fault ? ERROR_SUBTYPE : actual);
}

/** The type of a generic or a port in one instance. An anonymous one is that of the actual. */
export function typeOfFormal(
  cx: Analysis,
  formal: InterfaceObject,
  { operand, node }: Actual,
  substitution: Substitution,
): Type {
  const { type, declaration } = formal.subtype;
  if (type.formal === 'anonymous' && declaration?.kind === 'type' && declaration.start > formal.start && operand) {
    const value = cx.tentatively(() => finishAlone(cx, operand));
    const given =
      value.type === cx.std.universalInteger
        ? cx.std.integer
        : value.type === cx.std.universalReal
          ? cx.std.real
          : value.type;
    associateType(
      cx,
      declaration,
      given === value.type ? subtypeOf(value) : baseSubtype(given),
      node.actual,
      substitution,
    );
  }
  return substitution.apply(type);
}
