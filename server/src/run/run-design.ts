import { paths, runInterruptibly, tuneForSimulation } from '../host';
import { AnalysisFault, readSource, resolveTop, type Project } from '../project';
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
import type { RunOutcome, RunRequest } from './request';
import { configuredSdf, type SdfOption } from './sdf-option';
import { withStandaloneRunner } from './vunit-generics';
import { WaveFile } from './wave-file';

class Interrupted extends Error {}

/** Simulates one top, and prints all that `dvhdl run` prints. */
export function runDesign(project: Project, request: RunRequest): RunOutcome {
  const printer = new Printer(request, (path) => paths.display(project.options.folder, path));
  let waves: WaveFile | undefined;
  let simulation: Simulation | undefined;
  const now = (): Time => simulation?.design.kernel.now ?? 0;
  const { goOn } = request;
  const watcher: Observer | undefined = goOn && {
    timeStepEnded() {
      if (!goOn(now())) throw new Interrupted();
    },
  };
  const work = (): Outcome => {
    const found = resolveTop(project, request.top, request.topFile);
    if (found.kind === 'not-found') return { kind: 'bad-option', message: found.message };
    const { stopTime, stopOn, ieeeWarnings, directory } = request;
    const generics = withStandaloneRunner(found.top.entity, directory, request.generics);
    const { counters, timingChecks, entryProbe, refuseUnbound } = request;
    const annotator = readSdf(project, request.sdf, found.top);
    if (annotator && !(annotator instanceof Annotator)) return { kind: 'analysis-errors', diagnostics: [annotator] };
    waves = request.wave && new WaveFile(project, request.wave, directory);
    if (waves) request.onWaves?.(waves.writer);
    const elaborated = elaborate({
      ...{ counters, timingChecks, entryProbe, refuseUnbound, annotator, debugger: request.debugger },
      observers: [waves?.writer, counters, request.observer, request.debugger, watcher].filter(
        (each) => each !== undefined,
      ),
      ...{ generics, stopTime, stopOn, ieeeWarnings, directory },
      optimisations: request.optimisations,
      dumpCode: request.dumpCode
        ? codeDumper(project.fileSystem, paths.resolve(directory, request.dumpCode))
        : undefined,
      design: found.design,
      top: found.top,
      outside: {
        ...(request.surroundings ?? realSurroundings(project.fileSystem)),
        output: (text) => printer.output(text),
      },
      warn: (warning) => printer.diagnostic(warning),
      report: (report) => printer.report(report),
    });
    if (!(elaborated instanceof Simulation)) return elaborated;
    simulation = elaborated;
    tuneForSimulation();
    return simulation.run();
  };

  let outcome: RunOutcome | undefined;
  try {
    const ended = runInterruptibly(work, request);
    if (ended.kind !== 'done') simulation?.closeFiles();
    outcome = ended.kind === 'done' ? blameMissingLibraries(project, ended.result) : { ...ended, time: now() };
  } catch (error) {
    if (error instanceof Interrupted) outcome = { kind: 'interrupted', time: now() };
    else if (error instanceof AnalysisFault) {
      const { diagnostic } = error;
      outcome = { kind: diagnostic.rule === 'limit' ? 'limit' : 'unsupported', diagnostic, stack: [] };
    } else throw error;
  } finally {
    waves?.close(outcome?.kind === 'finished' || outcome?.kind === 'stopped');
  }

  printer.ending(outcome);
  return outcome;
}

/** Gives the first fault in the files, if they have one. Those that are `given` replace the project's. */
function readSdf(
  project: Project,
  given: readonly SdfOption[] | undefined,
  top: SimulationOptions['top'],
): Annotator | Diagnostic | undefined {
  const options =
    given ?? configuredSdf(project, top.kind === 'configuration' ? [top.key, top.entity.key] : [top.entity.key]);
  if ('message' in options) return options;
  if (options.length === 0) return undefined;
  const files = options.map((option) => ({ ...option, ...readSource(project.fileSystem, option.path) }));
  try {
    return files.find(({ problem }) => problem)?.problem ?? new Annotator(files, top.entity.name);
  } catch (error) {
    if (error instanceof SdfError) return error.diagnostic;
    throw error;
  }
}
