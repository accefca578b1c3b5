// The commands that run a design: `-r`, `--elab-run`, `-c … -r`, and a program that elaboration has left.
import { currentDirectory, disk, standardInputReader, standardOutput } from '../../host';
import { objectionToFile, OutdatedSource, prepareParser } from '../../project';
import { simulate, type WaveSettings } from '../../run';
import type { Entity } from '../../semantics';
import { realSurroundings } from '../../sim';
import { identifierKey } from '../../syntax';
import { chosenOptimisations } from '../chosen-optimisations';
import { Exit, UsageError } from '../exit-codes';
import { concludeAsGhdl, inverted } from './conclude';
import {
  compileSession,
  leaveProgram,
  link,
  programName,
  readProgram,
  takeTop,
  type Program,
  type TopName,
} from './elaborate';
import { HELP } from './help';
import type { Invocation } from './options';
import { parseRunOptions } from './run-options';
import { RunPrinter } from './run-printer';
import { located, Session } from './session';

interface Run {
  readonly session: Session;
  readonly top: TopName;
  readonly words: readonly string[];
  readonly isProgram?: boolean;
}

export function simulateCommandLine(): Promise<void> {
  return concludeAsGhdl(async (invocation) => {
    await prepareParser();
    const chosen = chooseRun(invocation);
    try {
      return run(chosen, invocation.command === 'elab-run');
    } catch (error) {
      if (!(error instanceof OutdatedSource && chosen.isProgram)) throw error;
      throw new UsageError(`${error.message}; elaborate ${chosen.top.unit} again`);
    }
  });
}

function chooseRun({ command, options, operands }: Invocation): Run {
  if (command === 'run-program') {
    const program = operands.length > 0 ? readProgram(operands[0]) : undefined;
    if (!program) throw new UsageError(`${operands.at(0)} is no program of ours; elaborate it again`);
    return programRun(program, operands.slice(1));
  }
  const [session, rest] = command === 'compile' ? compileSession(options, operands) : [new Session(options), operands];
  const [top, words] = takeTop(session, rest);
  // GHDL's LLVM back end only starts the program, so Makefiles leave out the options that elaboration had.
  const program = command === 'run' ? readProgram(options.output ?? programName(top)) : undefined;
  const isOfThisTop = program?.top.unit === top.unit && ['work', program.top.library].includes(top.library);
  if (!program || !isOfThisTop) return { session, top, words };
  if (!session.library(top.library)?.primary(top.unit))
    return programRun(program, [...options.generics.map((each) => `-g${each}`), ...words]);
  const search = [...options.search, ...program.options.search];
  return { session: new Session({ ...options, search }), top, words };
}

function programRun({ options, libraries, top }: Program, words: readonly string[]): Run {
  // Elaboration has given its warnings.
  const session = new Session({ ...options, warnings: ['no-binding'] }, { given: libraries });
  return { session, top, words, isProgram: true };
}

function run({ session, top: name, words }: Run, leavesProgram: boolean): number {
  const { settings, warnings, expectsFailure, asksForHelp } = parseRunOptions([
    ...session.options.generics.map((each) => `-g${each}`),
    ...words,
  ]);
  if (asksForHelp) {
    standardOutput.write(`${HELP.join('\n')}\n`);
    return Exit.ok;
  }
  const top = link(session, name);
  if (leavesProgram) leaveProgram(session, name);
  for (const wave of settings.moreWaves ?? []) requireSafeWaves(session, wave);
  const printer = new RunPrinter(session.messages);
  for (const warning of warnings) printer.remark('warning', warning);
  const directory = currentDirectory();
  const outcome = simulate(
    { fileSystem: disk, root: directory, top: () => ({ kind: 'found', top, design: session.design }) },
    {
      ...settings,
      generics: withLiteralStrings(top.entity, settings.generics),
      optimisations: chosenOptimisations(),
      surroundings: realSurroundings(disk, standardInputReader()),
      directory,
      ctrlC: true,
    },
    printer,
  );
  const code = printer.ending(outcome, expectsFailure);
  return expectsFailure ? inverted(code) : code;
}

function requireSafeWaves({ libraries }: Session, { path, form }: WaveSettings): void {
  const sources = (): string[] => libraries.flatMap((library) => library.sources.map((source) => source.path));
  const objection = form !== 'printed-vcd' && objectionToFile(disk, located(path), 'a wave file', sources);
  if (objection) throw new UsageError(`the waves will not overwrite ${path}: ${objection}`);
}

/** For GHDL the quotes around a string are a part of it. */
function withLiteralStrings(entity: Entity, generics: ReadonlyMap<string, string> = new Map()): Map<string, string> {
  const isString = (name: string): boolean =>
    entity.generics.some(
      (generic) =>
        generic.key === identifierKey(name) &&
        generic.kind === 'interface' &&
        generic.subtype.type.name.toLowerCase() === 'string',
    );
  return new Map(
    [...generics].map(([name, text]) => [
      name,
      /^".*"$/.test(text) && isString(name) ? `"${text.replaceAll('"', '""')}"` : text,
    ]),
  );
}
