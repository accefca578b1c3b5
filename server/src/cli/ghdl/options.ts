// GHDL's command line: `COMMAND [OPTIONS] OPERANDS`. What follows the top of a run is for `run-options.ts`.
import { disk, readText } from '../../host';
import type { Standard } from '../../syntax';
import { UsageError } from '../exit-codes';

/** Each has its name, with or without `--`, and the others that are listed. */
const COMMANDS = {
  analyze: ['-a', 'analyse'],
  import: ['-i'],
  syntax: ['-s'],
  files: ['-f'],
  elaborate: ['-e'],
  make: ['-m'],
  run: ['-r'],
  'elab-run': [],
  compile: ['-c'],
  /** Ours: how a program that elaboration has left starts its run. */
  'run-program': [],
  dir: ['-d'],
  clean: [],
  remove: [],
  'find-top': [],
  'elab-order': [],
  'gen-makefile': [],
  'gen-depends': [],
  'disp-config': ['dispconfig', '--dispconfig'],
  version: ['-v'],
  help: ['-h', 'run-help', '--run-help', 'opts-help', '--options-help', 'help-options', '--help-options'],
} as const satisfies Record<string, readonly string[]>;

export type CommandName = keyof typeof COMMANDS;

export interface Options {
  standard: Standard;
  /** VHDL-93 with some of VHDL-87, which is GHDL's default. */
  is93c: boolean;
  relaxed: boolean;
  synopsys: boolean;
  psl: boolean;
  work: string;
  workdir: string;
  /** The folders of `-P`. */
  search: string[];
  output?: string;
  /** `NAME=VALUE` each. */
  generics: string[];
  /** The `-W` options without that letter, in order. */
  warnings: string[];
  caret: boolean;
  expectsFailure: boolean;
  showsLibraries: boolean;
  /** As they were given. */
  words: string[];
}

export interface Invocation {
  readonly command: CommandName;
  readonly options: Options;
  /** The files, or the top and its run options. */
  readonly operands: readonly string[];
}

const STANDARDS = new Map<string, Standard>([
  ['87', 1987],
  ['93', 1993],
  ['93c', 1993],
  ['00', 2002],
  ['02', 2002],
  ['08', 2008],
  ['19', 2019],
]);

/** They are for GHDL's code generators or the look of its messages, or ask for what we always do. */
const OF_NO_CONSEQUENCE = [
  /^-(?:O[0-3sg]?|g[0-3]?|ggdb\d?|m32|m64|v|C|f|pipe|fPIC|fpic|fexplicit)$/,
  /^-W[acl],/,
  /^-f(?:no-)?(?:color-diagnostics|diagnostics-show-option)$/,
  /^-f(?:max-errors|tabstop)=\d+$/,
  /^--(?:mb-comments|syn-binding|(?:no-)?vital-checks|bootstrap|ieee=standard|time-resolution=(?:fs|auto))$/,
  /^--(?:PREFIX|GHDL1|AS|LINK)=/,
];

/** Each gets what its pattern captures. */
const SETTERS: readonly (readonly [RegExp, (options: Options, value: string) => unknown])[] = [
  [/^--std=(.*)/s, setStandard],
  [/^--work=(.*)/s, (options, name) => (options.work = libraryKey(name))],
  [/^--workdir=(.*)/s, (options, folder) => (options.workdir = folder || '.')],
  [/^-P=?(.+)/s, (options, folder) => options.search.push(folder)],
  [/^-frelaxed(?:-rules)?$/, (options) => (options.relaxed = true)],
  [/^(?:-fsynopsys|--ieee=(?:synopsys|mentor))$/, (options) => (options.synopsys = true)],
  [/^-fpsl$/, (options) => (options.psl = true)],
  [/^-g([^=]+=.*)/s, (options, generic) => options.generics.push(generic)],
  [/^(?:-W|--warn-)([a-z=-]+)$/, (options, name) => options.warnings.push(name)],
  [/^-f(no-|)caret-diagnostics$/, (options, no) => (options.caret = !no)],
  [/^--expect-failure$/, (options) => (options.expectsFailure = true)],
  [/^--libraries$/, (options) => (options.showsLibraries = true)],
];

export function parseInvocation(words: readonly string[]): Invocation {
  const [first, ...rest] = words.flatMap(expandResponseFile) as [string?, ...string[]];
  if (first === undefined) throw new UsageError('missing command; try --help');
  const command = (Object.keys(COMMANDS) as CommandName[]).find((name) =>
    [name, `--${name}`, ...COMMANDS[name]].includes(first),
  );
  if (!command) throw new UsageError(`unknown or unsupported command '${first}'; try --help`);
  const options = defaultOptions();
  if (command === 'run-program' || command === 'help') return { command, options, operands: words.slice(1) };
  const given = [...rest];
  while (rest.at(0)?.startsWith('-') && !(command === 'compile' && /^-[er]$/.test(rest[0]))) {
    const [word] = rest.splice(0, 1);
    if (word !== '-o') setOption(options, word);
    else if ((options.output = rest.shift()) === undefined) throw new UsageError('missing file name after -o');
  }
  options.words = given.slice(0, given.length - rest.length);
  return { command, options, operands: rest };
}

export function defaultOptions(): Options {
  const flags = {
    relaxed: false,
    synopsys: false,
    psl: false,
    caret: true,
    expectsFailure: false,
    showsLibraries: false,
  };
  return {
    standard: 1993,
    is93c: true,
    work: 'work',
    workdir: '.',
    search: [],
    generics: [],
    warnings: [],
    words: [],
    ...flags,
  };
}

/** Whether it runs a design, and so needs a thread of its own. */
export function simulates({ command, operands }: Invocation): boolean {
  return ['run', 'elab-run', 'run-program'].includes(command) || (command === 'compile' && operands.includes('-r'));
}

function expandResponseFile(word: string): string[] {
  return word.startsWith('@') ? (readText(disk, word.slice(1)).text.match(/\S+/g) ?? []) : [word];
}

function setOption(options: Options, word: string): void {
  if (OF_NO_CONSEQUENCE.some((pattern) => pattern.test(word))) return;
  for (const [pattern, set] of SETTERS) {
    const match = pattern.exec(word);
    if (match) return void set(options, match[1]);
  }
  throw new UsageError(word === '-P' ? 'missing directory after -P' : `unknown or unsupported option '${word}'`);
}

function setStandard(options: Options, text: string): void {
  const standard = STANDARDS.get(text);
  if (!standard) throw new UsageError(`--std=${text} is not one of ${[...STANDARDS.keys()].join(', ')}`);
  options.standard = standard;
  options.is93c = text === '93c';
}

function libraryKey(name: string): string {
  if (!/^\p{L}[\p{L}\d_]*$/u.test(name)) throw new UsageError(`--work=${name} is not an identifier`);
  if (name.toLowerCase() === 'std') throw new UsageError('the WORK library cannot be STD');
  return name.toLowerCase();
}
