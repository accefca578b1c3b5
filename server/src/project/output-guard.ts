// A slip such as `--coverage fifo.vhd` must cost no work. Nobody can list all of a user's work, since excluded sources,
// build scripts and stimuli are no part of a project. So an output replaces only what is plainly an older one of its kind.
import { paths, type FileSystem } from '../host';
import { CONFIG_NAMES } from './config/config';
import { isVerilogPath, isVhdlPath } from './discovery';
import type { Project } from './project';

/** An older output is known by its name or by how it starts. */
const KINDS = {
  'a wave file': {
    name: /\.(?:vcd|fst|ghw|vcd\.?gz)$/i,
    start: /^\s*\$(?:version|date|timescale|comment)\b|^GHDLwave\n/,
  },
  'a coverage report': { name: /\.(?:info|lcov)$/i, start: /^(?:TN|SF):/ },
  'a JUnit report': { name: /\.xml$/i, start: /<testsuite/ },
  'a compliance report': { name: /\.(?:html?|md)$/i, start: /Compliance with the CENELEC/ },
  'an SDF file': { name: /\.sdf$/i, start: /^\s*\(DELAYFILE\b/i },
  'a baseline': { name: undefined, start: /^\s*\{[^{]*"findings"/ },
  'times of tests': { name: undefined, start: /^\s*\{\s*"milliseconds"/ },
  'generated code': { name: /\.js$/, start: undefined },
} as const;

export type OutputKind = keyof typeof KINDS;

const START_BYTES = 512;

/** Why an output may not be written to a path, as in "it is a VHDL file". Nothing if it may. */
export function objectionToOutput(project: Project, path: string, kind: OutputKind): string | undefined {
  return objectionToFile(project.fileSystem, path, kind, () => inputsOf(project));
}

/** The same where there is no project. `inputs` have their links followed. */
export function objectionToFile(
  files: FileSystem,
  path: string,
  kind: OutputKind,
  inputs: () => readonly string[],
): string | undefined {
  const real = files.realPath(path);
  const input = inputKind(path) ?? inputKind(real);
  if (input) return `it is ${input}`;
  const info = files.stat(path);
  // A device or a pipe has no size.
  if (info?.kind !== 'file' || info.size === 0) return undefined;
  if (inputs().includes(real)) return 'the project reads it';
  const { name, start } = KINDS[kind];
  // A file with several names may be a source under another.
  if ((!info.hardLinked && name?.test(real)) || start?.test(startOf(files, path))) return undefined;
  return `it holds something other than ${kind}`;
}

/** Why a folder may not be emptied. Each folder that we fill has a file named `marker`. */
export function objectionToClearing(project: Project, folder: string, marker: string): string | undefined {
  const files = project.fileSystem;
  const info = files.stat(folder);
  if (!info) return undefined;
  if (info.kind === 'file') return 'it is a file';
  const inside = everythingIn(files, folder);
  const real = files.realPath(folder);
  // A test may write VHDL. Where the project would take that for a source, so must we.
  const work =
    (inside.includes(`${folder}/${marker}`) ? undefined : inside.at(0)) ??
    (paths.contains(files.realPath(project.root), real) ? inside.find(inputKind) : undefined) ??
    inputsOf(project).find((path) => paths.contains(real, path));
  return work && `it holds ${paths.basename(work)}`;
}

function inputKind(path: string): string | undefined {
  if (isVhdlPath(path)) return 'a VHDL file';
  if (isVerilogPath(path)) return 'a Verilog file';
  return CONFIG_NAMES.includes(paths.basename(path).toLowerCase()) ? 'a project file' : undefined;
}

/** A project that is opened again has other options. */
const realInputs = new WeakMap<Project['options'], string[]>();

/** The sources and the project file, whatever they are called, with every link followed. */
function inputsOf(project: Project): string[] {
  const { config, fileSystem } = project;
  const known =
    realInputs.get(project.options) ??
    [...project.sourcePaths(), ...(config ? [config.path] : [])].map((path) => fileSystem.realPath(path));
  realInputs.set(project.options, known);
  return known;
}

/** Clearing a folder follows no links, so nor does this. */
function everythingIn(files: FileSystem, folder: string): string[] {
  return files
    .readDirectory(folder)
    .flatMap(({ name, kind, link }) =>
      kind === 'directory' && !link ? everythingIn(files, `${folder}/${name}`) : `${folder}/${name}`,
    );
}

function startOf(files: FileSystem, path: string): string {
  const bytes = new Uint8Array(START_BYTES);
  const handle = files.open(path, 'read');
  try {
    return new TextDecoder().decode(bytes.subarray(0, handle.read(bytes)));
  } finally {
    handle.close();
  }
}
