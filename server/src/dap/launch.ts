import { currentDirectory, disk, environmentVariable, paths } from '../host';
import {
  closeScripts,
  makeOutputFolder,
  objectionToOutput,
  openProject,
  parseStandard,
  renderDiagnostic,
  runScripts,
  type Project,
  type ScriptRun,
} from '../project';
import { OutOfStep, Rewind, SEVERITY_LEVELS, type Debugger, type Waves } from '../sim';
import {
  parseSdfOption,
  parseTime,
  runDesign,
  SDF_FORM,
  type RunRequest,
  type RunSettings,
  type WaveSettings,
} from '../run';
import type { Diagnostic } from '../syntax';
import { runJob, withScriptedGenerics, type Job, type JobReport } from '../testing';
import { DebuggedTest, type TestEnding } from './debugged-test';
import { RequestError } from './messages';
import type { LaunchArguments, VerdictEvent } from './protocol';

type Print = (text: string) => void;

export interface Ending {
  readonly exitCode: number;
  readonly verdict?: VerdictEvent['body'];
}

/** With one of these, a test is not the one that `dvhdl test` runs. */
const OVERRIDES = [
  'paths',
  'scriptArgs',
  'config',
  'std',
  'generics',
  'stopTime',
  'stopOn',
  'sdf',
  'timingChecks',
] as const;

/** What a session simulates, as often as it takes to go back in it. */
export class Launch {
  private readonly settings: RunSettings;
  private readonly test: DebuggedTest | undefined;
  private waves: WaveSettings | undefined;
  private writer: Waves | undefined;

  static async open(given: LaunchArguments): Promise<Launch> {
    if (!given.top && !given.test) throw new RequestError('the launch configuration names neither a top nor a test');
    const folder = paths.resolve(currentDirectory(), given.cwd ?? '.');
    const missing = ['.', given.config ?? '.', ...(given.paths ?? [])].find(
      (path) => !disk.stat(paths.resolve(folder, path)),
    );
    if (missing) throw new RequestError(`${paths.resolve(folder, missing)} does not exist`);
    const standard = parsed('std', given.std?.toString(), parseStandard, '87, 93, 2002, 2008 or 2019');
    const { config, target, scriptArgs: scriptArguments } = given;
    const options = { folder, paths: given.paths ?? [], config, target, scriptArguments, standard, preprocessed: true };
    const project = await openProject(disk, options);
    if (target !== undefined && !project.config) throw new RequestError(`target ${target} needs a project file`);
    const isError = ({ severity }: Diagnostic): boolean => severity === 'error';
    const scripts = project.config?.problems.some(isError) ? [] : await runScripts(project);
    try {
      const problem = project.configProblems.find(isError);
      if (problem) throw new RequestError(renderDiagnostic(problem, { show: (path) => paths.display(folder, path) }));
      return new Launch(project, scripts, given, folder);
    } catch (error) {
      closeScripts(scripts);
      throw error;
    }
  }

  private constructor(
    private readonly project: Project,
    private readonly scripts: readonly ScriptRun[],
    private readonly given: LaunchArguments,
    private readonly folder: string,
  ) {
    this.settings = {
      generics: new Map(Object.entries(given.generics ?? {}).map(([name, value]) => [name, String(value)])),
      stopTime: parsed('stopTime', given.stopTime, parseTime, 'a time, such as 10 us'),
      stopOn: parsed(
        'stopOn',
        given.stopOn,
        (text) => SEVERITY_LEVELS.find((level) => level === text),
        SEVERITY_LEVELS.join(', '),
      ),
      sdf:
        given.sdf &&
        [given.sdf]
          .flat()
          .flatMap((text) => parsed('sdf', text, (spec) => parseSdfOption(spec, folder), SDF_FORM) ?? []),
      timingChecks: given.timingChecks,
    };
    if (given.wave) this.dumpWavesTo(paths.resolve(folder, given.wave));
    else if (isShown(this.defaultWave())) this.dumpWaves();
    if (given.test !== undefined) this.test = new DebuggedTest(project, given.test, this.settings);
  }

  /** The file that the waves go to, if they are dumped. */
  get wave(): string | undefined {
    return this.waves?.path;
  }

  /** Takes effect with the next run. */
  dumpWaves(): void {
    makeOutputFolder(this.project);
    this.dumpWavesTo(this.defaultWave());
  }

  flushWaves(): void {
    this.writer?.flush(true);
  }

  /** Simulates as often as the user goes back. A test's hooks are called once, before and after all of that. */
  async run(debug: Debugger, output: Print, errors: Print): Promise<Ending> {
    const { project, test, scripts } = this;
    try {
      if (test) {
        const simulate = (job: Job): JobReport =>
          this.repeated(debug, job.settings, (extras) => runJob(project, job, output, extras));
        return this.endingOf(await test.run(scripts, simulate, output, () => debug.isEdited));
      }
      const { top = '' } = this.given;
      const request = {
        ...withScriptedGenerics(project, top, this.settings),
        top,
        directory: this.folder,
        output,
        errors,
      };
      const outcome = this.repeated(debug, request, (extras) => runDesign(project, { ...request, ...extras }));
      return { exitCode: exitCodeOfRun(outcome) };
    } catch (error) {
      if (!(error instanceof OutOfStep)) throw error;
      // Even in a replay, whose output is not shown.
      debug.goal = { kind: 'run' };
      errors(`error: ${error.message}\n`);
      return { exitCode: 1 };
    } finally {
      closeScripts(scripts);
    }
  }

  private repeated<Result>(
    debug: Debugger,
    { stopTime }: RunSettings,
    simulate: (extras: Partial<RunRequest>) => Result,
  ): Result {
    for (;;) {
      debug.reset(stopTime);
      try {
        const result = simulate({
          wave: this.waves,
          timeoutMilliseconds: undefined,
          ...(this.given.noDebug ? {} : { debugger: debug, surroundings: debug.surroundings }),
          onWaves: (writer: Waves): void => void (this.writer = writer),
        });
        debug.effects.end();
        return result;
      } catch (error) {
        if (!(error instanceof Rewind)) throw error;
      }
    }
  }

  private endingOf({ passed, result }: TestEnding): Ending {
    const asCommand = result && OVERRIDES.every((name) => this.given[name] === undefined);
    return { exitCode: passed ? 0 : 1, verdict: asCommand ? { cwd: this.project.root, result } : undefined };
  }

  private dumpWavesTo(path: string): void {
    const objection = objectionToOutput(this.project, path, 'a wave file');
    if (objection)
      throw new RequestError(
        `wave will not overwrite ${paths.display(this.folder, path)}: ${objection}; name another file`,
      );
    this.waves = { path };
  }

  private defaultWave(): string {
    const name = (this.given.test ?? this.given.top ?? '').replace(/[^\w.]+/g, '_');
    return paths.resolve(this.project.root, `dvhdl_out/${name}.vcd`);
  }
}

/** A client names the dumps that it has open in the environment, since a restart repeats the old launch arguments. */
function isShown(wave: string): boolean {
  const shown = environmentVariable('DVHDL_SHOWN_WAVES')?.split('\n') ?? [];
  return shown.some((path) => path !== '' && paths.normalize(path) === wave);
}

function parsed<Value>(
  name: string,
  text: string | undefined,
  parse: (text: string) => Value | undefined,
  form: string,
): Value | undefined {
  const value = text === undefined ? undefined : parse(String(text));
  if (text !== undefined && value === undefined) throw new RequestError(`${name} is ${text}, but must be ${form}`);
  return value;
}

function exitCodeOfRun(outcome: ReturnType<typeof runDesign>): number {
  return (outcome.kind === 'finished' || outcome.kind === 'stopped') && !outcome.status ? 0 : 1;
}
