import { paths, type FileSystem } from '../host';
import type { ast, SourceFile, Standard } from '../syntax';
import { append } from './declarers';
import type { AbsentSource } from './imports/build';
import type { PlacedUnit } from './project-file';
import { readSource } from './read-source';
import { SourceEntry } from './source-entry';

const MODULE = /^([ \t]*(?:\(\*.*\*\)\s*)?module\s+)([a-z]\w*)/gim;

export function modulesIn(verilog: string): { name: string; start: number }[] {
  return [...verilog.matchAll(MODULE)].map(({ 1: before, 2: name, index }) => ({ name, start: index + before.length }));
}

/** A file that is encrypted as a whole does not even show which units it has. */
export function encryptedSourceOf(entry: SourceEntry): AbsentSource[] {
  if (entry.index.length > 0 || !/^[ \t]*`protect\s+begin_protected/m.test(entry.source.text)) return [];
  const description = `${paths.basename(entry.path)}, which is encrypted`;
  return [{ description, unit: paths.stem(entry.path).toLowerCase(), isOpen: true, file: entry.path }];
}

/**
 * What a project has, but not as VHDL: its Verilog modules, what is encrypted, and the cores and the missing files of its builds. Each
 * stands as a damaged entity, one whose ports are unknown, so that its instances give no errors. The files are read only
 * when a VHDL name is not found.
 */
export class BlackBoxes {
  private modules?: Map<string, BlackBox>;
  private readonly named = new Map<string | undefined, AbsentSource[]>();
  private readonly open: readonly AbsentSource[];
  /** By path: the files that list what is absent. */
  private readonly listings = new Map<string, SourceFile>();
  private readonly standIns = new Map<AbsentSource, BlackBox>();

  constructor(
    private readonly files: FileSystem,
    private readonly verilog: readonly string[],
    absent: readonly AbsentSource[],
    private readonly standard: Standard,
  ) {
    for (const source of absent) append(this.named, source.unit, source);
    this.open = absent.filter(({ isOpen }) => isOpen);
  }

  /** Where another library `hasModel`, a component is better bound to that than to what is absent. */
  find(library: string, key: string, hasModel: boolean): PlacedUnit | undefined {
    const found = this.module(key) ?? (hasModel ? undefined : this.standIn(library, key));
    if (!found) return undefined;
    const { entry, syntax } = found;
    return { syntax, file: { path: entry.path, library, entry, builtIn: false, thirdParty: true, active: false } };
  }

  /** What may declare a unit that no VHDL file does: at best, one that is named after it. */
  absentSourceOf(library: string, key: string): AbsentSource | undefined {
    if (this.module(key)) return undefined;
    return firstIn(library, this.named.get(key)) ?? firstIn(library, this.open);
  }

  /** Whether a build puts files into it that are missing. */
  hasLibrary(library: string): boolean {
    return this.open.some((source) => source.library === library);
  }

  private module(key: string): BlackBox | undefined {
    this.modules ??= new Map(
      this.verilog.flatMap((path) => {
        const { source } = readSource(this.files, path);
        const description = `${paths.basename(path)}, which is Verilog`;
        return modulesIn(source.text).map(
          ({ name, start }) =>
            [name.toLowerCase(), this.blackBox(source, name, start, start + name.length, description)] as const,
        );
      }),
    );
    return this.modules.get(key);
  }

  /** It stands at its line of the build file. */
  private standIn(library: string, key: string): BlackBox | undefined {
    const absent = firstIn(library, this.named.get(key));
    if (absent && !this.standIns.has(absent)) {
      const source = this.listings.get(absent.file) ?? readSource(this.files, absent.file).source;
      this.listings.set(absent.file, source);
      const start = source.offsetAt({ line: (absent.line ?? 1) - 1, column: 0 });
      this.standIns.set(absent, this.blackBox(source, key, start, start, absent.description));
    }
    return absent && this.standIns.get(absent);
  }

  private blackBox(source: SourceFile, text: string, start: number, end: number, standsFor: string): BlackBox {
    const { standard } = this;
    const unit: ast.EntityDeclaration = {
      kind: 'entity',
      start,
      end,
      name: { kind: 'identifier', start, end, text, key: text.toLowerCase() },
      declarations: [],
      statements: [],
      damaged: true,
      endClause: { kind: 'end', start: end, end, keywords: [], keywordsEnd: end },
    };
    const parsed = { source, standard, units: [], diagnostics: [], inactive: [] };
    return {
      entry: new SourceEntry(source.path, standard, () => ({ source }), parsed),
      syntax: { kind: 'design-unit', start, end, context: [], unit, damaged: true, standsFor },
    };
  }
}

function firstIn(library: string, sources: readonly AbsentSource[] = []): AbsentSource | undefined {
  return sources.find((source) => (source.library ?? library) === library);
}

interface BlackBox {
  readonly entry: SourceEntry;
  readonly syntax: ast.DesignUnit;
}
