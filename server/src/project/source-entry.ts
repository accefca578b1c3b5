import {
  indexUnits,
  parse,
  type Diagnostic,
  type IndexedUnit,
  type ParsedFile,
  type SourceFile,
  type Standard,
} from '../syntax';
import type { ReadSource } from './read-source';

/** The current text of one path, with what is derived from it when first asked for. */
export class SourceEntry {
  private content?: ReadSource;
  private currentIndex?: readonly IndexedUnit[];
  private current?: ParsedFile;
  /** The parser's last result, and that with the units that were kept from before. */
  private last?: { readonly raw: ParsedFile; readonly kept: ParsedFile };

  constructor(
    readonly path: string,
    readonly standard: Standard,
    private readonly read: () => ReadSource,
    known: { readonly index?: readonly IndexedUnit[]; readonly parsed?: ParsedFile } = {},
  ) {
    this.currentIndex = known.index;
    this.current = known.parsed;
  }

  get source(): SourceFile {
    return (this.content ??= this.read()).source;
  }

  /** Why the file has no text. */
  get problem(): Diagnostic | undefined {
    return (this.content ??= this.read()).problem;
  }

  get index(): readonly IndexedUnit[] {
    return (this.currentIndex ??= indexUnits(this.source.text));
  }

  get parsed(): ParsedFile {
    if (!this.current) {
      const raw = parse(this.source, this.standard, this.last?.raw);
      this.current = this.last ? keepLeadingUnits(raw, this.last.kept) : raw;
      this.last = { raw, kept: this.current };
    }
    return this.current;
  }

  /** Reads the text again, and says whether it has changed. */
  refresh(): boolean {
    if (!this.content) return false;
    const [old, fresh] = [this.content, this.read()];
    const same = old.source.text === fresh.source.text && old.source.encoding === fresh.source.encoding;
    if (same && old.problem?.message === fresh.problem?.message) return false;
    this.content = fresh;
    this.currentIndex = this.current = undefined;
    return true;
  }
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
      fresh.source.text.slice(start, lineEnd) === old.source.text.slice(start, lineEnd);
    if (unchanged && before) return before;
    return unit === before ? { ...unit } : unit;
  });
  return { ...fresh, units };
}
