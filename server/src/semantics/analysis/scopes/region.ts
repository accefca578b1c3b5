import type { Location } from '../../../syntax';
import type { AttributeSpecification, EnumerationLiteral, NamedEntity, PslTerm, Subprogram, Type } from '../../model';
import type { Specifications } from '../instances/bindings';
import { differInVectors } from '../types/logic-vectors';

export type Overloadable = Subprogram | EnumerationLiteral;

/** Gives a type's implicit operations of one designator, making them when first asked. */
export type OperationSource = (key: string) => readonly Subprogram[];

const NONE: readonly NamedEntity[] = [];
/** More overloads than this are worth an index. */
const MANY = 64;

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
  if (left.length !== right.length || left.some((each, i) => each.subtype.type !== right[i].subtype.type)) return false;
  return a.kind !== 'subprogram' || b.kind !== 'subprogram' || !differInVectors(a, b);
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
  private readonly all: NamedEntity[] = [];
  private readonly byProfile = new Map<number, NamedEntity[]>();
  private listed: readonly NamedEntity[] | undefined;

  /** The same list until one is added. */
  get entities(): readonly NamedEntity[] {
    return (this.listed ??= this.all.slice());
  }

  /** Among them are all that have the entity's profile. */
  alike(entity: NamedEntity): readonly NamedEntity[] {
    return this.byProfile.get(profileHash(entity)) ?? NONE;
  }

  homographOf(entity: NamedEntity): NamedEntity | undefined {
    return this.alike(entity).find((other) => areHomographs(entity, other));
  }

  add(entity: NamedEntity): void {
    const hash = profileHash(entity);
    const similar = this.byProfile.get(hash);
    if (similar) similar.push(entity);
    else this.byProfile.set(hash, [entity]);
    this.all.push(entity);
    this.listed = undefined;
  }

  addUnlessHidden(entities: readonly NamedEntity[]): void {
    for (const entity of entities) if (!this.homographOf(entity)) this.add(entity);
  }
}

/** From the places where its types are declared. */
function profileHash(entity: NamedEntity): number {
  const target = denoted(entity) as Overloadable;
  let hash = resultType(target)?.declaration?.start ?? 0;
  if (target.kind !== 'subprogram') return hash;
  for (const { subtype } of target.parameters) {
    hash = (31 * hash + (subtype.type.declaration?.start ?? 1)) & 0xffffff;
  }
  return hash;
}

/** All the overloads of a designator in a region, with those of its first `sources` of implicit operations. */
interface Merged {
  readonly set: OverloadSet;
  sources: number;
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
  /** Of PSL, in source order. */
  readonly defaultClocks: { readonly place: Location; readonly clock: PslTerm }[] = [];
  /** Its configuration specifications, which wait for the statements that they name. */
  specifications: Specifications | undefined;
  /** The range records whose operations it has. */
  rangeRecords: Set<Type> | undefined;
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
  private merged: Map<string, Merged> | undefined;
  /** From the first `asItIs` on: by designator, what each change replaced, and the count of changes before it. */
  private replaced: Map<string, { readonly changes: number; readonly entities?: readonly NamedEntity[] }[]> | undefined;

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

  /** It declares nothing and uses nothing, as is so of most processes. */
  get isEmpty(): boolean {
    return this.changes === 0 && this.uses.length === 0 && !this.continues && !this.deferred;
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

  /** Gives a way to see it later as it is now, without what is declared or used from here on. */
  asItIs(): () => Region {
    const replaced = (this.replaced ??= new Map() as NonNullable<typeof this.replaced>);
    const { changes, opaque } = this;
    const [operations, attributes, uses] = [this.operations.length, this.attributes.length, this.uses.length];
    const own = (key: string): readonly NamedEntity[] | undefined => {
      const change = replaced.get(key)?.find((each) => each.changes >= changes);
      return change ? change.entities : this.own(key);
    };
    return () =>
      Object.assign(new Region(this.owner, this.continues), {
        ...{ own, changes, opaque, unresolved: this.unresolved },
        operations: this.operations.slice(0, operations),
        attributes: this.attributes.slice(0, attributes),
        uses: this.uses.slice(0, uses),
      });
  }

  /** `declare` is called when one of the designators is first asked for. */
  defer(keys: Iterable<string>, declare: Deferred['declare']): void {
    this.deferred = { keys: new Set(keys), declare };
  }

  /** The designators of a region that defers some, whether they are declared by now or not. */
  get outlinedKeys(): string[] | undefined {
    return this.deferred && [...this.declared.keys(), ...this.deferred.keys];
  }

  /** Declares all that was deferred. */
  complete(): void {
    this.deferred?.keys.forEach((key) => this.own(key));
  }

  add(entity: NamedEntity, key = entity.key): void {
    const others = this.own(key);
    const merged = this.merged?.get(key);
    this.set(key, others ? [...others, entity] : [entity]);
    if (!merged || !isOverloadable(entity) || merged.set.homographOf(entity)) return;
    merged.set.add(entity);
    this.merged?.set(key, merged);
  }

  set(key: string, entities: readonly NamedEntity[]): void {
    const { replaced, changes } = this;
    replaced?.set(key, [...(replaced.get(key) ?? []), { changes, entities: this.declared.get(key) }]);
    this.declared.set(key, entities);
    this.merged?.delete(key);
    this.changes++;
  }

  use(region: Region): void {
    if (!this.uses.includes(region)) this.uses.push(region);
  }

  addOperations(source: OperationSource): void {
    this.operations.push(source);
    this.changes++;
  }

  /** The declarations of a designator: either one that cannot be overloaded, or overloads. Never empty. */
  get(key: string): readonly NamedEntity[] | undefined {
    const own = this.own(key);
    if (own?.length === 1 && !isOverloadable(own[0])) return own;
    const continued = this.continues?.get(key);
    const explicit = own ?? continued;
    if ((!own || !continued) && (this.operations.length === 0 || !mayBeImplicit(key))) return explicit;
    if (explicit && !isOverloadable(explicit[0])) return explicit.length === 1 ? explicit : [explicit[0]];
    const { entities } = this.overloads(key);
    return entities.length > 0 ? entities : undefined;
  }

  /** What `get` gives, if that is overloads. */
  overloads(key: string): OverloadSet {
    let merged = this.merged?.get(key);
    if (!merged) {
      const set = new OverloadSet();
      set.addUnlessHidden([...(this.own(key) ?? NONE), ...(this.continues?.get(key) ?? NONE)].filter(isOverloadable));
      (this.merged ??= new Map()).set(key, (merged = { set, sources: 0 }));
    }
    if (merged.sources < this.operations.length && mayBeImplicit(key)) {
      for (; merged.sources < this.operations.length; merged.sources++)
        merged.set.addUnlessHidden(this.operations[merged.sources](key));
    }
    return merged.set;
  }

  /** The explicit declarations, in either part of the region, or at least those that may clash with an entity. */
  rivalsOf(entity: NamedEntity): readonly NamedEntity[] {
    const explicit = this.explicit(entity.key);
    const isLarge = explicit.length > MANY && isOverloadable(entity) && isOverloadable(explicit[0]);
    return isLarge
      ? this.overloads(entity.key)
          .alike(entity)
          .filter((other) => explicit.includes(other))
      : explicit;
  }

  /** The explicit declarations of a designator, in either part of the region. */
  explicit(key: string): readonly NamedEntity[] {
    const own = this.own(key) ?? NONE;
    const continued = this.continues?.explicit(key) ?? NONE;
    return continued === NONE ? own : own === NONE ? continued : own.concat(continued);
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
    // Deferred ones come as they were first asked for, which must not decide between two suggestions.
    const own = this.deferred
      ? [...this.names].sort(([, a], [, b]) => a[0].start - b[0].start).map(([key]) => key)
      : this.names.keys();
    return [...own, ...implicit, ...(this.continues?.keys() ?? [])].filter((key) => !key.startsWith('"'));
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
}

function mayBeImplicit(key: string): boolean {
  return key.startsWith('"') || IMPLICIT_NAMES.has(key);
}

export function openRegion(owner: NamedEntity | undefined): Region {
  const region = new Region(owner);
  if (owner) owner.region = region;
  return region;
}

/** Stands for a region that could not be found. */
export function opaqueRegion(): Region {
  return Object.assign(new Region(), { opaque: true });
}
