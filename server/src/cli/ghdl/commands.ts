// The commands that run no design.
import { bundlePath, disk, paths, removeProgram, standardOutput } from '../../host';
import { LibraryError, type CompiledSource, type CompiledUnit } from '../../project';
import { UsageError } from '../exit-codes';
import { compileSession, leaveProgram, link, onlyTop, programName, takeTop, type TopName } from './elaborate';
import { HELP, VERSION } from './help';
import { makefile } from './makefile';
import type { Invocation } from './options';
import { located, Session } from './session';

export function perform({ command, options, operands }: Invocation): void {
  const print = (lines: readonly string[]): void => standardOutput.write(lines.map((line) => `${line}\n`).join(''));
  const session = new Session(options, { refreshes: ['make', 'gen-makefile', 'gen-depends'].includes(command) });
  switch (command) {
    case 'analyze':
    case 'import':
      return addFiles(session, operands, command === 'analyze');
    case 'syntax':
      return requireFiles(operands).forEach((file) => session.add(file, true));
    case 'files':
      return print(operands.flatMap((file) => session.read(file).units.map(describe)));
    case 'elaborate':
    case 'make': {
      const top = linkTop(session, operands);
      session.save(true);
      return leaveProgram(session, top);
    }
    case 'compile': {
      const [own, rest] = compileSession(options, operands);
      return leaveProgram(own, linkTop(own, rest));
    }
    case 'dir':
      return print((operands.length > 0 ? operands : [options.work]).flatMap((name) => directory(session, name)));
    case 'clean':
      return clean(session);
    case 'remove':
      return remove(session);
    case 'find-top':
      return print([onlyTop(session)]);
    case 'elab-order':
      linkTop(session, operands);
      return print(
        filesInOrder(session).map(([library, { given }]) => (options.showsLibraries ? `${library} ${given}` : given)),
      );
    case 'gen-makefile':
    case 'gen-depends': {
      const top = linkTop(session, operands);
      return print(
        makefile(
          options,
          top,
          filesInOrder(session).map(([, { given }]) => given),
          command === 'gen-makefile',
        ),
      );
    }
    case 'disp-config':
      return print([`command_name: ${bundlePath('ghdl.js')}`, `library directory: ${bundlePath('libraries')}`]);
    case 'version':
      return print(VERSION);
    default:
      return print(HELP);
  }
}

function requireFiles(files: readonly string[]): readonly string[] {
  if (files.length === 0) throw new UsageError('no file to analyse');
  return files;
}

/** It stops at the first file that has errors, and keeps those before it. */
function addFiles(session: Session, files: readonly string[], analyses: boolean): void {
  if (disk.stat(session.workFile.folder)?.kind !== 'directory')
    throw new UsageError(`directory '${session.options.workdir}' set by --workdir= does not exist`);
  const done: string[] = [];
  try {
    for (const file of analyses ? requireFiles(files) : files) {
      session.add(file, analyses);
      done.push(file);
    }
  } finally {
    session.save();
    for (const path of analyses ? done.map((file) => objectOf(session, file)) : []) {
      if (!disk.stat(path) || isOurObject(path)) disk.writeFile(path, OBJECT);
    }
  }
}

/** Makefiles have rules such as `%.o: %.vhd`, so analysis leaves a file of that name. Only its time matters. */
const OBJECT = 'dvhdl-ghdl has analysed the source of this name.\n';

function objectOf({ workFile }: Session, given: string): string {
  return paths.resolve(workFile.folder, `${paths.stem(paths.normalize(given))}.o`);
}

function isOurObject(path: string): boolean {
  return disk.stat(path)?.size === OBJECT.length && new TextDecoder().decode(disk.readFile(path)) === OBJECT;
}

function linkTop(session: Session, words: readonly string[]): TopName {
  const [top, rest] = takeTop(session, words);
  if (rest.length > 0) throw new UsageError(`'${rest[0]}' cannot follow the unit; options come before it`);
  link(session, top);
  return top;
}

/** With their libraries, in an order in which they can be analysed. */
function filesInOrder({ design }: Session): [string, CompiledSource][] {
  const needs = new Map<CompiledSource, { library: string; sources: CompiledSource[] }>();
  for (const [{ primary, dependencies }, { library, source }] of design.reached) {
    const used = (primary ? [primary, ...dependencies] : dependencies).flatMap(
      (unit) => design.reached.get(unit)?.source ?? [],
    );
    needs.set(source, { library, sources: [...(needs.get(source)?.sources ?? []), ...used] });
  }
  const order: [string, CompiledSource][] = [];
  const visit = (source: CompiledSource): void => {
    const entry = needs.get(source);
    if (!entry) return;
    needs.delete(source);
    entry.sources.forEach(visit);
    order.push([entry.library, source]);
  };
  [...needs.keys()].forEach(visit);
  return order;
}

function describe({ kind, name, primary }: CompiledUnit): string {
  return kind === 'architecture' ? `${kind} ${name} of ${primary}` : `${kind.replace('-', ' ')} ${name}`;
}

function directory(session: Session, name: string): string[] {
  const library = session.library(name.toLowerCase());
  if (!library) throw new UsageError(`cannot find library "${name}"`);
  return [`# Library ${library.name}`, ...library.sources.flatMap(({ units }) => units.map(describe))];
}

/** Removes only what we have written. */
function clean(session: Session): void {
  for (const { given, units } of session.work.sources) {
    if (isOurObject(objectOf(session, given))) disk.remove(objectOf(session, given));
    for (const { name, primary } of units) {
      const top = primary === undefined ? { unit: name } : { unit: primary, architecture: name };
      removeProgram(located(programName({ library: session.work.name, ...top })));
    }
  }
}

function remove(session: Session): void {
  try {
    clean(session);
  } catch (error) {
    // To remove it is the way to mend a damaged library.
    if (!(error instanceof LibraryError)) throw error;
  }
  session.workFile.remove();
}
