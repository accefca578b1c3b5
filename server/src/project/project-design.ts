import {
  AMBIGUOUS_UNIT,
  bothVersions,
  type AnalysedUnit,
  type Architecture,
  type Design,
  type Entity,
  type LibraryUnit,
  type Package,
  type PackageBody,
  type PrimaryUnit,
} from '../semantics';
import type { Diagnostic, Location, SourceFile, Standard } from '../syntax';
import { settled, type Analysis } from './analysis-cache';
import { describeUnit, isPrimary, nameOf } from './catalogue';
import type { PlacedUnit } from './project-file';
import { areCopies } from './variants/copies';
import { kinship } from './variants/nearness';
import type { Trials } from './variants/trials';

/** The libraries as one elaboration sees them. Where a name has several units, it gives the one nearest to the file `top`. */
export class ProjectDesign implements Design {
  /** The architectures that were taken for want of a name. */
  private readonly defaults = new Set<LibraryUnit>();
  /** By library and name: the first version of each primary unit that has joined the design. */
  private readonly joined = new Map<string, PlacedUnit>();

  constructor(
    private readonly analysis: Analysis,
    private readonly trials: Trials,
    private readonly top?: string,
  ) {}

  get edition(): object {
    return this.analysis.edition;
  }

  primaryUnit(library: string, key: string): AnalysedUnit<PrimaryUnit> | undefined {
    return this.analysed(this.analysis.view.primary(library, key, this.top));
  }

  architecture(entity: Entity, key?: string, namedIn?: string): AnalysedUnit<Architecture> | undefined {
    const { analysis, top } = this;
    const found = this.analysed<Architecture>(analysis.view.architecture(analysis.placeOf(entity), key, namedIn, top));
    if (found && key === undefined) this.defaults.add(found.unit);
    return found;
  }

  packageBody(declaration: Package): AnalysedUnit<PackageBody> | undefined {
    return this.analysed(this.analysis.bodyOf(declaration));
  }

  verificationUnits({ entity, key }: Architecture): Location[] {
    return this.analysis.view.catalogue.verificationUnits(this.analysis.placeOf(entity), key).map(nameOf);
  }

  analysisOf(unit: LibraryUnit): AnalysedUnit {
    return this.analysis.of(this.analysis.placeOf(unit));
  }

  standardOf({ path }: SourceFile): Standard {
    return this.analysis.view.catalogue.standardOf(path);
  }

  admit(unit: AnalysedUnit, isMeant: boolean): Diagnostic[] {
    const errors = unit.diagnostics.filter(({ severity }) => severity === 'error');
    if (unit.builtIn) return errors;
    const verdict = this.trials.verdictOn(unit);
    const own = verdict?.diagnostics.filter(({ severity }) => severity === 'error') ?? errors;
    const guesses = verdict ? [verdict.guess] : this.guessesIn(unit, isMeant);
    const refusing = guesses.map((guess): Diagnostic =>
      guess.rule === AMBIGUOUS_UNIT ? { ...guess, severity: 'error' } : guess,
    );
    return [...own, ...refusing, ...this.join(this.analysis.placeOf(unit.unit))];
  }

  private guessesIn(analysed: AnalysedUnit, isMeant: boolean): Diagnostic[] {
    const own = analysed.diagnostics.filter(({ rule }) => rule === AMBIGUOUS_UNIT);
    if (own.length > 0) return own;
    const { analysis, top } = this;
    const { view } = analysis;
    const guesses = analysed.dependencies.map(({ unit, syntax, builtIn }) => {
      if (builtIn || view.catalogue.filesDeclaring(syntax.unit.name.key).length < 2) return undefined;
      // What it does not name comes through a context, which answers for that itself.
      const mention = analysed.references.find(({ entity }) => entity === unit);
      return mention && view.guessAt(analysis.placeOf(unit), mention);
    });
    if (analysed.primary && !isMeant) {
      const [placed, primary] = [analysed, analysed.primary].map(({ unit }) => analysis.placeOf(unit));
      const chooser = analysed.unit.kind === 'architecture' ? top : view.preference.top;
      guesses.push(view.guessAboutSecondary(placed, primary, chooser));
      if (this.defaults.has(analysed.unit)) guesses.push(view.guessAboutDefault(placed, primary, top));
    }
    return guesses.filter((guess) => guess !== undefined);
  }

  /**
   * No library can hold two units of one name. Two cores may each bring their own, from libraries that nothing names.
   * But a top's own version of a package may be meant to replace the other, and then the wrong one would be simulated.
   */
  private join(placed: PlacedUnit): Diagnostic[] {
    if (!isPrimary(placed.syntax)) return [];
    const { kind, name } = placed.syntax.unit;
    const id = `${placed.file.library}.${name.key}`;
    const first = this.joined.get(id) ?? placed;
    this.joined.set(id, first);
    if (first.file.path === placed.file.path || areCopies(this.analysis.view.catalogue, first, placed)) return [];
    const [one, other] = [first, placed].map(({ file }) => kinship(file.path, this.top ?? ''));
    const severity = kind === 'package' && one !== other ? 'error' : 'warning';
    return [{ ...bothVersions(describeUnit(placed), nameOf(first), nameOf(placed)), severity }];
  }

  private analysed<Unit extends LibraryUnit>(placed: PlacedUnit | undefined): AnalysedUnit<Unit> | undefined {
    return settled(this.analysis.find<Unit>(placed));
  }
}
