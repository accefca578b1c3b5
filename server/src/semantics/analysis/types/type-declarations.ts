import { decodeAbstractLiteral, type ast } from '../../../syntax';
import type {
  AccessType,
  Constraint,
  Declaration,
  EnumerationType,
  IncompleteType,
  NamedEntity,
  PhysicalUnit,
  ProtectedType,
  Range,
  RecordElement,
  Subtype,
  Type,
  TypeDeclaration,
} from '../../model';
import { isDiscrete } from '../../static';
import { listed } from '../../wording';
import type { Analysis } from '../context';
import { analyseDeclarations } from '../declarations/declarations';
import { declareGenerics } from '../declarations/interfaces';
import { resolveAlone, resolveOptional } from '../expressions/expressions';
import { associateOwnGenerics } from '../instances/maps';
import { whereDeclared } from '../messages/describe';
import { opaqueRegion, openRegion, Region } from '../scopes/region';
import { declareOperations } from './predefined-operations';
import { instantiateProtectedType } from './protected-instances';
import { rangeSubtype, resolveDiscreteRange, resolveRange, unknownRange } from './ranges';
import { resolveSubtype, resolveTypeMark } from './subtypes';
import { ERROR_SUBTYPE, ERROR_TYPE, typeName, type Draft } from './type-facts';

export function analyseTypeDeclaration(cx: Analysis, node: ast.TypeDeclaration): Declaration[] {
  const { name, definition } = node;
  if (definition?.kind === 'protected-body') return protectedBody(cx, node, definition);
  const declaration: Draft<TypeDeclaration> = { kind: 'type', ...cx.named(name, node), subtype: ERROR_SUBTYPE };
  const incomplete = cx.scope.region.names.get(name.key)?.find(isIncompleteType);
  if (definition?.kind === 'protected-definition') protectedType(cx, declaration, definition, incomplete);
  else {
    const define = (): Subtype => defineType(cx, declaration, definition);
    declaration.subtype = incomplete ? define() : cx.whileDeclaring([name], define);
    declareType(cx, declaration, definition && incomplete);
  }
  const { type } = declaration.subtype;
  if (type.kind === 'enumeration') for (const literal of type.literals) cx.declare(literal);
  if (type.kind !== 'incomplete' && type.kind !== 'error') {
    // The MINIMUM that a later standard gives the type would hide an older unit's own. A package's users may want it.
    const isOld = cx.isOlderThanPackages && cx.unit.syntax.unit.kind !== 'package';
    declareOperations(type, declaration, cx.scope.region, isOld ? cx.std.under(cx.standard) : cx.std);
  }
  // The literals of a definition that could not be read may be used later.
  if (definition?.kind === 'missing') cx.scope.region.opaque = true;
  if (definition && 'endClause' in definition) cx.referAtEnd(definition.endClause, declaration);
  return [declaration];
}

export function isIncompleteType(entity: NamedEntity): entity is TypeDeclaration {
  return entity.kind === 'type' && entity.subtype.type.kind === 'incomplete';
}

function declareType(cx: Analysis, declaration: TypeDeclaration, incomplete: TypeDeclaration | undefined): void {
  if (!incomplete) {
    cx.declare(declaration);
    return;
  }
  cx.scope.region.set(declaration.key, [declaration]);
  const { designators = [] } = incomplete.subtype.type as IncompleteType;
  for (const access of designators) access.designated = declaration.subtype;
  cx.references.redirect(incomplete, declaration);
  cx.refer(declaration, declaration, 'declaration');
}

/** Gives the first named subtype. */
function defineType(cx: Analysis, declaration: TypeDeclaration, definition: ast.TypeDefinition | undefined): Subtype {
  const { name } = declaration;
  const first = (type: Type, constraint?: Constraint): Subtype => ({ type, constraint, declaration });
  switch (definition?.kind) {
    case undefined:
      return first({ kind: 'incomplete', name, declaration });
    case 'enumeration-definition': {
      const type: Draft<EnumerationType> = { kind: 'enumeration', name, declaration, literals: [] };
      type.literals = definition.literals.map((literal, position) => {
        return { kind: 'enumeration-literal', ...cx.named(literal, literal), type, position };
      });
      return first(type);
    }
    case 'range-definition':
      return numericType(cx, declaration, definition.range);
    case 'physical-definition':
      return physicalType(cx, declaration, definition);
    case 'array-definition': {
      const items = definition.indexes.map((index) =>
        index.kind === 'unbounded-index' ? indexSubtype(cx, index.typeMark) : resolveDiscreteRange(cx, index),
      );
      const ranges = items.filter((item) => 'kind' in item);
      const indexes = items.map((item) => ('kind' in item ? rangeSubtype(item) : item));
      const element = resolveSubtype(cx, definition.element);
      const constraint: Constraint | undefined =
        ranges.length === items.length ? { kind: 'array', indexes: ranges } : undefined;
      return indexes.length > 0
        ? first({ kind: 'array', name, declaration, indexes, element }, constraint)
        : ERROR_SUBTYPE;
    }
    case 'record-definition': {
      const elements = recordElements(cx, declaration, definition);
      return definition.damaged ? ERROR_SUBTYPE : first({ kind: 'record', name, declaration, elements });
    }
    case 'access-definition': {
      const designated = resolveSubtype(cx, definition.designated, true);
      const type: AccessType = { kind: 'access', name, declaration, designated };
      if (designated.type.kind === 'incomplete') {
        designated.type.designators = [...(designated.type.designators ?? []), type];
      }
      return first(type);
    }
    case 'file-definition':
      return first({ kind: 'file', name, declaration, element: resolveTypeMark(cx, definition.typeMark) });
    case 'protected-instantiation':
      return instantiateProtectedType(cx, definition.uninstantiated, definition.genericMap, declaration);
    default:
      return ERROR_SUBTYPE;
  }
}

function indexSubtype(cx: Analysis, name: ast.Name): Subtype {
  const subtype = resolveTypeMark(cx, name);
  if (isDiscrete(subtype.type) || subtype.type.kind === 'error') return subtype;
  cx.error(name, 'type-mismatch', `an index must be of a discrete type, which ${typeName(subtype.type)} is not`);
  return ERROR_SUBTYPE;
}

/** The range of a type definition, whose bounds may be of any two integer types, or any two floating-point types. */
function definingRange(cx: Analysis, node: ast.RangeOrName): Range {
  const isAbstract = (type: Type): boolean => type.kind === 'integer' || type.kind === 'floating';
  let range: Range;
  let types: Type[];
  if (node.kind === 'range') {
    const [left, right] = [node.left, node.right].map((bound) => resolveAlone(cx, bound, isAbstract));
    range = {
      kind: 'explicit-range',
      ...cx.at(node),
      type: left.type,
      left,
      right,
      ascending: node.direction === 'to',
    };
    types = [left.type, right.type];
  } else {
    range = resolveRange(cx, node, ERROR_TYPE);
    types = [range.type];
  }
  if (types.every((type) => isAbstract(type) && type.kind === range.type.kind)) return range;
  if (types.every((type) => type.kind !== 'error')) {
    const names = [...new Set(types.map(typeName))];
    const message = `the bounds must both be integers or both be reals, but are of type ${listed(names)}`;
    cx.error(node, 'type-mismatch', message);
  }
  return unknownRange(cx, node);
}

function numericType(cx: Analysis, declaration: TypeDeclaration, node: ast.RangeOrName): Subtype {
  const range = definingRange(cx, node);
  const { kind } = range.type;
  if (kind !== 'integer' && kind !== 'floating') return ERROR_SUBTYPE;
  const type: Type = { kind, name: declaration.name, declaration, universal: false };
  return { type, constraint: { kind: 'range', range: { ...range, type } }, declaration };
}

function physicalType(cx: Analysis, declaration: TypeDeclaration, definition: ast.PhysicalDefinition): Subtype {
  const range = definingRange(cx, definition.range);
  if (range.type.kind === 'floating')
    cx.error(range, 'type-mismatch', 'the bounds of a physical type must be integers');
  const units: PhysicalUnit[] = [];
  const type: Type = { kind: 'physical', name: declaration.name, declaration, units };
  for (const unit of definition.units) {
    const literal = resolveOptional(cx, unit.value, type);
    if (unit.value?.kind === 'physical-literal' && decodeAbstractLiteral(unit.value.value.text).isReal) {
      cx.lenient('fractional-unit', unit.value, 'a unit must be a whole number of another unit');
    }
    const value = literal?.kind === 'literal' ? literal.value : 1;
    units.push(cx.declare<PhysicalUnit>({ kind: 'unit', ...cx.named(unit.name, unit), type, value }));
  }
  return { type, constraint: { kind: 'range', range: { ...range, type } }, declaration };
}

function recordElements(cx: Analysis, parent: TypeDeclaration, definition: ast.RecordDefinition): RecordElement[] {
  const elements = new Map<string, RecordElement>();
  for (const node of definition.elements) {
    const subtype = resolveSubtype(cx, node.subtype);
    for (const name of node.names) {
      const element: RecordElement = {
        kind: 'element',
        ...cx.named(name, node),
        parent,
        subtype,
        position: elements.size,
      };
      const clash = elements.get(name.key);
      cx.refer(name, element, 'declaration');
      if (!clash) elements.set(name.key, element);
      else if (name.key !== '') {
        cx.error(
          name,
          'duplicate-declaration',
          `${name.text} is already an element of this record`,
          whereDeclared(clash),
        );
      }
    }
  }
  return [...elements.values()];
}

function protectedType(
  cx: Analysis,
  declaration: Draft<TypeDeclaration>,
  definition: ast.ProtectedDefinition,
  incomplete: TypeDeclaration | undefined,
): void {
  const type: Draft<ProtectedType> = {
    kind: 'protected',
    name: declaration.name,
    declaration,
    generics: [],
    declarations: [],
  };
  declaration.subtype = { type, declaration };
  declareType(cx, declaration, incomplete);
  const region = openRegion(declaration);
  type.region = region;
  region.opaque = definition.damaged;
  const outer = cx.scope;
  cx.within(region, definition, () => {
    const { generics, genericMap } = definition;
    type.generics = declareGenerics(cx, generics, genericMap);
    if (genericMap) type.genericMap = associateOwnGenerics(cx, declaration, type.generics, genericMap, outer);
    type.declarations = analyseDeclarations(cx, definition.declarations);
  });
}

function protectedBody(cx: Analysis, node: ast.TypeDeclaration, definition: ast.ProtectedBody): Declaration[] {
  const { name } = node;
  const declaration = cx.scope.region.explicit(name.key).find((entity) => entity.kind === 'type');
  const type = declaration?.subtype.type;
  if (!declaration || type?.kind !== 'protected') {
    if (!cx.mayBeUnseen(name.key))
      cx.error(name, 'undeclared', `there is no protected type ${name.text} in this region`);
    cx.within(opaqueRegion(), definition, () => analyseDeclarations(cx, definition.declarations));
    return [];
  }
  cx.claimBody(declaration, name);
  cx.referAtEnd(definition.endClause, declaration);
  const region = new Region(declaration, type.region);
  const declarations = cx.within(region, definition, () => analyseDeclarations(cx, definition.declarations));
  return [{ kind: 'protected-body', ...cx.at(node), type, declarations }];
}
