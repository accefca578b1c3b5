import type { NamedEntity } from '../model';
import { denoted, isOverloadable, isPredefined, OverloadSet, type Region } from './region';

interface CachedLookup {
  readonly own: readonly NamedEntity[] | undefined;
  readonly uses: number;
  readonly found: readonly NamedEntity[];
}

/** A region together with those around it. It decides what is directly visible. */
export class Scope {
  /** The innermost named construct. */
  readonly owner: NamedEntity | undefined;
  private cache: Map<string, CachedLookup> | undefined;

  constructor(
    readonly region: Region,
    readonly parent?: Scope,
  ) {
    this.owner = region.owner ?? parent?.owner;
  }

  /** The regions from this one outwards. */
  chain(): Region[] {
    const chain = [this.region];
    for (let scope = this.parent; scope; scope = scope.parent) chain.push(scope.region);
    return chain;
  }

  /** Whether a declaration of `key` that we cannot see may be visible here. */
  isOpaque(key: string): boolean {
    const hides = (region: Region): boolean => region.opaque || region.unresolved.includes(key);
    return this.chain().some((region) => hides(region) || region.uses.some(hides));
  }

  /** One declaration, or overloads, or else the several that use clauses bring in and that hide each other. */
  lookup(key: string): readonly NamedEntity[] {
    const { region, parent } = this;
    const own = region.get(key);
    if (own && !isOverloadable(own[0])) return own;
    const uses = region.uses.length;
    if (!own && uses === 0 && parent) return parent.lookup(key);
    // The regions around this one cannot change while it is open, so only its own changes outdate an answer.
    const cached = (this.cache ??= new Map<string, CachedLookup>()).get(key);
    if (cached && cached.own === own && cached.uses === uses) return cached.found;
    const found = this.search(key);
    this.cache.set(key, { own, uses, found });
    return found;
  }

  /** What use clauses offer, whatever hides it. */
  potentiallyVisible(key: string): NamedEntity[] {
    const offered = new Map<NamedEntity, NamedEntity>();
    for (const region of this.chain()) {
      for (const used of region.uses) {
        for (const entity of used.get(key) ?? []) {
          const target = entity.kind === 'object-alias' && entity.aliased.kind === 'object' && !entity.hasSubtype;
          const identity = target ? entity.aliased.object : denoted(entity);
          if (!offered.has(identity)) offered.set(identity, entity);
        }
      }
    }
    return [...offered.values()];
  }

  /** Every designator that may be visible, but the operators. */
  keys(): Set<string> {
    return new Set(this.chain().flatMap((region) => [region, ...region.uses].flatMap((each) => each.keys())));
  }

  private search(key: string): readonly NamedEntity[] {
    const visible = new OverloadSet();
    for (const region of this.chain()) {
      const declared = region.get(key);
      if (!declared) continue;
      if (!isOverloadable(declared[0])) return visible.entities.length > 0 ? visible.entities : declared;
      visible.addUnlessHidden(declared);
    }
    const offered = this.potentiallyVisible(key);
    const explicit = offered.filter((entity) => !isWeak(entity));
    if (visible.entities.length === 0 && !explicit.every(isOverloadable)) return explicit;
    // Explicit homographs from two packages both stay, which makes a call of them ambiguous.
    const unhidden = explicit.filter((entity) => isOverloadable(entity) && !visible.homographOf(entity));
    for (const entity of unhidden) visible.add(entity);
    const weak = offered.filter(isWeak);
    if (visible.entities.length === 0 && !weak.every(isOverloadable)) return weak;
    visible.addUnlessHidden(weak.filter(isOverloadable));
    return visible.entities;
  }
}

/** Implicit operations and the generics of a package instance give way to any other declaration that is used. */
function isWeak(entity: NamedEntity): boolean {
  if (isPredefined(denoted(entity))) return true;
  return entity.origin?.instance.generics.some((generic) => generic === entity) ?? false;
}
