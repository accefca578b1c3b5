import { disk, hash } from '../../host';
import {
  designatorOf,
  endOfPslMark,
  Lexer,
  parse,
  parsePart,
  SourceFile,
  type ast,
  type Diagnostic,
  type ParsedFile,
  type Standard,
} from '../../syntax';
import { readSource } from '../read-source';
import type { CompiledUnit } from './library';

/** The present text of a library's file. Only the units that are asked for are parsed. */
export class CompiledText {
  readonly source: SourceFile;
  /** Why it has no text. */
  readonly problem?: Diagnostic;
  readonly fingerprint: string;
  private whole?: ParsedFile;
  private byEnd?: Map<number, ast.DesignUnit>;

  constructor(
    path: string,
    private readonly standard: Standard,
    psl: boolean,
  ) {
    const { source, problem } = readSource(disk, path);
    this.source = psl ? source : withoutPsl(source, standard);
    this.problem = problem;
    this.fingerprint = `${hash(source.text)}-${source.text.length}`;
  }

  get parsed(): ParsedFile {
    return (this.whole ??= parse(this.source, this.standard));
  }

  units(): CompiledUnit[] {
    return this.parsed.units.map(({ unit, end }, index, all) => ({
      kind: unit.kind,
      name: unit.name.key,
      primary: primaryOf(unit),
      start: index === 0 ? 0 : all[index - 1].end,
      end,
    }));
  }

  /** A unit's tree, and the parse that may have something to say of it. */
  syntaxOf(unit: CompiledUnit): { syntax?: ast.DesignUnit; parsed: ParsedFile } {
    const { source, standard } = this;
    const units = this.whole ? undefined : parsePart(source, standard, unit);
    if (units?.length === 1)
      return { syntax: units[0], parsed: { source, standard, units, diagnostics: [], inactive: [] } };
    this.byEnd ??= new Map(this.parsed.units.map((each) => [each.end, each]));
    return { syntax: this.byEnd.get(unit.end), parsed: this.parsed };
  }
}

function primaryOf(unit: ast.LibraryUnit): string | undefined {
  if (unit.kind === 'package-body') return unit.name.key;
  if (unit.kind === 'verification-unit') return unit.entity?.key ?? '';
  return unit.kind === 'architecture' ? (designatorOf(unit.entity)?.key ?? '') : undefined;
}

/** Makes each `-- psl` a plain comment, `-- ps:`, so that no position moves. */
function withoutPsl(source: SourceFile, standard: Standard): SourceFile {
  const { path, text, encoding } = source;
  if (!/psl/i.test(text)) return source;
  let result = '';
  for (const lexer = new Lexer(text, standard); lexer.next();) {
    const end = lexer.kind === 'comment' ? endOfPslMark(text, lexer.start) : undefined;
    if (end !== undefined) result += `${text.slice(result.length, end - 1)}:`;
  }
  return new SourceFile(path, result + text.slice(result.length), encoding);
}
