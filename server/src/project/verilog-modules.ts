import type { FileSystem } from '../host';
import type { ast, Standard } from '../syntax';
import type { PlacedUnit } from './project-file';
import { readSource } from './read-source';
import { SourceEntry } from './source-entry';

const MODULE = /(?<=^[ \t]*(?:\(\*.*\*\)\s*)?module\s+)[a-z]\w*/gim;

/**
 * The Verilog modules of a project, as black boxes. Each stands as a damaged entity, one whose ports are unknown, so
 * that its instances give no errors. The files are read only when a VHDL name is not found.
 */
export class VerilogModules {
  private modules?: Map<string, { entry: SourceEntry; syntax: ast.DesignUnit }>;

  constructor(
    private readonly files: FileSystem,
    private readonly paths: readonly string[],
    private readonly standard: Standard,
  ) {}

  find(library: string, key: string): PlacedUnit | undefined {
    this.modules ??= new Map(
      this.paths.flatMap((path) => {
        const entry = new SourceEntry(path, this.standard, () => readSource(this.files, path));
        return [...entry.source.text.matchAll(MODULE)].map(
          ({ 0: name, index }) => [name.toLowerCase(), { entry, syntax: blackBox(name, index) }] as const,
        );
      }),
    );
    const found = this.modules.get(key);
    if (!found) return undefined;
    const { entry, syntax } = found;
    return { syntax, file: { path: entry.path, library, entry, builtIn: false, thirdParty: true, active: false } };
  }
}

function blackBox(text: string, start: number): ast.DesignUnit {
  const end = start + text.length;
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
  return { kind: 'design-unit', start, end, context: [], unit, damaged: true };
}
