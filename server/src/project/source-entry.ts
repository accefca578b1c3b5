import type { PackageOutline } from '../semantics';
import {
  indexUnits,
  parse,
  parsePart,
  type ast,
  type Diagnostic,
  type IndexedUnit,
  type ParsedFile,
  type SourceFile,
  type Standard,
} from '../syntax';
import type { ReadSource } from './read-source';
import { isWithin } from './syntax-errors';

/** The current text of one path, with what is derived from it when first asked for. */
export class SourceEntry {
  private content?: ReadSource;
  private currentIndex?: readonly IndexedUnit[];
  private head?: ParsedFile;
  /** The parser's last result for the whole, and the last result with the units that were kept from before. */
  private last?: { readonly raw?: ParsedFile; readonly kept: ParsedFile };

  constructor(
    readonly path: string,
    readonly standard: Standard,
    private readonly read: () => ReadSource,
    private current?: ParsedFile,
    /** Of the first unit, where the file is a snapshot of a built-in package. */
    readonly outline?: PackageOutline,
  ) {}

  get source(): SourceFile {
    return (this.content ??= this.read()).source;
  }

  /** Why the file has no text. */
  get problem(): Diagnostic | undefined {
    return (this.content ??= this.read()).problem;
  }

  get index(): readonly IndexedUnit[] {
    return (this.currentIndex ??= indexUnits(this.source, this.standard, () => this.parsed));
  }

  get parsed(): ParsedFile {
    if (!this.current) {
      const raw = this.completeHead() ?? parse(this.source, this.standard, this.last?.raw);
      this.current = this.last ? keepLeadingUnits(raw, this.last.kept) : raw;
      this.last = { raw, kept: this.current };
    }
    return this.current;
  }

  /**
   * As much of the file as holds its primary units. Their users need not wait for an architecture or a body, nor suffer
   * from what is wrong in it.
   */
  get declaring(): ParsedFile {
    return (this.head ??= this.parseHead() ?? this.parsed);
  }

  /** The parse that a unit is of. */
  holding(unit: ast.DesignUnit): ParsedFile {
    return this.head?.units[0] === unit ? this.head : this.parsed;
  }

  /** Reads the text again, and says whether it has changed. */
  refresh(): boolean {
    if (!this.content) return false;
    const [old, fresh] = [this.content, this.read()];
    const same = old.source.text === fresh.source.text && old.source.encoding === fresh.source.encoding;
    if (same && old.problem?.message === fresh.problem?.message) return false;
    this.content = fresh;
    this.currentIndex = this.current = this.head = undefined;
    return true;
  }

  /** A faultless first unit that only secondary units follow, unless the whole is at hand and has it. */
  private parseHead(): ParsedFile | undefined {
    // A package that the build has parsed needs no index.
    if (this.current && !this.last) return undefined;
    // Indexing a faulty file parses it.
    const { source, standard, index } = this;
    const whole = this.last ? this.parsed : this.current;
    const known = whole?.units.at(0);
    if (whole && known && !known.damaged && faultsIn(whole, known) === 0) return undefined;
    if (index.length < 2 || index.slice(1).some((unit) => primaryNameOf(unit) === undefined)) return undefined;
    const units = parsePart(source, standard, { start: 0, end: index[0].end });
    if (units?.length !== 1) return undefined;
    const head = { source, standard, units, diagnostics: [], inactive: [] };
    this.last ??= { kept: head };
    return head;
  }

  private completeHead(): ParsedFile | undefined {
    const { head, source, standard } = this;
    const rest = head && parsePart(source, standard, { start: head.units[0].end, end: source.text.length });
    return rest && { ...head, units: [...head.units, ...rest] };
  }
}

function faultsIn({ diagnostics }: ParsedFile, unit: ast.DesignUnit): number {
  return diagnostics.filter((each) => isWithin(each, unit)).length;
}

/**
 * A unit that ends before the first change keeps its syntax tree, and with that its analysis: so an edit in a body
 * invalidates no user of the declaration above it. The units after a change have moved, and are new.
 */
function keepLeadingUnits(fresh: ParsedFile, old: ParsedFile): ParsedFile {
  let unchanged = fresh.source.encoding === old.source.encoding;
  const units = fresh.units.map((unit, index) => {
    const before = old.units.at(index);
    // The rest of the last line counts, since diagnostics quote it.
    const lineEnd = fresh.source.text.indexOf('\n', unit.end) + 1 || undefined;
    const start = index === 0 ? 0 : fresh.units[index - 1].end;
    unchanged &&=
      before?.end === unit.end &&
      !before.damaged &&
      !unit.damaged &&
      faultsIn(old, before) === faultsIn(fresh, unit) &&
      fresh.source.text.slice(start, lineEnd) === old.source.text.slice(start, lineEnd);
    if (unchanged && before) return before;
    return unit === before ? { ...unit } : unit;
  });
  return { ...fresh, units };
}

/** The name of the primary unit that a secondary unit belongs to, or that a verification unit is bound to. */
export function primaryNameOf(unit: IndexedUnit): string | undefined {
  if (unit.kind === 'architecture' || unit.kind === 'verification-unit') return unit.entity;
  return unit.kind === 'package-body' ? unit.name : undefined;
}
