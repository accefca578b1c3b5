import type {
  Expression,
  IndexedName,
  NamedEntity,
  ObjectClass,
  ObjectDeclaration,
  SelectedName,
  SignalAttribute,
  SliceName,
  Type,
} from '../model';

/** Whether a name denotes an element or a slice of its prefix. */
export function isPart(name: Expression): name is IndexedName | SliceName | SelectedName {
  const { kind } = name;
  return kind !== 'object' && (kind === 'indexed' || kind === 'slice' || kind === 'selected');
}

/** `'delayed`, `'stable`, `'quiet` or `'transaction`. */
export function isImplicitSignal(name: Expression): name is SignalAttribute & { attribute: ImplicitSignal } {
  return name.kind === 'signal-attribute' && IMPLICIT_SIGNALS.some((attribute) => attribute === name.attribute);
}

const IMPLICIT_SIGNALS = ['delayed', 'stable', 'quiet', 'transaction'] as const;
type ImplicitSignal = (typeof IMPLICIT_SIGNALS)[number];

/** What is left of a name without its indexes, slices and selected elements. It stops at a dereference. */
export function rootOf(name: Expression): Expression {
  while (isPart(name)) name = name.prefix;
  return name;
}

/** The object that a name denotes the whole or a part of, as it is named: this may be an alias. */
export function rootObject(name: Expression): ObjectDeclaration | undefined {
  const root = rootOf(name);
  return root.kind === 'object' ? root.object : undefined;
}

/** As `rootOf`, and through aliases. */
export function unaliasedRoot(name: Expression): Expression {
  let root = rootOf(name);
  while (root.kind === 'object' && root.object.kind === 'object-alias') root = rootOf(root.object.aliased);
  return root;
}

/** As `rootObject`, and through aliases. */
export function unaliasedObject(name: Expression): ObjectDeclaration | undefined {
  const root = unaliasedRoot(name);
  return root.kind === 'object' ? root.object : undefined;
}

export function classOfObject(object: ObjectDeclaration): ObjectClass {
  if (object.kind === 'interface' || object.kind === 'object-alias') return object.class;
  return object.kind === 'loop-parameter' ? 'constant' : object.kind;
}

/** The class of the object that an expression denotes; nothing for a mere value. */
export function classOf(name: Expression): ObjectClass | undefined {
  const root = rootOf(name);
  if (root.kind === 'object') return classOfObject(root.object);
  if (root.kind === 'external') return root.class;
  if (root.kind === 'dereference') return 'variable';
  return isImplicitSignal(root) ? 'signal' : undefined;
}

/** Whether something is declared in a subprogram or a sequential block, and so is elaborated anew each time. */
export function isInSubprogram(entity: NamedEntity): boolean {
  for (let owner = entity.parent; owner; owner = owner.parent) {
    if (owner.kind === 'subprogram' || (owner.kind === 'label' && owner.statement?.kind === 'sequential-block'))
      return true;
  }
  return false;
}

/** The names that an assignment's target is made of: itself, or the elements of an aggregate. */
export function targetNames(target: Expression): Expression[] {
  if (target.kind === 'record-aggregate') return target.values.flatMap(targetNames);
  return target.kind === 'array-aggregate' ? target.associations.flatMap(({ value }) => targetNames(value)) : [target];
}

/** What a generic constant of a package instance, or of a package with a generic map, is given. */
export function actualOfGeneric(object: ObjectDeclaration): Expression | undefined {
  if (object.kind !== 'interface' || object.list !== 'generic') return undefined;
  const owner = object.origin?.instance ?? object.parent;
  if (owner?.kind !== 'package' || !owner.genericMap) return undefined;
  const formal = object.origin?.declaration ?? object;
  const association = owner.genericMap.find((candidate) => candidate.formal === formal);
  if (association?.kind !== 'object-association') return object.value;
  return association.part ? undefined : (association.actual ?? object.value);
}

/** Whether a generic is the `"="` or `"/="` of a generic type, which nobody wrote. */
export function isImplicitGeneric(entity: NamedEntity): boolean {
  return entity.kind === 'subprogram' && entity.implementation.kind === 'formal' && !!entity.implementation.implicit;
}

/** Whether a type is a generic one, of any class. */
export function isFormalType(type: Type): boolean {
  return type.kind === 'formal' || type.formal !== undefined;
}

/** What a package instance has copied, through any number of instances; else the entity itself. */
export function originalOf<Entity extends NamedEntity>(entity: Entity): Entity {
  return entity.origin ? originalOf(entity.origin.declaration as Entity) : entity;
}
