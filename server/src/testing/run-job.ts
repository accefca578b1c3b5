import { BufferedOutput, now, paths, type FileSystem } from '../host';
import type { Project } from '../project';
import { Counters, type Coverage } from '../sim';
import type { Job } from './jobs';
import type { TestResult } from './protocol';
import { runDesign, type RunOutcome, type RunRequest } from './run';
import { Transcript } from './transcript';
import { judge } from './verdicts';

export const OUTPUT_FILE = 'output.txt';
/** A test that floods its output must not fill the disk. */
const MAX_OUTPUT_MEGABYTES = 256;

export interface JobResult {
  readonly results: readonly TestResult[];
  readonly outcome: RunOutcome['kind'];
  readonly coverage?: Coverage;
}

/** The folder under which each test gets its own, unless the user names another. */
export function makeOutputFolder({ fileSystem, root }: Project): string {
  const folder = paths.resolve(root, 'dvhdl_out');
  fileSystem.makeDirectory(folder);
  fileSystem.writeFile(`${folder}/.gitignore`, '*\n');
  return folder;
}

/** Runs one simulation in its own folder, and judges its tests. */
export function runJob(
  project: Project,
  job: Job,
  onOutput: (text: string) => void,
  extras: Partial<RunRequest> = {},
): JobResult {
  const started = now();
  const { fileSystem } = project;
  const { folder } = job;
  const resultsPath = `${folder}/vunit_results`;
  fileSystem.remove(folder);
  fileSystem.makeDirectory(folder);
  if (job.framework === 'vunit') fileSystem.writeFile(resultsPath, '');

  const transcript = new Transcript();
  const listen = transcript.listener();
  const handle = fileSystem.open(`${folder}/${OUTPUT_FILE}`, 'write');
  const log = new BufferedOutput(handle);
  let room = MAX_OUTPUT_MEGABYTES * 2 ** 20;
  const output = (text: string): void => {
    listen(text);
    onOutput(text);
    if (room < 0) return;
    room -= text.length;
    log.write(room < 0 ? `(the output past ${MAX_OUTPUT_MEGABYTES} MB is left out)\n` : text);
  };
  const counters = job.coverage ? new Counters() : undefined;
  let outcome: RunOutcome;
  try {
    outcome = runDesign(project, {
      ...job.settings,
      ...extras,
      counters,
      top: job.top,
      topFile: job.topFile,
      directory: folder,
      files: jobFiles(fileSystem, folder, [paths.dirname(job.topFile), project.root], transcript),
      output,
      errors: output,
    });
  } finally {
    log.flush();
    handle.close();
  }

  const vunitResults = job.framework === 'vunit' ? new TextDecoder().decode(fileSystem.readFile(resultsPath)) : '';
  const judgements = judge(project, job, { outcome, transcript, vunitResults: vunitResults.split(/\r?\n/) });
  const milliseconds = Math.round((now() - started) / job.tests.length);
  const wavePath = job.settings.wave && paths.resolve(folder, job.settings.wave.path);
  const wave = wavePath && fileSystem.stat(wavePath)?.size ? wavePath : undefined;
  return {
    results: judgements.map((each) => ({ ...each, milliseconds, folder, wave })),
    outcome: outcome.kind,
    coverage: counters?.coverage((path) => !project.file(path)?.thirdParty),
  };
}

/**
 * A test's files. What it reads by a relative name, and has not written, is looked for in the `inputFolders`: its
 * stimuli are not in the fresh folder that it runs in. What it writes is also heard by the transcript.
 */
function jobFiles(
  files: FileSystem,
  folder: string,
  inputFolders: readonly string[],
  transcript: Transcript,
): FileSystem {
  const open: FileSystem['open'] = (path, mode) => {
    if (mode === 'read') {
      const elsewhere = inputFolders.map((input) => paths.resolve(input, paths.relative(folder, path)));
      return files.open([path, ...elsewhere].find((candidate) => files.stat(candidate)) ?? path, mode);
    }
    if (paths.contains(folder, path)) files.makeDirectory(paths.dirname(path));
    const handle = files.open(path, mode);
    const listen = transcript.listener();
    const decoder = new TextDecoder();
    return {
      ...handle,
      write(bytes) {
        listen(decoder.decode(bytes, { stream: true }));
        handle.write(bytes);
      },
    };
  };
  return Object.assign(Object.create(files) as FileSystem, { open });
}
