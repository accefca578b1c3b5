import { environmentVariable } from '../host';
import {
  analyse,
  type AnalysedUnit,
  type Architecture,
  type Entity,
  type Libraries,
  type LibraryUnit,
  type Package,
  type PackageBody,
  type PrimaryUnit,
} from '../semantics';
import { IGNORED_TEXT, type ast, type Diagnostic, type Location, type ParsedFile } from '../syntax';
import { adviceOn } from './outside/finders';
import type { PlacedUnit } from './project-file';
import { isWithin, syntaxDiagnostics } from './syntax-errors';
import type { Preference } from './variants/choice';
import type { View } from './variants/view';

const MOST_TRIALS_KEPT = 32;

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
  /** Each says whether one lookup of the analysis would get the same answer now, or in another view. */
  lookups: ((analysis: Analysis) => boolean)[];
  verifiedAt: number;
  underWay: boolean;
}

/** What holds until the next change. */
interface Edition {
  readonly revision: number;
  /** A simulation asks for one at each call that it follows. */
  readonly bodies: WeakMap<Package, PlacedUnit | undefined>;
}

export type Found<Unit extends LibraryUnit> = AnalysedUnit<Unit> | 'cycle' | undefined;

export function settled<Unit extends LibraryUnit>(found: Found<Unit>): AnalysedUnit<Unit> | undefined {
  return found === 'cycle' ? undefined : found;
}

/**
 * Analyses units on demand and keeps the results. After a change nothing is thrown away: a result is checked when it
 * is next asked for, by repeating its lookups, and is analysed again only if one of them has a new answer.
 */
export class Analysis {
  private readonly slots = new WeakMap<ast.DesignUnit, Map<string, Slot>>();
  /** A fork has these in common with its base. */
  private readonly family: { readonly slotOfUnit: WeakMap<LibraryUnit, Slot>; revision: number };
  private lastEdition?: Edition;
  private readonly trials = new Map<string, Analysis>();

  /** From its `base` it takes each unit that it `shares`, if the lookups of that have the same answers here. */
  constructor(
    readonly view: View,
    readonly relaxed: boolean,
    private readonly base?: { readonly analysis: Analysis; readonly shares: (placed: PlacedUnit) => boolean },
  ) {
    this.family = base?.analysis.family ?? { slotOfUnit: new WeakMap(), revision: 0 };
  }

  get edition(): Edition {
    const { revision } = this.family;
    if (this.lastEdition?.revision !== revision) this.lastEdition = { revision, bodies: new WeakMap() };
    return this.lastEdition;
  }

  noteChange(): void {
    this.family.revision++;
  }

  /** A fork that is good for its diagnostics only: what a shared unit looks up after its analysis is of the base. */
  trial(preference: Preference): Analysis {
    const id = JSON.stringify([preference.top, ...(preference.substitutes ?? [])]);
    const fork = this.trials.get(id) ?? this.fork(preference, () => true);
    this.trials.delete(id);
    this.trials.set(id, fork);
    if (this.trials.size > MOST_TRIALS_KEPT) this.trials.delete([...this.trials.keys()][0]);
    return fork;
  }

  /** A fork that can be simulated. */
  under(top: string): Analysis {
    return this.fork({ top }, ({ file }) => file.builtIn);
  }

  private fork(preference: Preference, shares: (placed: PlacedUnit) => boolean): Analysis {
    return new Analysis(this.view.under(preference), this.relaxed, { analysis: this, shares });
  }

  /** Throws an `AnalysisFault`. */
  of(placed: PlacedUnit): AnalysedUnit {
    const result = this.find(placed);
    if (typeof result !== 'object') throw new Error('a unit was asked for during its own analysis');
    return result;
  }

  placeOf(unit: LibraryUnit): PlacedUnit {
    const slot = this.family.slotOfUnit.get(unit);
    if (!slot) throw new Error(`a ${unit.kind} is not a library unit of this project`);
    return slot.placed;
  }

  /** Nothing for a package within another unit. */
  bodyOf(declaration: Package): PlacedUnit | undefined {
    const { bodies } = this.edition;
    if (bodies.has(declaration)) return bodies.get(declaration);
    return this.about(declaration, (placed) => bodies.set(declaration, this.view.body(placed)).get(declaration));
  }

  /** A unit has no place while its own analysis is under way. */
  private about<Answer>(unit: LibraryUnit, ask: (placed: PlacedUnit) => Answer): Answer | undefined {
    const slot = this.family.slotOfUnit.get(unit);
    return slot && ask(slot.placed);
  }

  find<Unit extends LibraryUnit>(placed: PlacedUnit | undefined): Found<Unit> {
    if (!placed) return undefined;
    const slot = this.slot(placed);
    if (slot.underWay) return 'cycle';
    if (slot.verifiedAt !== this.family.revision) this.update(slot);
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
      if (!this.holds(slot) && !this.takeFromBase(slot)) {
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
        this.family.slotOfUnit.set(slot.result.unit, slot);
        this.addSyntaxErrors(slot.result, parsed);
      }
    } catch (error) {
      slot.result = error instanceof AnalysisFault ? error : new AnalysisFault(slot.placed, error);
    } finally {
      slot.underWay = false;
      slot.verifiedAt = this.family.revision;
    }
  }

  private holds({ result, lookups }: Slot): boolean {
    return !!result && !(result instanceof AnalysisFault) && lookups.every((holds) => holds(this));
  }

  private takeFromBase(slot: Slot): boolean {
    const { base } = this;
    if (!base?.shares(slot.placed) || base.analysis.find(slot.placed) === 'cycle') return false;
    const theirs = base.analysis.slot(slot.placed);
    if (!this.holds(theirs)) return false;
    [slot.result, slot.lookups] = [theirs.result, theirs.lookups];
    return true;
  }

  /** Gives a unit its syntax errors too, so that whoever takes it from the design sees all that is wrong with it. */
  private addSyntaxErrors(unit: AnalysedUnit, parsed: ParsedFile): void {
    // Text that is left out may hold a context clause, or a later architecture.
    const own = syntaxDiagnostics(parsed, this.relaxed).filter(
      (each) => each.rule === IGNORED_TEXT || isWithin(each, unit.syntax),
    );
    if (own.length > 0) Object.assign(unit, { diagnostics: [...own, ...unit.diagnostics] });
  }

  private libraries(slot: Slot): Libraries {
    const { file, syntax } = slot.placed;
    const answers = new Map<string, unknown>();
    const recorded = <Answer>(key: string, ask: (analysis: Analysis) => Answer): Answer => {
      // A viewpoint asks after the analysis has ended, and the result does not depend on that.
      if (!slot.underWay) return ask(this);
      if (answers.has(key)) return answers.get(key) as Answer;
      const answer = ask(this);
      answers.set(key, answer);
      slot.lookups.push((analysis) => ask(analysis) === answer);
      return answer;
    };
    return {
      hasLibrary: (library) => recorded(`library ${library}`, ({ view }) => view.catalogue.hasLibrary(library)),
      adviceOn,
      isForSynthesis: () => recorded('synthesis', ({ view }) => view.catalogue.input.isForSynthesis),
      defersBodies: () => recorded('lazy', ({ view }) => view.catalogue.input.defersBodiesOf(slot.placed.file)),
      absentSourceOf: (library, key) =>
        recorded(`absent ${library} ${key}`, ({ view }) => view.catalogue.absentSourceOf(library, key)),
      primaryUnit: (library, key) =>
        recorded(`unit ${library} ${key}`, (analysis) =>
          analysis.find<PrimaryUnit>(analysis.view.primary(library, key, file.path, syntax.start)),
        ),
      namesakes: (entity) => {
        const found: AnalysedUnit<Entity>[] = [];
        for (let rank = 0; ; rank++) {
          const next = recorded(`namesake ${entity.source.path} ${entity.start} ${rank}`, (analysis) =>
            analysis.find<Entity>(
              this.about(entity, (placed) => this.view.catalogue.namesakes(placed, file.path).at(rank)),
            ),
          );
          if (!next) return found;
          if (next !== 'cycle') found.push(next);
        }
      },
      guessAt: (entity, place) => {
        const ask = ({ view }: Analysis): Diagnostic | undefined =>
          this.about(entity, (placed) => view.guessAt(placed, place));
        recorded(`guess ${entity.source.path} ${entity.start}`, (analysis) => ask(analysis)?.message);
        return ask(this);
      },
      architecture: (entity, key) =>
        recorded(`architecture ${entity.source.path} ${entity.start} ${key}`, (analysis) =>
          analysis.find<Architecture>(
            this.about(entity, (placed) => analysis.view.architecture(placed, key, file.path, file.path)),
          ),
        ),
      packageBody: (declaration) => this.find<PackageBody>(this.bodyOf(declaration)),
      packagesDeclaring: (key) =>
        recorded(`declaring ${key}`, ({ view }) => view.catalogue.packagesDeclaring(file.library, key).join('\n'))
          .split('\n')
          .filter(Boolean),
      unitNames: (library) =>
        recorded(`names ${library}`, ({ view }) => view.catalogue.unitNames(library).join('\n'))
          .split('\n')
          .filter(Boolean),
    };
  }
}
