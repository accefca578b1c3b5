import { Binder } from '../../design';
import { AnalysisFault, resolveTop, type PlacedUnit, type Project, type ProjectFile } from '../../project';
import { walkConcurrent, type Architecture, type Expression, type Design, type Process } from '../../semantics';
import { decodeString, tokenize, type Location, type SourceFile, type Standard } from '../../syntax';
import { filesUsedBy } from '../used-files';
import { runCalls } from './vunit';

/** A call such as `run("name")`. */
export interface VunitCase {
  readonly name: string;
  /** The name as the design has it, with a character for each byte of its source. */
  readonly bytes: string;
  readonly location: Location;
}

/**
 * The cases of a testbench, with the repeats in its own file. As for VUnit, they are those of its file, and need no analysis. Only where
 * the file has `several` testbenches, or another file that may be used has cases, is the model asked which it reaches.
 * A file that `standsAlone` holds only testbenches that nothing instantiates. The files that turn out to be `caseless` are not searched again for the next testbench.
 */
export function casesOf(
  project: Project,
  top: string,
  { file, syntax }: PlacedUnit,
  several: boolean,
  caseless: Set<string>,
  standsAlone: (file: ProjectFile) => boolean,
): VunitCase[] {
  const { source, standard } = file.entry;
  const inFile = casesInFile(source, standard);
  const isIn = ({ location }: VunitCase, { start, end }: Pick<Location, 'start' | 'end'>): boolean =>
    start <= location.start && location.end <= end;
  const own = several ? inFile.filter((each) => isIn(each, syntax)) : inFile;
  const used = filesUsedBy(project, file.path, caseless);
  const lent = [...used].flatMap((path) => {
    const other = project.file(path);
    if (!other || other.builtIn) return [];
    const cases = casesInFile(other.entry.source, other.entry.standard);
    return cases.length === 0 || standsAlone(other) ? [] : cases;
  });
  if (lent.length === 0) for (const path of used) caseless.add(path);
  const owned = new Set(own);
  const elsewhere = lent.filter((each) => !owned.has(each));
  if (elsewhere.length === 0) return own;
  const reached = new Set(reachedNames(project, top, file.path, file.library).map(keyOf));
  const names = new Set(own.map(({ name }) => name));
  return [
    ...own,
    ...elsewhere.filter(({ name, location }) => reached.has(keyOf(location)) && names.size < names.add(name).size),
  ];
}

/** The names that are no literals in the calls of RUN of a testbench that has literal ones too. No test runs these. */
export function computedCases(
  project: Project,
  top: string,
  library: string,
  home: SourceFile,
  cases: readonly VunitCase[],
): Location[] {
  const sources = new Set(cases.map(({ location }) => location.source));
  // This only spares the analysis of most testbenches.
  const mayHaveAny = [...sources].some(({ text }) => /\brun\s*\((?!\s*"[^"]*"\s*\))/i.test(text));
  return mayHaveAny ? reachedNames(project, top, home.path, library).filter(({ kind }) => kind !== 'string') : [];
}

/** A case that VUnit itself has found. It stands at `otherwise` if the file, as we read it, does not show it. */
export function caseIn(file: ProjectFile | undefined, bytes: string, otherwise: Location): VunitCase {
  const found = file && casesInFile(file.entry.source, file.entry.standard).find((each) => each.bytes === bytes);
  return found ?? { name: bytes, bytes, location: otherwise };
}

const casesBySource = new WeakMap<SourceFile, VunitCase[]>();

function casesInFile(source: SourceFile, standard: Standard): VunitCase[] {
  let cases = casesBySource.get(source);
  if (cases) return cases;
  const mayHaveAny = /\brun\s*\(/i.test(source.text);
  const tokens = mayHaveAny ? tokenize(source.text, standard).filter(({ kind }) => kind !== 'comment') : [];
  cases = tokens.flatMap((token, index) => {
    if (token.key !== 'run' || tokens[index + 1]?.key !== '(') return [];
    const at = index + (tokens[index + 3]?.key === '=>' ? 4 : 2);
    // VUnit's function is called in a condition, never as a statement.
    if (
      tokens[at]?.kind !== 'string-literal' ||
      tokens[at + 1]?.key !== ')' ||
      isStatementStart(tokens[index - 1]?.key)
    )
      return [];
    const { text, start, end } = tokens[at];
    const bytes = String.fromCharCode(...decodeString(text, source.encoding));
    return { name: text.slice(1, -1).replaceAll('""', '"'), bytes, location: { source, start, end } };
  });
  casesBySource.set(source, cases);
  return cases;
}

function isStatementStart(previous: string | undefined): boolean {
  return [';', 'begin', 'then', 'else', 'loop', ':'].includes(previous ?? ';');
}

function keyOf({ source, start }: Location): string {
  return `${source.path}:${start}`;
}

/** The names in the calls of RUN that the design can make. One with errors fails when it is run. */
function reachedNames(project: Project, top: string, path: string, library: string): Expression[] {
  try {
    const found = resolveTop(project, top, path);
    if (found.kind !== 'found' || found.top.kind !== 'architecture') return [];
    const calls = runCalls(found.design, processesUnder(found.design, found.top), library);
    return calls.flatMap(({ arguments: [name] }) => (name && name.kind !== 'associations' ? name : []));
  } catch (error) {
    if (error instanceof AnalysisFault) return [];
    throw error;
  }
}

function processesUnder(design: Design, top: Architecture): Process[] {
  const processes: Process[] = [];
  const binder = new Binder(design);
  const architectures = new Set([top]);
  for (const { statements } of architectures) {
    walkConcurrent(statements, (statement) => {
      if (statement.kind === 'process') processes.push(statement);
      const binding = statement.kind === 'instantiation' ? binder.bind(statement) : undefined;
      if (binding?.kind === 'bound' && binding.architecture) architectures.add(binding.architecture);
    });
  }
  return processes;
}

/** The words of the `-- vunit:` comments in a unit's file. */
export function pragmasOf({ file }: PlacedUnit): string[] {
  return [...file.entry.source.text.matchAll(/--.*?\bvunit(?::\s*|_pragma\s+)(\w+)/gi)].map((match) =>
    match[1].toLowerCase(),
  );
}
