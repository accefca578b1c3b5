import type { NamedEntity } from '../../model';
import { isOverloadable, type Region } from './region';
import { UsedRegions } from './used-regions';

interface CachedLookup {
  readonly own: readonly NamedEntity[] | undefined;
  readonly uses: number;
  readonly found: readonly NamedEntity[];
}

/** A region together with those around it. It decides what is directly visible. */
export class Scope {
  /** The innermost named construct. */
  readonly owner: NamedEntity | undefined;
  /** Of an architecture or a package body, which most look-ups go through. */
  private readonly isBody: boolean;
  private cache: Map<string, CachedLookup> | undefined;
  /** Of a body: every answer since the region last changed. */
  private settled: { readonly version: number; readonly answers: Map<string, readonly NamedEntity[]> } | undefined;
  private past: { readonly version: number; readonly scope: () => Scope } | undefined;
  private allUsed: { readonly own: number; readonly regions: UsedRegions } | undefined;

  constructor(
    readonly region: Region,
    readonly parent?: Scope,
  ) {
    this.owner = region.owner ?? parent?.owner;
    this.isBody = !!region.continues && (region.owner?.kind === 'architecture' || region.owner?.kind === 'package');
  }

  /** The regions from this one outwards. */
  chain(): Region[] {
    const chain = [this.region];
    for (let scope = this.parent; scope; scope = scope.parent) chain.push(scope.region);
    return chain;
  }

  /** Gives a way to see it later as it is now. The scopes from `closed` outwards change no more. */
  asItIs(closed: Scope): () => Scope {
    const { region, parent } = this;
    if (this === closed || !parent) return () => this;
    // Those around it cannot change while it is open.
    const version = region.changes + region.uses.length + region.attributes.length;
    if (this.past?.version !== version) {
      const [own, outer] = [region.asItIs(), parent.asItIs(closed)];
      let scope: Scope | undefined;
      this.past = { version, scope: () => (scope ??= new Scope(own(), outer())) };
    }
    return this.past.scope;
  }

  /** Whether a declaration of `key` that we cannot see may be visible here. */
  isOpaque(key: string): boolean {
    const hides = (region: Region): boolean => region.opaque || region.unresolved.includes(key);
    return this.chain().some((region) => hides(region) || region.uses.some(hides));
  }

  /** One declaration, or overloads, or else the several that use clauses bring in and that hide each other. */
  lookup(key: string): readonly NamedEntity[] {
    const { region, parent } = this;
    if (!this.isBody) return parent && region.isEmpty ? parent.lookup(key) : this.find(key);
    const version = region.changes + region.uses.length;
    if (this.settled?.version !== version) this.settled = { version, answers: new Map() };
    const { answers } = this.settled;
    let found = answers.get(key);
    if (!found) answers.set(key, (found = this.find(key)));
    return found;
  }

  private find(key: string): readonly NamedEntity[] {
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
    return this.used().offers(key);
  }

  /** Every designator that may be visible, but the operators. */
  keys(): Set<string> {
    return new Set(this.chain().flatMap((region) => [region, ...region.uses].flatMap((each) => each.keys())));
  }

  private search(key: string): readonly NamedEntity[] {
    let visible: readonly NamedEntity[] | undefined;
    const inner: Region[] = [];
    const adding = (outer: readonly NamedEntity[]): readonly NamedEntity[] => {
      if (!visible || outer.length === 0) return visible ?? outer;
      const hiding = inner.map((region) => region.overloads(key));
      return visible.concat(outer.filter((entity) => !hiding.some((set) => set.homographOf(entity))));
    };
    for (const region of this.chain()) {
      const declared = region.get(key);
      if (!declared) continue;
      if (!isOverloadable(declared[0])) return visible ?? declared;
      visible = adding(declared);
      inner.push(region);
    }
    const { alone, overloads } = this.used().visible(key);
    return visible ? adding(overloads) : alone;
  }

  private used(): UsedRegions {
    const { uses } = this.region;
    if (uses.length === 0 && this.parent) return this.parent.used();
    if (this.allUsed?.own !== uses.length) {
      this.allUsed = { own: uses.length, regions: UsedRegions.of(this.chain().flatMap((region) => region.uses)) };
    }
    return this.allUsed.regions;
  }
}
