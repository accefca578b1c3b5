import type { ArrayType, ErrorType, NamedEntity, RecordElement, Subtype, Type } from '../../model';
import { isBuiltInType } from '../../static';

/** A model node while it is being built. */
export type Draft<T> = { -readonly [K in keyof T]: T[K] };

export const ERROR_TYPE: ErrorType = { kind: 'error', name: 'an unknown type' };
export const ERROR_SUBTYPE: Subtype = { type: ERROR_TYPE };

export function isUniversal(type: Type): boolean {
  return (type.kind === 'integer' || type.kind === 'floating') && type.universal;
}

export function isNumeric(type: Type): boolean {
  return type.kind === 'integer' || type.kind === 'floating' || type.kind === 'physical';
}

export function isComposite(type: Type): boolean {
  return type.kind === 'array' || type.kind === 'record';
}

export function isVector(type: Type): type is ArrayType {
  return type.kind === 'array' && type.indexes.length === 1;
}

export function isCharacterType(type: Type): boolean {
  return type.kind === 'enumeration' && characterPositions(type).length > 0;
}

/** Whether a string literal can be of this type. */
export function isStringType(type: Type): boolean {
  return isVector(type) && (type.element.type.kind === 'error' || isCharacterType(type.element.type));
}

const positionTables = new WeakMap<Type, (number | undefined)[]>();

/** The position of each character literal of a type, by character code. */
export function characterPositions(type: Type): readonly (number | undefined)[] {
  let table = positionTables.get(type);
  if (!table) {
    positionTables.set(type, (table = []));
    for (const { key, position } of type.kind === 'enumeration' ? type.literals : []) {
      if (key.startsWith("'")) table[key.charCodeAt(1)] = position;
    }
  }
  return table;
}

/** The type that a prefix of this type stands for, since an access value is dereferenced implicitly. */
export function designatedType(type: Type): Type {
  return type.kind === 'access' ? type.designated.type : type;
}

export function elementNamed(type: Type, key: string): RecordElement | undefined {
  return type.kind === 'record' ? type.elements.find((element) => element.key === key) : undefined;
}

/** The name that the user knows a subtype by. */
export function subtypeName(subtype: Subtype): string {
  return subtype.declaration?.name ?? (subtype.parent ? subtypeName(subtype.parent) : typeName(subtype.type));
}

/** Nobody writes the names of the universal types, or those of the base types of IEEE's numbers. */
export function typeName(type: Type): string {
  if (isUniversal(type)) return type.kind === 'integer' ? 'integer' : 'real';
  return isBuiltInType(type, type.name) ? type.name.replace(/^unresolved_/, '') : type.name;
}

/** The literals or the units that are declared with a type. */
export function literalsOf(type: Type): readonly NamedEntity[] {
  return type.kind === 'enumeration' ? type.literals : type.kind === 'physical' ? type.units : [];
}
