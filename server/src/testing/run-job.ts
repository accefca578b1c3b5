import { BufferedOutput, now, paths } from '../host';
import type { Project } from '../project';
import { runDesign, type RunOutcome, type RunRequest } from '../run';
import { Counters, realSurroundings, type Coverage, type Surroundings } from '../sim';
import { inputFinder } from './input-files';
import { isFrameworkFile, RESULTS_FILE, Vunit } from './frameworks';
import { timeoutOf, type Job } from './jobs';
import { PassOn } from './pass-on';
import type { TestResult } from './protocol';
import { judge } from './verdicts';
import { Witness } from './witness';

export const OUTPUT_FILE = 'output.txt';
/** A test that floods its output must not fill the disk. */
const MAX_OUTPUT_MEGABYTES = 256;

type Files = Surroundings['files'];

export interface JobResult {
  readonly results: readonly TestResult[];
  readonly outcome: RunOutcome['kind'];
  readonly coverage?: Coverage;
}

/** Runs one simulation in its own folder, and judges its tests. */
export function runJob(
  project: Project,
  job: Job,
  onOutput: (text: string) => void,
  extras: Partial<RunRequest> = {},
): JobResult {
  const started = now();
  project.setMoment(job.moment);
  const surroundings = extras.surroundings ?? realSurroundings(project.fileSystem);
  // The test's folder is among them, so that the debugger's replay leaves it alone too.
  const { files } = surroundings;
  const { folder } = job;
  const resultsPath = `${folder}/${RESULTS_FILE}`;
  if (!job.prepared) {
    files.remove(folder);
    files.makeDirectory(folder);
  }
  if (job.vunit) files.open(resultsPath, 'write').close();

  const results = (): string[] =>
    Array.from(files.readFile(resultsPath), (byte) => String.fromCharCode(byte))
      .join('')
      .split(/\r?\n/);
  const vunit = new Vunit(job.vunit ? results : undefined);
  const passOn = job.settings.passOn === undefined ? undefined : new PassOn(job.settings.passOn);
  // VUnit checks its logs at the end, so its run must get there.
  const witness = new Witness({
    vunit,
    osvvm: job.osvvm,
    passOn,
    endsOnPass: !job.vunit,
    speaksForFramework: (path) => isFrameworkFile(project, path) && project.file(path)?.library !== job.library,
  });
  const timeoutMilliseconds = timeoutOf(project, job);
  const handle = files.open(`${folder}/${OUTPUT_FILE}`, job.prepared ? 'append' : 'write');
  const log = new BufferedOutput(handle);
  let room = MAX_OUTPUT_MEGABYTES * 2 ** 20;
  const output = (text: string): void => {
    onOutput(text);
    if (room < 0) return;
    room -= text.length;
    log.write(room < 0 ? `(the output past ${MAX_OUTPUT_MEGABYTES} MB is left out)\n` : text);
  };
  const wave = job.settings.wave && { ...job.settings.wave, path: paths.resolve(folder, job.settings.wave.path) };
  const directory = job.suite?.directory ?? folder;
  const counters = job.coverage ? new Counters() : undefined;
  let outcome: RunOutcome;
  try {
    outcome = runDesign(project, {
      ...job.settings,
      wave,
      timeoutMilliseconds,
      ...extras,
      observer: witness,
      entryProbe: (subprogram) => witness.entryProbe(subprogram),
      refuseUnbound: !job.settings.allowUnbound,
      counters,
      top: job.top,
      topFile: job.topFile,
      directory,
      surroundings: {
        ...surroundings,
        files: jobFiles(files, folder, inputFinder(project, job, directory, files), witness),
      },
      output,
      errors: output,
    });
  } finally {
    log.flush();
    handle.close();
  }

  witness.close();
  // Judging calls functions of the design, which must not count.
  const coverage = counters?.coverage((path) => !project.file(path)?.thirdParty);
  const judgements = judge(project, job, { outcome, witness, vunit, passOn, timeoutMilliseconds });
  const milliseconds = Math.round((now() - started) / job.tests.length);
  const dump = wave && project.fileSystem.stat(wave.path)?.size ? wave.path : undefined;
  return {
    results: judgements.map((each, index) => ({
      ...each,
      milliseconds,
      folder,
      wave: dump,
      warnings: (index === 0 && witness.warnings) || undefined,
      ...(witness.guesses.length > 0 && { guesses: witness.guesses }),
    })),
    outcome: outcome.kind,
    coverage,
  };
}

/** A test's files. What it writes is also heard by the witness. */
function jobFiles(files: Files, folder: string, findInput: (path: string) => string, witness: Witness): Files {
  const open: Files['open'] = (path, mode) => {
    if (mode === 'read') return files.open(findInput(path), mode);
    if (paths.contains(folder, path)) files.makeDirectory(paths.dirname(path));
    const handle = files.open(path, mode);
    const listen = witness.fileListener();
    const decoder = new TextDecoder();
    return {
      ...handle,
      write(bytes) {
        listen(decoder.decode(bytes, { stream: true }));
        handle.write(bytes);
      },
    };
  };
  return Object.assign(Object.create(files) as Files, { open });
}
