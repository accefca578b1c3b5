import type { NamedEntity } from '../../model';
import { denoted, isOverloadable, isPredefined, OverloadSet, type Region } from './region';

/** What use clauses make visible of one designator. */
interface Visible {
  /** Where no enclosing region declares it. */
  readonly alone: readonly NamedEntity[];
  /** Where one declares overloads of it, whose homographs are still to be left out. */
  readonly overloads: readonly NamedEntity[];
}

/** The regions that the use clauses around a place name. Most units use the same ones, and share their answers. */
export class UsedRegions {
  private static readonly none = new UsedRegions([]);
  private readonly longer = new WeakMap<Region, UsedRegions>();
  private readonly answers = new Map<string, Visible>();
  private changes = 0;

  private constructor(private readonly regions: readonly Region[]) {}

  static of(regions: readonly Region[]): UsedRegions {
    let used = UsedRegions.none;
    for (const region of new Set(regions)) {
      const next = used.longer.get(region) ?? new UsedRegions([...used.regions, region]);
      used.longer.set(region, next);
      used = next;
    }
    return used;
  }

  /** Each declaration of a designator, but only once if it also has aliases. */
  offers(key: string): NamedEntity[] {
    const offered = new Map<NamedEntity, NamedEntity>();
    for (const region of this.regions) {
      for (const entity of region.get(key) ?? []) {
        const target = entity.kind === 'object-alias' && entity.aliased.kind === 'object' && !entity.hasSubtype;
        const identity = target ? entity.aliased.object : denoted(entity);
        if (!offered.has(identity)) offered.set(identity, entity);
      }
    }
    return [...offered.values()];
  }

  visible(key: string): Visible {
    // A package can be used from within itself, while it still grows.
    const changes = this.regions.reduce((sum, region) => sum + region.changes, 0);
    if (changes !== this.changes) this.answers.clear();
    this.changes = changes;
    let answer = this.answers.get(key);
    if (!answer) {
      answer = sift(this.offers(key));
      // The misspelt names of an editing session are without number.
      if (answer.alone.length > 0) this.answers.set(key, answer);
    }
    return answer;
  }
}

function sift(offered: readonly NamedEntity[]): Visible {
  if (offered.length <= 1) return { alone: offered, overloads: offered.filter(isOverloadable) };
  const explicit = offered.filter((entity) => !isWeak(entity));
  const weak = offered.filter(isWeak);
  const set = new OverloadSet();
  // Explicit homographs from two packages both stay, which makes a call of them ambiguous.
  for (const entity of explicit) if (isOverloadable(entity)) set.add(entity);
  set.addUnlessHidden(weak.filter(isOverloadable));
  const strongest = explicit.length > 0 ? explicit : weak;
  return { alone: strongest.every(isOverloadable) ? set.entities : strongest, overloads: set.entities };
}

/** Implicit operations and the generics of a package instance give way to any other declaration that is used. */
function isWeak(entity: NamedEntity): boolean {
  if (isPredefined(denoted(entity))) return true;
  return entity.origin?.instance.generics.some((generic) => generic === entity) ?? false;
}
