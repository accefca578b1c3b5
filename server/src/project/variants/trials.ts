// An error may be no more than a wrong guess among units of one name. So a unit with errors is analysed again with other
// versions of what it rests on, and is judged with those that fit it best:
//
//   plant/basic/plant.vhd    port map (go => go), which lacks an actual for the nearest pump
//   plant/deluxe/pump.vhd    port (go, boost : in bit)
//   common/pump.vhd          port (go : in bit), which fits
//
// Only the diagnostics are taken from a trial. The model keeps the nearest versions, and a simulation refuses it.
import { paths } from '../../host';
import { fitsAnother, type AnalysedUnit } from '../../semantics';
import type { Diagnostic, SourceFile } from '../../syntax';
import { AnalysisFault, type Analysis } from '../analysis-cache';
import { describeUnit, isPrimary, nameOf, type Catalogue } from '../catalogue';
import type { PlacedUnit, ProjectFile } from '../project-file';
import { contenders, substitution, type Preference } from './choice';
import { closeness, kinship } from './nearness';

/** These bound the cost of a true error, for which every trial is in vain. */
const MOST_FAILED_TRIALS = 24;
const MOST_VERSIONS = 8;

export interface Verdict {
  /** With the versions that fit best. */
  readonly diagnostics: readonly Diagnostic[];
  /** Stands for the errors that are spared. It is among the diagnostics, unless those versions are the unit's own nearest. */
  readonly guess: Diagnostic;
}

interface Trial {
  /** In place of `version`. */
  readonly other: ProjectFile;
  readonly version: PlacedUnit;
}

interface Remembered {
  readonly verdict: Verdict | undefined;
  readonly catalogue: Catalogue;
  /** The texts that the trials read. */
  readonly read: ReadonlyMap<ProjectFile, SourceFile>;
}

export class Trials {
  private readonly remembered = new WeakMap<AnalysedUnit, Remembered>();

  constructor(private readonly analysis: Analysis) {}

  /** Nothing, unless other versions spare the unit some of its errors. */
  verdictOn(unit: AnalysedUnit): Verdict | undefined {
    const { catalogue } = this.analysis.view;
    if (errorsOf(unit).length === 0) return undefined;
    const known = this.remembered.get(unit);
    if (known?.catalogue === catalogue && [...known.read].every(([{ entry }, source]) => entry.source === source))
      return known.verdict;
    const read = new Map<ProjectFile, SourceFile>();
    const verdict = this.search(unit, (file) => read.set(file, file.entry.source));
    this.remembered.set(unit, { verdict, catalogue, read });
    return verdict;
  }

  private search(unit: AnalysedUnit, noteRead: (file: ProjectFile) => void): Verdict | undefined {
    const placed = this.analysis.placeOf(unit.unit);
    const analysedWith = (preference: Preference): AnalysedUnit | undefined => {
      try {
        const result = this.analysis.trial(preference).of(placed);
        for (const used of this.placesUnder(result)) noteRead(used.file);
        return result;
      } catch (error) {
        if (error instanceof AnalysisFault) return undefined;
        throw error;
      }
    };
    if (this.placesUnder(unit).every((used) => this.otherFilesOf(used).length === 0)) return undefined;

    let substitutes = new Map<string, string>();
    const nearest = analysedWith({ top: placed.file.path }) ?? unit;
    // Trials without a top serve other units too.
    const top = nearest === unit ? undefined : placed.file.path;
    let [fittest, failures] = [nearest, 0];
    let guess: Diagnostic | undefined;
    for (const { version, other } of errorsOf(nearest).length > 0 ? this.trialsFor(nearest, noteRead) : []) {
      const next = new Map(substitutes).set(substitution(version.file.path, version.syntax.unit.name.key), other.path);
      const result = analysedWith({ top, substitutes: next });
      // A version with errors of its own may only have silenced the others.
      if (result && errorsOf(result).length < errorsOf(fittest).length && errorsUnder(result) <= errorsUnder(fittest)) {
        guess ??= guessFor(version, other, fittest, result);
        [fittest, substitutes] = [result, next];
      } else failures++;
      if (errorsOf(fittest).length === 0 || failures === MOST_FAILED_TRIALS) break;
    }
    if (errorsOf(fittest).length >= errorsOf(unit).length) return undefined;
    if (guess) return { diagnostics: [guess, ...fittest.diagnostics], guess };
    const own = new Set(this.placesUnder(nearest).map(({ file }) => file.path));
    for (const version of this.placesUnder(unit).filter(({ file }) => !own.has(file.path))) {
      const other = this.otherFilesOf(version).find(({ path }) => own.has(path));
      if (other) return { diagnostics: nearest.diagnostics, guess: guessFor(version, other, unit, nearest) };
    }
    return undefined;
  }

  /** The likeliest first: for the units that are named nearest to an error, and with the word that it is about. */
  private trialsFor(unit: AnalysedUnit, noteRead: (file: ProjectFile) => void): Trial[] {
    const viewer = unit.source.path;
    const [{ location }] = errorsOf(unit);
    const distances = new Map<string, number>();
    for (const { entity, start } of unit.references) {
      const { path } = entity.source;
      distances.set(path, Math.min(distances.get(path) ?? Infinity, Math.abs(start - location.start)));
    }
    const distance = ({ file }: PlacedUnit): number => distances.get(file.path) ?? unit.source.text.length;
    const word = location.source.slice(location).toLowerCase();
    const hasWord = ({ entry }: ProjectFile): number => Number(entry.source.text.toLowerCase().includes(word));
    return this.placesUnder(unit)
      .filter(({ file }) => file.path !== viewer)
      .sort((a, b) => distance(a) - distance(b))
      .flatMap((version) => {
        const others = plausible(version.file, this.otherFilesOf(version), viewer);
        others.forEach(noteRead);
        return others
          .map((other) => ({ version, other, hint: hasWord(other) - hasWord(version.file) }))
          .sort((a, b) => b.hint - a.hint || closeness(b.other.path, viewer) - closeness(a.other.path, viewer))
          .slice(0, MOST_VERSIONS);
      })
      .sort((a, b) => b.hint - a.hint);
  }

  /** The files that could stand for the file of a unit. The library of a loose file is a guess too; a script's order is none. */
  private otherFilesOf({ file: home, syntax }: PlacedUnit): ProjectFile[] {
    const { catalogue } = this.analysis.view;
    if (catalogue.input.sequence.has(home)) return [];
    const { unit } = syntax;
    const entity = home.entry.index.find(({ offset }) => offset === unit.name.start)?.entity;
    const files = isPrimary(syntax)
      ? catalogue.filesDeclaring(unit.name.key)
      : catalogue
          .filesCompleting(entity ?? '')
          .filter(({ entry }) => entry.index.some(({ kind, name }) => kind === unit.kind && name === unit.name.key));
    const isLoose = ({ entry }: ProjectFile): boolean => catalogue.input.loose.has(entry);
    return files.filter(
      (file) =>
        file.active && file.path !== home.path && (file.library === home.library || (isLoose(file) && isLoose(home))),
    );
  }

  private placesUnder(unit: AnalysedUnit): PlacedUnit[] {
    return unitsUnder(unit).map((used) => this.analysis.placeOf(used.unit));
  }
}

/** Whoever has a version in their own folder, or in one above it, does not mean one from elsewhere. */
function plausible(taken: ProjectFile, others: ProjectFile[], viewer: string): ProjectFile[] {
  const home = contenders([taken, ...others], viewer).find(({ path }) => paths.contains(paths.dirname(path), viewer));
  if (!home) return others;
  const folders = paths.dirname(home.path).split('/').length;
  return others.filter(({ path }) => kinship(path, viewer) >= folders);
}

/** The user's units that a unit rests on, however indirectly. */
function unitsUnder(unit: AnalysedUnit): AnalysedUnit[] {
  const units = new Set([unit]);
  for (const { primary, dependencies } of units) {
    for (const used of primary ? [primary, ...dependencies] : dependencies) if (!used.builtIn) units.add(used);
  }
  return [...units].slice(1);
}

/** Without those that no other version can mend. */
function errorsOf({ diagnostics }: AnalysedUnit): Diagnostic[] {
  return diagnostics.filter(({ severity, rule }) => severity === 'error' && rule !== 'syntax');
}

function errorsUnder(unit: AnalysedUnit): number {
  return unitsUnder(unit).flatMap(({ diagnostics }) => diagnostics.filter(({ severity }) => severity === 'error'))
    .length;
}

function guessFor(version: PlacedUnit, other: ProjectFile, before: AnalysedUnit, after: AnalysedUnit): Diagnostic {
  const kept = new Set(errorsOf(after).map(({ location }) => location.start));
  const errors = errorsOf(before);
  const spared = errors.find(({ location }) => !kept.has(location.start)) ?? errors[0];
  return fitsAnother(describeUnit(version), nameOf(version), other.entry.source, spared);
}
