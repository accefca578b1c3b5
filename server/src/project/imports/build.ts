import type { FileSystem, Script } from '../../host';
import type { Standard } from '../../syntax';
import type { VunitTest } from './vunit/suite';

/** A build file, as a project file or a command names it. */
export interface Import {
  readonly path: string;
  /** What a script gets on its command line. */
  readonly args: readonly string[];
  /** The scripts that go on in the same interpreter, with its libraries. */
  readonly followers?: readonly Import[];
}

/** What a build file says. It is plain data, so that a worker need not run a script again. */
export interface Build {
  readonly path: string;
  /** VHDL and Verilog, in the order of analysis. A file comes once for each of its libraries. */
  readonly sources: readonly BuildSource[];
  /** A source replaces the units that earlier ones have declared, and may come again: see `Sequence`. */
  readonly isSequential?: boolean;
  readonly top?: string;
  /** Where it has these, the sources hold no other tests. */
  readonly tests?: readonly ScriptedTest[];
  readonly changes?: FileChanges;
  readonly absent?: readonly AbsentSource[];
  /** Its tool asks for an entity only when it elaborates an instance, so a branch that is left out needs none. */
  readonly isForSynthesis?: boolean;
  /** Its tool looks in the other libraries for a unit that the named one lacks. */
  readonly searchesAllLibraries?: boolean;
  readonly problems: readonly BuildProblem[];
  /** The other files that were read for it. A change in one outdates it. */
  readonly inputs: readonly string[];
}

export interface BuildSource {
  readonly path: string;
  /** Its key. */
  readonly library: string;
  readonly standard?: Standard;
  readonly thirdParty?: boolean;
  readonly preprocessed?: Preprocessed;
  /** In a sequential build: how many more analyses there are before its library is removed. */
  readonly lifetime?: number;
}

/** What a script's preprocessors have made of a source. */
export interface Preprocessed {
  readonly path: string;
  /** For each line of the source, the line of the result at which it starts, from 0. Absent where they are the same. */
  readonly lines?: readonly number[];
}

/** What a script may have done to files after it defined a test. Times are milliseconds since 1970. */
export interface FileChanges {
  readonly steps: readonly FileChange[];
  /** When it had ended. */
  readonly until: number;
}

export type FileChange = { readonly testsBefore: number } & (
  | { readonly kind: 'file'; readonly path: string; readonly kept: string }
  | { readonly kind: 'program'; readonly started: number }
);

/** A part of a build that is not at hand as VHDL or Verilog. What it declares is a black box. */
export interface AbsentSource {
  /** As it stands in a message: `rtl/fifo.vhd, which is missing`. */
  readonly description: string;
  /** The key of the unit that it is named after. */
  readonly unit?: string;
  /** It may declare other units too. */
  readonly isOpen?: boolean;
  /** Absent where it may be any. */
  readonly library?: string;
  /** Where it is listed. */
  readonly file: string;
  readonly line?: number;
}

export interface BuildProblem {
  readonly severity: 'error' | 'warning';
  readonly message: string;
  /** The build file, or one of its inputs. */
  readonly file: string;
  /** From 1. */
  readonly line?: number;
}

/** A test that a script defines. */
export interface ScriptedTest {
  /** As its framework names it. */
  readonly id: string;
  /** The id of the group that it is shown in, which also names all of that group's tests. */
  readonly testbench: string;
  /** Tests with the same value here share one simulation. */
  readonly simulation: string;
  readonly library: string;
  /** The key of the entity or the configuration to elaborate. */
  readonly unit: string;
  readonly architecture?: string;
  readonly generics: Readonly<Record<string, string>>;
  /** The names by which it can be chosen, such as `.slow`. */
  readonly attributes?: readonly string[];
  readonly vunit?: VunitTest;
  /** The start of its id, where that is not its library. */
  readonly suite?: string;
  /** How many sources of a sequential build are analysed when it runs. */
  readonly moment?: number;
  /** Where the script defines it. */
  readonly place?: Pick<BuildProblem, 'file' | 'line'>;
  /** Why it is not run. */
  readonly skip?: string;
  readonly stopTime?: string;
  readonly osvvm?: OsvvmDemands;
}

/** What OSVVM's scripts ask of a test. */
export interface OsvvmDemands {
  /** Among the tests of its script, from 0. It gets the files as they were by then. */
  readonly position: number;
  /** What the testbench must give to SetTestName. */
  readonly reportedName?: string;
  readonly allowsNoChecks: boolean;
}

/** Reads one kind of build file that is data. Whatever is wrong with it is a problem of the result. */
export type BuildReader = (files: FileSystem, imported: Import) => Build;

export interface ScriptContext {
  /** Where the user is: the current folder for a script among the paths, and else that of the project file. */
  readonly directory: string;
  readonly standard: Standard;
  /** Those whose files the project file lists. */
  readonly libraries: readonly string[];
  /** Ours to write in, unlike the user's folders. It may not exist yet. */
  readonly outputFolder: string;
  readonly signal?: AbortSignal;
}

export interface ScriptRun {
  readonly build: Build;
  /** Its process, where that stays to serve the script's hooks. Whoever ran it closes it. */
  readonly process?: Script;
}

/** Runs one kind of build file that is code. A failure is a problem of the result. */
export type ScriptRunner = (imported: Import, context: ScriptContext) => Promise<ScriptRun>;

/** All the files that are started when a script is. */
export function partsOf(script: Import): Import[] {
  return [script, ...(script.followers ?? [])];
}

export function failedBuild(path: string, message: string, line?: number): Build {
  return { path, sources: [], problems: [{ severity: 'error', message, file: path, line }], inputs: [] };
}
