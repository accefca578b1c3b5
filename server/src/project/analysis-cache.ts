import { environmentVariable } from '../host';
import {
  AMBIGUOUS_UNIT,
  analyse,
  undecided,
  type AnalysedUnit,
  type Architecture,
  type Design,
  type Entity,
  type Libraries,
  type LibraryUnit,
  type Package,
  type PackageBody,
  type PrimaryUnit,
} from '../semantics';
import type { ast, Diagnostic, Location, ParsedFile } from '../syntax';
import { nameOf, type Catalogue } from './catalogue';
import { adviceOn } from './outside/finders';
import type { PlacedUnit } from './project-file';
import { isWithin, syntaxDiagnostics } from './syntax-errors';
import { best, closeness } from './variants/nearness';
import { rivalsOf } from './variants/rival-units';

/** A unit could not be analysed, through a fault of ours (`internal-error`) or because it is past a `limit`. */
export class AnalysisFault extends Error {
  readonly diagnostic: Diagnostic;

  constructor({ file, syntax }: { file: { entry: Pick<Location, 'source'> }; syntax: ast.DesignUnit }, cause: unknown) {
    const { text, start, end } = syntax.unit.name;
    const tooDeep = cause instanceof RangeError && cause.message.includes('call stack');
    const reason =
      cause instanceof Error ? cause[environmentVariable('DVHDL_DEBUG') ? 'stack' : 'message'] : String(cause);
    super(
      tooDeep
        ? `${text} is nested too deeply to analyse`
        : `Delta VHDL failed to analyse ${text}, which is not your mistake: ${reason}`,
      { cause },
    );
    const location = { source: file.entry.source, start, end };
    this.diagnostic = {
      location,
      severity: 'error',
      rule: tooDeep ? 'limit' : 'internal-error',
      message: this.message,
    };
  }
}

/** The analysis of one unit in one library. */
interface Slot {
  placed: PlacedUnit;
  result?: AnalysedUnit | AnalysisFault;
  /** Each says whether one lookup of the analysis would still get the same answer. */
  lookups: (() => boolean)[];
  verifiedAt: number;
  underWay: boolean;
}

type Found<Unit extends LibraryUnit> = AnalysedUnit<Unit> | 'cycle' | undefined;

/**
 * Analyses units on demand and keeps the results. After a change nothing is thrown away: a result is checked when it
 * is next asked for, by repeating its lookups, and is analysed again only if one of them has a new answer.
 */
export class Analysis {
  private readonly slots = new WeakMap<ast.DesignUnit, Map<string, Slot>>();
  private readonly slotOfUnit = new WeakMap<LibraryUnit, Slot>();
  private revision = 0;

  constructor(
    private readonly catalogue: () => Catalogue,
    private readonly relaxed: boolean,
  ) {}

  noteChange(): void {
    this.revision++;
  }

  /** Throws an `AnalysisFault`. */
  of(placed: PlacedUnit): AnalysedUnit {
    const result = this.find(placed);
    if (typeof result !== 'object') throw new Error('a unit was asked for during its own analysis');
    return result;
  }

  /** Where a name has several units, it gives the one nearest to the file `viewer`. */
  design(viewer?: string): Design {
    const settled = <Unit extends LibraryUnit>(found: Found<Unit>): AnalysedUnit<Unit> | undefined =>
      found === 'cycle' ? undefined : found;
    return {
      primaryUnit: (library, key) => settled(this.find<PrimaryUnit>(this.catalogue().primary(library, key, viewer))),
      architecture: (entity, key, namedIn) => settled(this.find<Architecture>(this.architecture(entity, key, namedIn))),
      packageBody: (declaration) => settled(this.find<PackageBody>(this.packageBody(declaration))),
      verificationUnits: ({ entity, key }) => this.catalogue().verificationUnits(this.placeOf(entity), key).map(nameOf),
      analysisOf: (unit) => this.of(this.placeOf(unit)),
      standardOf: ({ path }) => this.catalogue().standardOf(path),
      guessesIn: (unit, isMeant) => this.guessesIn(unit, isMeant).map((guess) => ({ ...guess, severity: 'error' })),
    };
  }

  private guessesIn(analysed: AnalysedUnit, isMeant: boolean): Diagnostic[] {
    if (analysed.builtIn) return [];
    const placed = this.placeOf(analysed.unit);
    const guesses = analysed.diagnostics.filter(({ rule }) => rule === AMBIGUOUS_UNIT);
    if (guesses.length > 0) return guesses;
    const add = (chosen: PlacedUnit, rivals: readonly PlacedUnit[], place: Location): void => {
      if (rivals.length === 0) return;
      const { kind, name } = chosen.syntax.unit;
      guesses.push(undecided(`${kind.replace('-', ' ')} ${name.text}`, [chosen, ...rivals].map(nameOf), place));
    };
    for (const { unit, builtIn } of analysed.dependencies) {
      // What it does not name comes through a context, which answers for that itself.
      const rivals = builtIn ? [] : this.rivals(unit, placed.file.path);
      const mention = rivals.length > 0 && analysed.references.find(({ entity }) => entity === unit);
      if (mention) add(this.placeOf(unit), rivals, mention);
    }
    const { primary, syntax } = analysed;
    if (primary && !isMeant) {
      const versions = this.secondaries(primary.unit, syntax.unit.kind).filter(
        (other) => other.syntax.unit.name.key === syntax.unit.name.key,
      );
      add(placed, rivalsOf(this.catalogue(), placed, versions, primary.source.path), nameOf(placed));
    }
    return guesses;
  }

  private rivals(unit: LibraryUnit, viewer: string): PlacedUnit[] {
    const slot = this.slotOfUnit.get(unit);
    return slot ? rivalsOf(this.catalogue(), slot.placed, this.namesakes(unit, viewer), viewer) : [];
  }

  private placeOf(unit: LibraryUnit): PlacedUnit {
    const slot = this.slotOfUnit.get(unit);
    if (!slot) throw new Error(`a ${unit.kind} is not a library unit of this project`);
    return slot.placed;
  }

  private architecture(entity: Entity, key?: string, namedIn?: string): PlacedUnit | undefined {
    const all = this.secondaries(entity, 'architecture');
    const wanted = key ?? best(all, ({ file }) => Number(file.active))?.syntax.unit.name.key;
    const versions = all.filter(({ syntax }) => syntax.unit.name.key === wanted);
    return versions.find(({ file }) => file.path === namedIn) ?? this.nearest(versions, entity);
  }

  private namesakes(unit: LibraryUnit, viewer: string): PlacedUnit[] {
    const slot = this.slotOfUnit.get(unit);
    return slot ? this.catalogue().namesakes(slot.placed, viewer) : [];
  }

  private packageBody(declaration: Package): PlacedUnit | undefined {
    return this.nearest(this.secondaries(declaration, 'package-body'), declaration);
  }

  /** Last first, since a later unit replaces an earlier one. */
  private secondaries(primary: PrimaryUnit, kind: ast.LibraryUnit['kind']): PlacedUnit[] {
    const slot = this.slotOfUnit.get(primary);
    const all = slot ? this.catalogue().secondaries(slot.placed) : [];
    return all.filter(({ syntax }) => syntax.unit.kind === kind).reverse();
  }

  private nearest(units: readonly PlacedUnit[], primary: PrimaryUnit): PlacedUnit | undefined {
    return best(units, ({ file }) => (file.active ? closeness(file.path, primary.source.path) : -1));
  }

  private find<Unit extends LibraryUnit>(placed: PlacedUnit | undefined): Found<Unit> {
    if (!placed) return undefined;
    const slot = this.slot(placed);
    if (slot.underWay) return 'cycle';
    if (slot.verifiedAt !== this.revision) this.update(slot);
    if (slot.result instanceof AnalysisFault) throw slot.result;
    return slot.result as AnalysedUnit<Unit>;
  }

  private slot(placed: PlacedUnit): Slot {
    const byLibrary = this.slots.get(placed.syntax) ?? new Map<string, Slot>();
    const slot = byLibrary.get(placed.file.library) ?? { placed, lookups: [], verifiedAt: -1, underWay: false };
    this.slots.set(placed.syntax, byLibrary.set(placed.file.library, slot));
    slot.placed = placed;
    return slot;
  }

  private update(slot: Slot): void {
    const { file, syntax } = slot.placed;
    slot.underWay = true;
    try {
      if (!slot.result || slot.result instanceof AnalysisFault || !slot.lookups.every((holds) => holds())) {
        const { source, standard } = file.entry;
        const { library, builtIn } = file;
        const parsed = file.entry.holding(syntax);
        const syntaxErrors = parsed.diagnostics
          .filter((each) => each.rule === 'syntax' && isWithin(each, syntax))
          .map((each) => each.location);
        slot.lookups = [];
        slot.result = analyse(
          {
            syntax,
            source,
            library,
            standard,
            relaxed: this.relaxed,
            builtIn,
            syntaxErrors,
            outline: syntax === parsed.units[0] ? file.entry.outline : undefined,
          },
          this.libraries(slot),
        );
        this.slotOfUnit.set(slot.result.unit, slot);
        this.addSyntaxErrors(slot.result, parsed);
      }
    } catch (error) {
      slot.result = error instanceof AnalysisFault ? error : new AnalysisFault(slot.placed, error);
    } finally {
      slot.underWay = false;
      slot.verifiedAt = this.revision;
    }
  }

  /** Gives a unit its syntax errors too, so that whoever takes it from the design sees all that is wrong with it. */
  private addSyntaxErrors(unit: AnalysedUnit, parsed: ParsedFile): void {
    const own = syntaxDiagnostics(parsed, this.relaxed).filter((each) => isWithin(each, unit.syntax));
    if (own.length > 0) Object.assign(unit, { diagnostics: [...own, ...unit.diagnostics] });
  }

  private libraries(slot: Slot): Libraries {
    const { file, syntax } = slot.placed;
    const answers = new Map<string, unknown>();
    const recorded = <Answer>(key: string, ask: () => Answer): Answer => {
      // A viewpoint asks after the analysis has ended, and the result does not depend on that.
      if (!slot.underWay) return ask();
      if (answers.has(key)) return answers.get(key) as Answer;
      const answer = ask();
      answers.set(key, answer);
      slot.lookups.push(() => ask() === answer);
      return answer;
    };
    return {
      hasLibrary: (library) => recorded(`library ${library}`, () => this.catalogue().hasLibrary(library)),
      adviceOn,
      isForSynthesis: () => this.catalogue().input.isForSynthesis,
      absentSourceOf: (library, key) =>
        recorded(`absent ${library} ${key}`, () => this.catalogue().absentSourceOf(library, key)),
      primaryUnit: (library, key) =>
        recorded(`unit ${library} ${key}`, () =>
          this.find<PrimaryUnit>(this.catalogue().primary(library, key, file.path, syntax.start)),
        ),
      namesakes: (entity) => {
        const found: AnalysedUnit<Entity>[] = [];
        for (let rank = 0; ; rank++) {
          const next = recorded(`namesake ${entity.source.path} ${entity.start} ${rank}`, () =>
            this.find<Entity>(this.namesakes(entity, file.path).at(rank)),
          );
          if (!next) return found;
          if (next !== 'cycle') found.push(next);
        }
      },
      rivals: (entity) => {
        const ask = (): Location[] => this.rivals(entity, file.path).map(nameOf);
        recorded(`rivals ${entity.source.path} ${entity.start}`, () =>
          ask()
            .map(({ source }) => source.path)
            .join(),
        );
        return ask();
      },
      architecture: (entity, key) =>
        recorded(`architecture ${entity.source.path} ${entity.start} ${key}`, () =>
          this.find<Architecture>(this.architecture(entity, key, file.path)),
        ),
      packageBody: (declaration) => this.find<PackageBody>(this.packageBody(declaration)),
      unitNames: (library) =>
        recorded(`names ${library}`, () => this.catalogue().unitNames(library).join('\n'))
          .split('\n')
          .filter(Boolean),
    };
  }
}
