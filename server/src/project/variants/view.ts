import { gaveWay, undecided } from '../../semantics';
import type { ast, Diagnostic, Location } from '../../syntax';
import { describeUnit, nameOf, type Catalogue } from '../catalogue';
import type { PlacedUnit, ProjectFile } from '../project-file';
import { choose, contenders, substituted, type Choice, type Preference } from './choice';
import { areCopies } from './copies';
import { highest, kinship } from './nearness';

/** The catalogue under one preference: which version each name means, and how sure that is. */
export class View {
  constructor(
    private readonly currentCatalogue: () => Catalogue,
    readonly preference: Preference = {},
  ) {}

  get catalogue(): Catalogue {
    return this.currentCatalogue();
  }

  under(preference: Preference): View {
    return new View(this.currentCatalogue, preference);
  }

  primary(library: string, key: string, viewer?: string, offset?: number): PlacedUnit | undefined {
    return this.catalogue.primary(library, key, viewer, offset, this.preference);
  }

  body(declaration: PlacedUnit): PlacedUnit | undefined {
    return this.nearest(this.secondaries(declaration, 'package-body'), declaration, this.preference.top);
  }

  /** Without a key: the default architecture. Of several of one name, a file that names it means its own. */
  architecture(entity: PlacedUnit, key?: string, namedIn?: string, top?: string): PlacedUnit | undefined {
    const all = this.secondaries(entity, 'architecture');
    const wanted = key ?? this.defaults(all, entity, top).usable.at(0)?.syntax.unit.name.key;
    const versions = all.filter(({ syntax }) => syntax.unit.name.key === wanted);
    return versions.find(({ file }) => file.path === namedIn) ?? this.nearest(versions, entity, top);
  }

  /** About a primary unit that is named at a place. */
  guessAt(chosen: PlacedUnit, place: Location): Diagnostic | undefined {
    const viewer = place.source.path;
    const others = this.catalogue.namesakes(chosen, viewer);
    return this.guessAmong(chosen, others, viewer, this.preference.top, place);
  }

  /** About an architecture or a body, among those of its name. */
  guessAboutSecondary(chosen: PlacedUnit, primary: PlacedUnit, top?: string): Diagnostic | undefined {
    const { kind, name } = chosen.syntax.unit;
    const others = this.secondaries(primary, kind).filter(({ syntax }) => syntax.unit.name.key === name.key);
    return this.guessAmong(chosen, others, primary.file.path, top, nameOf(chosen));
  }

  /** About an architecture that nothing names, among those of other names. */
  guessAboutDefault(chosen: PlacedUnit, entity: PlacedUnit, top?: string): Diagnostic | undefined {
    const { near, usable } = this.defaults(this.secondaries(entity, 'architecture'), entity, top);
    const [what, place] = [`the architecture of ${entity.syntax.unit.name.text}`, nameOf(chosen)];
    const distance = ({ file }: PlacedUnit): number => kinship(file.path, entity.file.path);
    // In one folder, or in a library that is listed, the last is what any tool would take.
    const rivals = usable.filter(
      (other) =>
        this.catalogue.input.loose.has(other.file.entry) &&
        other.syntax.unit.name.key !== chosen.syntax.unit.name.key &&
        distance(other) === distance(chosen) &&
        kinship(other.file.path, chosen.file.path) < chosen.file.path.split('/').length,
    );
    if (rivals.length > 0) return undecided(what, [chosen, ...rivals].map(nameOf), place);
    return usable.includes(near[0]) ? undefined : this.passedOver(what, chosen, near[0], place);
  }

  /** Last first, since a later unit replaces an earlier one. */
  secondaries(primary: PlacedUnit, kind: ast.LibraryUnit['kind']): PlacedUnit[] {
    const all = this.catalogue.secondaries(primary, this.preference);
    return all.filter(({ syntax }) => syntax.unit.kind === kind).reverse();
  }

  /** The architectures that may be the default. Those that lie with the top put the other boards' out of the running. */
  private defaults(
    all: readonly PlacedUnit[],
    entity: PlacedUnit,
    top?: string,
  ): Record<'near' | 'usable', readonly PlacedUnit[]> {
    const active = highest(all, ({ file }) => Number(file.active));
    if (this.catalogue.input.sequence.has(entity.file)) return { near: active, usable: active };
    const files = active.map(({ file }) => file);
    const own = contenders(files, entity.file.path, top);
    const topDecides = own.length < contenders(files, entity.file.path).length;
    const near = topDecides ? active.filter(({ file }) => own.includes(file)) : active;
    return { near, usable: highest(near, ({ file }) => Number(!this.catalogue.missingLibraryOf(file))) };
  }

  private nearest(units: readonly PlacedUnit[], primary: PlacedUnit, top?: string): PlacedUnit | undefined {
    if (units.length < 2) return units.at(0);
    const active = highest(units, ({ file }) => Number(file.active));
    const [nearest] = this.choice(active, primary.file.path, top).finalists;
    const path = substituted(this.preference, nearest.path, active[0].syntax.unit.name.key);
    return units.find(({ file }) => file.path === path);
  }

  private choice(units: readonly PlacedUnit[], viewer: string, top?: string): Choice {
    const lacking = (file: ProjectFile): boolean => units.some((unit) => unit.file === file && !!this.lackOf(unit));
    const files = units.map(({ file }) => file);
    return choose(files, (file) => !lacking(file), viewer, top);
  }

  private lackOf({ file, syntax: { unit } }: PlacedUnit): string | undefined {
    const isSecondary = unit.kind === 'architecture' || unit.kind === 'package-body';
    return isSecondary ? this.catalogue.missingLibraryOf(file) : this.catalogue.missingLibraryFor(file, unit.name.key);
  }

  /** A copy that would behave the same is no rival. */
  private guessAmong(
    chosen: PlacedUnit,
    versions: readonly PlacedUnit[],
    viewer: string,
    top: string | undefined,
    place: Location,
  ): Diagnostic | undefined {
    const others = versions.filter(({ file }) => file.active && file.path !== chosen.file.path);
    if (others.length === 0) return undefined;
    const choice = this.choice([chosen, ...others], viewer, top);
    const what = describeUnit(chosen);
    const rivals = others.filter(
      (other) => choice.finalists.includes(other.file) && !areCopies(this.catalogue, chosen, other),
    );
    if (rivals.length > 0) return undecided(what, [chosen, ...rivals].map(nameOf), place);
    const lacking = others.find(({ file }) => choice.gaveWay.includes(file));
    return lacking && this.passedOver(what, chosen, lacking, place);
  }

  private passedOver(what: string, chosen: PlacedUnit, lacking: PlacedUnit, place: Location): Diagnostic {
    return gaveWay(what, nameOf(chosen), nameOf(lacking), this.lackOf(lacking) ?? '', place);
  }
}
