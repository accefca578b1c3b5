import { paths, runInterruptibly, tuneForSimulation, type FileSystem } from '../host';
import { AnalysisFault, readSource, resolveTop, type Project, type TopResolution } from '../project';
import {
  Annotator,
  elaborate,
  realSurroundings,
  SdfError,
  Simulation,
  type Observer,
  type Outcome,
  type SimulationOptions,
  type Time,
} from '../sim';
import type { Diagnostic } from '../syntax';
import { codeDumper } from './code-dump';
import { blameMissingLibraries } from './missing-libraries';
import { Printer } from './printer';
import type { RunOutcome, RunRequest, SimulationRequest } from './request';
import { configuredSdf, type SdfOption } from './sdf-option';
import { withStandaloneRunner } from './vunit-generics';
import { WaveFile } from './wave-file';

class Interrupted extends Error {}

/** What is run. */
export interface Subject {
  readonly fileSystem: FileSystem;
  /** A wave file under this folder names the sources under it by relative paths. */
  readonly root: string;
  /** Throws an `AnalysisFault`. */
  top(): TopResolution;
  /** The SDF files of a top for which the request has none, or what is wrong with them. */
  sdf?(top: SimulationOptions['top']): readonly SdfOption[] | Diagnostic;
}

/** Simulates one top of a project, and prints all that `dvhdl run` prints. */
export function runDesign(project: Project, request: RunRequest): RunOutcome {
  const printer = new Printer(request, (path) => paths.display(project.options.folder, path));
  const subject: Subject = {
    fileSystem: project.fileSystem,
    root: project.root,
    top: () => resolveTop(project, request.top, request.topFile),
    sdf: (top) => configuredSdf(project, top.kind === 'configuration' ? [top.key, top.entity.key] : [top.entity.key]),
  };
  const ended = simulate(subject, request, printer);
  const outcome = ended.kind === 'unsupported' ? blameMissingLibraries(project, ended) : ended;
  printer.ending(outcome);
  return outcome;
}

/** Elaborates and runs. The printer hears all but how it has ended. */
export function simulate(
  subject: Subject,
  request: SimulationRequest,
  printer: Pick<Printer, 'output' | 'report' | 'diagnostic'>,
): RunOutcome {
  const waves: WaveFile[] = [];
  let simulation: Simulation | undefined;
  const now = (): Time => simulation?.design.kernel.now ?? 0;
  const { goOn } = request;
  const watcher: Observer | undefined = goOn && {
    timeStepEnded() {
      if (!goOn(now)) throw new Interrupted();
    },
  };
  const work = (): Outcome => {
    const found = subject.top();
    if (found.kind === 'not-found') return { kind: 'bad-option', message: found.message };
    const { stopTime, stopOn, ieeeWarnings, directory } = request;
    const generics = withStandaloneRunner(found.top.entity, directory, request.generics);
    const { counters, timingChecks, entryProbe, refuseUnbound, silences, maxDeltas } = request;
    const annotator = readSdf(subject.fileSystem, request.sdf ?? subject.sdf?.(found.top) ?? [], found.top);
    if (annotator && !(annotator instanceof Annotator)) return { kind: 'analysis-errors', diagnostics: [annotator] };
    for (const each of [request.wave, ...(request.moreWaves ?? [])])
      if (each) waves.push(new WaveFile(subject, each, directory));
    if (request.wave) request.onWaves?.(waves[0].writer);
    const elaborated = elaborate({
      ...{ counters, timingChecks, entryProbe, refuseUnbound, annotator, debugger: request.debugger },
      observers: [...waves.map(({ writer }) => writer), counters, request.observer, request.debugger, watcher].filter(
        (each) => each !== undefined,
      ),
      ...{ generics, stopTime, stopOn, ieeeWarnings, silences, maxDeltas, directory },
      optimisations: request.optimisations,
      keptCode: request.keptCode,
      dumpCode: request.dumpCode
        ? codeDumper(subject.fileSystem, paths.resolve(directory, request.dumpCode))
        : undefined,
      design: found.design,
      top: found.top,
      outside: {
        ...(request.surroundings ?? realSurroundings(subject.fileSystem)),
        output: (text) => printer.output(text),
      },
      warn: (warning) => printer.diagnostic(warning),
      report: (report) => printer.report(report),
    });
    if (!(elaborated instanceof Simulation)) return elaborated;
    simulation = elaborated;
    if (request.elaboratesOnly) {
      simulation.closeFiles();
      return { kind: 'finished', time: 0, cause: 'idle' };
    }
    tuneForSimulation();
    return simulation.run();
  };

  let outcome: RunOutcome | undefined;
  try {
    const ended = runInterruptibly(work, request);
    if (ended.kind !== 'done') simulation?.closeFiles();
    outcome = ended.kind === 'done' ? ended.result : { ...ended, time: now() };
  } catch (error) {
    if (error instanceof Interrupted) outcome = { kind: 'interrupted', time: now() };
    else if (error instanceof AnalysisFault) {
      const { diagnostic } = error;
      outcome = { kind: diagnostic.rule === 'limit' ? 'limit' : 'unsupported', diagnostic, stack: [] };
    } else throw error;
  } finally {
    const endedWell = outcome?.kind === 'finished' || outcome?.kind === 'stopped';
    waves.forEach((each) => each.close(endedWell));
  }
  return outcome;
}

/** Gives the first fault in the files, if they have one. */
function readSdf(
  fileSystem: FileSystem,
  options: readonly SdfOption[] | Diagnostic,
  top: SimulationOptions['top'],
): Annotator | Diagnostic | undefined {
  if ('message' in options) return options;
  if (options.length === 0) return undefined;
  const files = options.map((option) => ({ ...option, ...readSource(fileSystem, option.path) }));
  try {
    return files.find(({ problem }) => problem)?.problem ?? new Annotator(files, top.entity.name);
  } catch (error) {
    if (error instanceof SdfError) return error.diagnostic;
    throw error;
  }
}
