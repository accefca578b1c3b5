import type { Named, NamedEntity, Package, Subprogram, Subtype, Type, TypeDeclaration } from '../../model';
import { baseSubtype, isFormalType, isImplicitGeneric } from '../../static';
import { isPredefined, Region } from '../scopes/region';
import { componentSubtypes } from '../types/type-classes';
import { ERROR_SUBTYPE, type Draft } from '../types/type-facts';

/** Fields that never lead to anything that an instance has its own copy of. */
const SHARED_FIELDS = new Set(['source', 'extent', 'origin', 'positions']);
/** Fields that a copy goes without: it can get no body or full declaration, and its region is copied last. */
const DROPPED_FIELDS = new Set(['heading', 'indication', 'template', 'designators', 'region']);

type Lookups = Pick<Type, 'region' | 'operations'> & Pick<Package, 'counterpartOf'>;

/** Copies the declarations of something generic for one instance, with the actuals in place of the generics. */
export class Substitution {
  private readonly copies = new Map<object, object>();
  /** The generic types that have an actual. */
  private readonly mapped = new Set<Type>();
  /** Each formal package, with its actual. */
  private readonly packages = new Map<NamedEntity, Package>();

  /** Only what `template` declares is copied. The copies get an `origin` where the instance is a package. */
  constructor(
    private readonly template?: NamedEntity,
    private readonly instance?: Package,
  ) {
    if (!template || !instance) return;
    this.set(template, instance);
    instance.counterpartOf = (original) => this.apply(original);
  }

  set(original: object, replacement: object): void {
    this.copies.set(original, replacement);
  }

  setType(formal: TypeDeclaration, actual: Subtype): void {
    if (!isFormalType(formal.subtype.type) || formal.subtype.declaration !== formal) return;
    this.mapped.add(formal.subtype.type);
    this.set(formal.subtype, actual);
    this.set(formal.subtype.type, actual.type);
    const given = componentSubtypes(actual);
    componentSubtypes(formal.subtype).forEach(({ type }, i) => {
      if (type.formal === 'anonymous' && type.declaration) this.setType(type.declaration, given[i] ?? ERROR_SUBTYPE);
    });
  }

  /** What a formal package declares stands for what its actual declares. */
  setPackage(formal: Package, actual: Package): void {
    this.set(formal, actual);
    this.packages.set(formal, actual);
  }

  apply<T>(value: T): T {
    if (typeof value !== 'object' || value === null) return value;
    if (Array.isArray(value)) return value.map((item: unknown) => this.apply(item)) as T;
    return (this.copies.get(value) ?? this.replace(value)) as T;
  }

  /** Those of a package that is analysed on demand are copied when they are first read. */
  applyToDeclarations(original: Package, copy: Draft<Package>): void {
    if (!original.region?.outlinedKeys) return void (copy.declarations = this.apply(original.declarations));
    let declarations: Package['declarations'] | undefined;
    const get = (): Package['declarations'] => (declarations ??= this.apply(original.declarations));
    Object.defineProperty(copy, 'declarations', { get, enumerable: false });
  }

  /** A copy of the declarations of a region. */
  applyToRegion(original: Region, region: Region): Region {
    const { outlinedKeys } = original;
    if (outlinedKeys) region.defer(outlinedKeys, (key) => region.set(key, this.apply(original.own(key) ?? [])));
    else for (const [key, entities] of original.names) region.set(key, this.apply(entities));
    // Once a generic type has an actual, the operations of that one apply.
    const remains = (operation: Subprogram): boolean =>
      !(isImplicitGeneric(operation) || isPredefined(operation)) ||
      !this.mapped.has(operation.parameters[0].subtype.type);
    for (const source of original.operations) region.addOperations((key) => this.apply(source(key).filter(remains)));
    region.attributes.push(...this.apply(original.attributes));
    region.unresolved.push(...original.unresolved);
    region.opaque ||= original.opaque;
    return region;
  }

  private replace(value: object): object {
    const node = value as Partial<Named & Pick<Subtype, 'declaration' | 'type'>> & { kind?: string };
    const entity = node.extent ? (value as NamedEntity) : node.declaration;
    if (!entity) {
      // A universal type, or the error type.
      if (node.name !== undefined) return value;
      return !node.kind && node.type && value === baseSubtype(node.type)
        ? baseSubtype(this.apply(node.type))
        : this.copy(value);
    }
    for (let owner = entity.parent; owner; owner = owner.parent) {
      const actual = this.packages.get(owner);
      if (actual) return this.counterpart(value, entity, actual);
      if (owner === this.template) return this.copy(value);
    }
    return value;
  }

  /** What an actual package has for a declaration of a formal package, or for its type or subtype. */
  private counterpart(value: object, entity: NamedEntity, actual: Package): object {
    let original = entity.origin?.declaration;
    // The formal package may itself be a copy, made with an instance of a package around it.
    while (original?.origin && actual.counterpartOf?.(original) === original) original = original.origin.declaration;
    const inActual = original && actual.counterpartOf?.(original);
    if (!inActual) return this.copy(value);
    if (value === entity) return inActual;
    const { subtype } = inActual as TypeDeclaration;
    return 'kind' in value ? subtype.type : subtype;
  }

  private copy(value: object): object {
    const copy: Record<string, unknown> = { ...value };
    this.set(value, copy);
    for (const field in copy) {
      if (!SHARED_FIELDS.has(field)) copy[field] = DROPPED_FIELDS.has(field) ? undefined : this.apply(copy[field]);
    }
    if (this.instance && 'extent' in value) {
      const declaration = value as NamedEntity;
      const isImplicit = isPredefined(declaration) || (declaration.parent && isPredefined(declaration.parent));
      if (!isImplicit) copy.origin = { instance: this.instance, declaration };
    }
    if (copy.kind === 'package' && !('declarations' in copy))
      this.applyToDeclarations(value as Package, copy as unknown as Package);
    this.copyLookups(value, copy);
    return copy;
  }

  /** The fields that are not plain data, but answer questions: a copy gives copies of the original's answers. */
  private copyLookups({ region, operations, counterpartOf }: Lookups, copy: Lookups): void {
    // A protected type and its declaration share a region, and each is copied in the midst of the other.
    if (region) copy.region = this.applyToRegion(region, new Region(this.apply(region.owner)));
    if (operations) copy.operations = (key) => this.apply(operations(key));
    if (counterpartOf) copy.counterpartOf = (original) => this.apply(counterpartOf(original));
  }
}
