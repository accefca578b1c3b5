// `-e`, `-m` and `-c`: checks that a top has all that it needs, and leaves a program that runs it.
import { instantiatedBy, linkProblems } from '../../design';
import { bundlePath, disk, FileError, programData, standardError, writeProgram } from '../../host';
import { isVhdlPath, OutdatedSource, type CompiledSource } from '../../project';
import type { Architecture, Configuration } from '../../semantics';
import { identifierKey } from '../../syntax';
import { UsageError } from '../exit-codes';
import { NAME } from './messages';
import type { Options } from './options';
import { located, Session } from './session';

/** As the command line names it, in keys. */
export interface TopName {
  readonly library: string;
  readonly unit: string;
  readonly architecture?: string;
}

/** What a program holds. Its sources are read when it runs, and must not have changed. */
export interface Program {
  readonly top: TopName;
  /** Their folders are absolute. */
  readonly options: Options;
  readonly libraries: Readonly<Record<string, readonly CompiledSource[]>>;
}

/** Reads `[LIBRARY.]UNIT [ARCHITECTURE]`, and gives the words that follow too. Without a unit it is the only top. */
export function takeTop(session: Session, words: readonly string[]): [TopName, rest: string[]] {
  const isName = (word?: string): word is string => word !== undefined && !/^[-+]/.test(word);
  const { work } = session.options;
  const [first, second] = words;
  if (!isName(first)) {
    const unit = onlyTop(session);
    standardError.write(`${NAME}:note: top entity is "${unit}"\n`);
    return [{ library: work, unit }, [...words]];
  }
  const [, prefix = 'work', unit] = /^(?:(\w+)\.)?(.*)$/s.exec(first) as string[] as [
    string,
    string | undefined,
    string,
  ];
  const library = identifierKey(prefix) === 'work' ? work : identifierKey(prefix);
  const architecture = isName(second) ? identifierKey(second) : undefined;
  return [{ library, unit: identifierKey(unit), architecture }, words.slice(architecture === undefined ? 1 : 2)];
}

/** The entity of the work library that no other instantiates. */
export function onlyTop({ design, work }: Session): string {
  const entities = work.primaryNames().filter((key) => work.primary(key)?.unit.kind === 'entity');
  const used = new Set<string>();
  for (const key of entities) {
    const entity = design.primaryUnit(work.name, key)?.unit;
    if (entity?.kind !== 'entity') continue;
    for (const { unit } of work.secondaries(key, 'architecture')) {
      const architecture = design.architecture(entity, unit.name)?.unit;
      for (const other of architecture ? instantiatedBy(architecture) : []) used.add(other.key);
    }
  }
  const tops = entities.filter((key) => !used.has(key));
  if (tops.length === 1) return tops[0];
  throw new UsageError(`a unit name is required${tops.length > 0 ? `, such as ${tops.slice(0, 8).join(', ')}` : ''}`);
}

/** Analyses all that a top may need. It ends the command if anything is wrong. */
export function link(session: Session, { library, unit: key, architecture }: TopName): Architecture | Configuration {
  const { design } = session;
  try {
    const unit = design.primaryUnit(library, key)?.unit;
    if (!unit) {
      const name = library === session.options.work ? key : `${library}.${key}`;
      throw new UsageError(`cannot find entity or configuration ${name}\n${session.foreignNotes()}`.trimEnd());
    }
    if (unit.kind !== 'entity' && unit.kind !== 'configuration')
      throw new UsageError(`"${key}" is neither an entity nor a configuration`);
    if (unit.kind === 'configuration' && architecture !== undefined)
      throw new UsageError(`no architecture is allowed after configuration "${key}"`);
    const top = unit.kind === 'entity' ? design.architecture(unit, architecture)?.unit : unit;
    session.report();
    if (!top)
      throw new UsageError(`cannot find architecture ${architecture ? `"${architecture}" ` : ''}of entity "${key}"`);
    session.report(linkProblems(design, top));
    return top;
  } catch (error) {
    if (error instanceof OutdatedSource) session.reportSyntaxErrors(error.source.path);
    throw error;
  }
}

export function programName({ unit, architecture }: TopName): string {
  return architecture === undefined ? unit : `${unit}-${architecture}`;
}

export function readProgram(given: string): Program | undefined {
  return programData(located(given)) as Program | undefined;
}

/** Only a program that `-o` names must be written: GHDL's mcode leaves none, so a folder may well have a top's name. */
export function leaveProgram(session: Session, top: TopName): void {
  const { options } = session;
  const name = options.output ?? programName(top);
  // An extended identifier may hold anything.
  if (options.output === undefined && name.includes('\\')) return;
  const reached = new Set([...session.design.reached.values()].map(({ source }) => source.path));
  const analysed = (source: CompiledSource): CompiledSource =>
    reached.has(source.path) ? { ...source, analysed: true } : source;
  const program: Program = {
    top,
    options: {
      ...options,
      workdir: located(options.workdir),
      search: ['.', ...options.search].map(located),
      output: undefined,
      expectsFailure: false,
    },
    libraries: Object.fromEntries(session.libraries.map(({ name, sources }) => [name, sources.map(analysed)])),
  };
  try {
    const path = located(name);
    if (!isReplaceable(path)) throw new FileError('write', name, 'EEXIST', 'it is there, and is no program');
    writeProgram(path, [bundlePath('ghdl.js'), '--run-program'], program);
  } catch (error) {
    if (options.output !== undefined || !(error instanceof FileError)) throw error;
  }
}

/** How the executables of Linux, Windows and macOS start, such as GHDL's own for this top. */
const EXECUTABLE = /^(?:\x7fELF|MZ.\0|\xcf\xfa\xed\xfe)/s;

function isReplaceable(path: string): boolean {
  const info = disk.stat(path);
  if (info?.kind === 'directory' || isVhdlPath(path)) return false;
  if (!info?.size || programData(path) !== undefined) return true;
  return EXECUTABLE.test(String.fromCharCode(...disk.readFile(path).subarray(0, 4)));
}

/** The operands of `-c` are `FILE… -e|-r TOP…`. Its work library is neither read nor written. */
export function compileSession(options: Options, operands: readonly string[]): [Session, rest: string[]] {
  const split = operands.findIndex((word) => word === '-e' || word === '-r');
  if (split < 0) throw new UsageError('-c needs -e or -r, and a top, after its files');
  const session = new Session(options, { given: { [options.work]: [] } });
  for (const file of operands.slice(0, split)) session.add(file, false);
  return [session, operands.slice(split + 1)];
}
