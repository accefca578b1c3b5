import type { AttributeSpecification, EnumerationLiteral, NamedEntity, Subprogram, Type } from '../model';

export type Overloadable = Subprogram | EnumerationLiteral;

/** Gives a type's implicit operations of one designator, making them when first asked. */
export type OperationSource = (key: string) => readonly Subprogram[];

const NONE: readonly NamedEntity[] = [];

/** The implicit operations that are not operators. */
export const IMPLICIT_NAMES = new Set(
  `minimum maximum to_string to_ostring to_hstring rising_edge falling_edge deallocate file_open file_close read write
  flush endfile file_rewind file_seek file_truncate file_state file_mode file_position file_size file_canseek`.split(
    /\s+/,
  ),
);

/** What a declaration stands for, through an alias. */
export function denoted(entity: NamedEntity): NamedEntity {
  return entity.kind === 'alias' ? entity.aliased : entity;
}

export function isOverloadable(entity: NamedEntity): boolean {
  const { kind } = denoted(entity);
  return kind === 'subprogram' || kind === 'enumeration-literal';
}

export function isPredefined(entity: NamedEntity): boolean {
  return entity.kind === 'subprogram' && entity.implementation.kind === 'predefined';
}

export function resultType(entity: Overloadable): Type | undefined {
  return entity.kind === 'subprogram' ? entity.result?.type : entity.type;
}

export function parameterTypes(entity: Overloadable): Type[] {
  return entity.kind === 'subprogram' ? entity.parameters.map((parameter) => parameter.subtype.type) : [];
}

export function sameProfile(a: Overloadable, b: Overloadable): boolean {
  if (resultType(a) !== resultType(b)) return false;
  const left = a.kind === 'subprogram' ? a.parameters : [];
  const right = b.kind === 'subprogram' ? b.parameters : [];
  return left.length === right.length && left.every((each, i) => each.subtype.type === right[i].subtype.type);
}

/** Whether two declarations of one designator clash. */
export function areHomographs(a: NamedEntity, b: NamedEntity): boolean {
  if (!isOverloadable(a) || !isOverloadable(b)) return true;
  const first = denoted(a) as Overloadable;
  const second = denoted(b) as Overloadable;
  // Profiles that hold an unknown type cannot be told to be the same.
  return (
    sameProfile(first, second) &&
    (first === second || ![resultType(first), ...parameterTypes(first)].some((type) => type?.kind === 'error'))
  );
}

/** Overloadable declarations of one designator, indexed so that a homograph is found at once. */
export class OverloadSet {
  readonly entities: NamedEntity[] = [];
  private readonly byFirstType = new Map<Type | undefined, NamedEntity[]>();

  homographOf(entity: NamedEntity): NamedEntity | undefined {
    return this.byFirstType.get(firstType(entity))?.find((other) => areHomographs(entity, other));
  }

  add(entity: NamedEntity): void {
    const type = firstType(entity);
    const similar = this.byFirstType.get(type);
    if (similar) similar.push(entity);
    else this.byFirstType.set(type, [entity]);
    this.entities.push(entity);
  }

  addUnlessHidden(entities: readonly NamedEntity[]): void {
    for (const entity of entities) if (!this.homographOf(entity)) this.add(entity);
  }
}

function firstType(entity: NamedEntity): Type | undefined {
  const target = denoted(entity) as Overloadable;
  return target.kind === 'subprogram' && target.parameters.length > 0
    ? target.parameters[0].subtype.type
    : resultType(target);
}

interface Deferred {
  readonly keys: Set<string>;
  readonly declare: (key: string) => void;
}

/** What one declarative region declares, and what its use clauses name. */
export class Region {
  /** The explicit declarations. The lists are replaced rather than changed, so that identity tells a change. */
  private readonly declared = new Map<string, readonly NamedEntity[]>();
  readonly operations: OperationSource[] = [];
  readonly attributes: AttributeSpecification[] = [];
  /** The signals that have a disconnection specification. */
  readonly disconnected: NamedEntity[] = [];
  readonly uses: Region[] = [];
  /** The libraries of `use library.all`. */
  readonly usedLibraries: string[] = [];
  /** It may declare more than we know: it stands for a missing package, or a syntax error spoiled it. */
  opaque = false;
  /** The designators of declarations that could not be resolved, and that may overload others. */
  readonly unresolved: string[] = [];
  /** Grows whenever its declarations change. */
  changes = 0;
  /** An index of the first `count` of its attribute specifications. A netlist may have one for each cell. */
  private decorations: { count: number; readonly byEntity: Map<NamedEntity, AttributeSpecification[]> } | undefined;
  private deferred: Deferred | undefined;
  private merged: Map<string, readonly NamedEntity[]> | undefined;

  /** A body `continues` the region of its declaration. */
  constructor(
    readonly owner?: NamedEntity,
    readonly continues?: Region,
  ) {
    if (!continues) return;
    this.uses.push(...continues.uses);
    this.usedLibraries.push(...continues.usedLibraries);
    this.unresolved.push(...continues.unresolved);
    this.opaque = continues.opaque;
  }

  get names(): ReadonlyMap<string, readonly NamedEntity[]> {
    this.complete();
    return this.declared;
  }

  /** The explicit declarations of a designator, in this part of the region. */
  own(key: string): readonly NamedEntity[] | undefined {
    if (this.deferred?.keys.has(key)) this.declareNow(key, this.deferred);
    return this.declared.get(key);
  }

  /** `declare` is called when one of the designators is first asked for. */
  defer(keys: Iterable<string>, declare: Deferred['declare']): void {
    this.deferred = { keys: new Set(keys), declare };
  }

  /** Declares all that was deferred. */
  complete(): void {
    this.deferred?.keys.forEach((key) => this.own(key));
  }

  add(entity: NamedEntity, key = entity.key): void {
    const others = this.own(key);
    this.set(key, others ? [...others, entity] : [entity]);
  }

  set(key: string, entities: readonly NamedEntity[]): void {
    this.declared.set(key, entities);
    this.merged?.delete(key);
    this.changes++;
  }

  use(region: Region): void {
    if (!this.uses.includes(region)) this.uses.push(region);
  }

  addOperations(source: OperationSource): void {
    this.operations.push(source);
    this.merged = undefined;
    this.changes++;
  }

  /** The declarations of a designator: either one that cannot be overloaded, or overloads. Never empty. */
  get(key: string): readonly NamedEntity[] | undefined {
    const own = this.own(key);
    const mayBeImplicit = this.operations.length > 0 && (key[0] === '"' || IMPLICIT_NAMES.has(key));
    if (!mayBeImplicit) {
      const continued = this.continues?.get(key);
      if (!own || !continued) return own ?? continued;
    }
    this.merged ??= new Map();
    let merged = this.merged.get(key);
    if (!merged) this.merged.set(key, (merged = this.merge(key, own ?? NONE, mayBeImplicit)));
    return merged.length > 0 ? merged : undefined;
  }

  /** The explicit declarations of a designator, in either part of the region. */
  explicit(key: string): readonly NamedEntity[] {
    const own = this.own(key) ?? NONE;
    const continued = this.continues?.explicit(key) ?? NONE;
    return continued === NONE ? own : [...own, ...continued];
  }

  /** The attribute specifications that name an entity, in either part of the region. */
  attributesOf(entity: NamedEntity): readonly AttributeSpecification[] {
    const index = (this.decorations ??= { count: 0, byEntity: new Map<NamedEntity, AttributeSpecification[]>() });
    for (const added of this.attributes.slice(index.count)) {
      for (const each of added.entities) index.byEntity.set(each, [...(index.byEntity.get(each) ?? []), added]);
    }
    index.count = this.attributes.length;
    return [...(index.byEntity.get(entity) ?? []), ...(this.continues?.attributesOf(entity) ?? [])];
  }

  /** Every designator but the operators. */
  keys(): string[] {
    const implicit = this.operations.length > 0 ? [...IMPLICIT_NAMES].filter((key) => this.get(key)) : [];
    return [...this.names.keys(), ...implicit, ...(this.continues?.keys() ?? [])].filter((key) => !key.startsWith('"'));
  }

  private declareNow(key: string, { keys, declare }: Deferred): void {
    const { changes } = this;
    keys.delete(key);
    try {
      declare(key);
    } catch (error) {
      // The unit that asked may have used up the stack, and others will ask again.
      this.declared.delete(key);
      keys.add(key);
      throw error;
    }
    // Nobody has seen the designator undeclared, so no answer is out of date.
    this.changes = changes;
  }

  private merge(key: string, own: readonly NamedEntity[], mayBeImplicit: boolean): readonly NamedEntity[] {
    const explicit = [...own, ...(this.continues?.get(key) ?? [])];
    if (explicit.length > 0 && !isOverloadable(explicit[0])) return [explicit[0]];
    const set = new OverloadSet();
    set.addUnlessHidden(explicit.filter(isOverloadable));
    if (mayBeImplicit) for (const source of this.operations) set.addUnlessHidden(source(key));
    return set.entities;
  }
}

/** The region of each construct that has one: units, packages, components, labels, protected types, block bodies. */
export const regions = new WeakMap<object, Region>();

export function openRegion(owner: NamedEntity | undefined): Region {
  const region = new Region(owner);
  if (owner) regions.set(owner, region);
  return region;
}

/** Stands for a region that could not be found. */
export function opaqueRegion(): Region {
  return Object.assign(new Region(), { opaque: true });
}
