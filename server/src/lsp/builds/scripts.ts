import {
  buildDiagnostics,
  failedBuild,
  isScript,
  partsOf,
  isVhdlPath,
  type Build,
  type Import,
  type Project,
  type runScript,
} from '../../project';
import type { Diagnostic } from '../../syntax';
import type { ScriptState } from '../protocol';
import type { Session } from '../session';
import { askConsent, commandOf, permissionFor } from './consent';
import { keyOf } from './project-opener';
import { hasFailed, ScriptInputs } from './script-inputs';

/** Changes on disk come in bursts. */
const PAUSE_MILLISECONDS = 300;

/** A script, with the project that imports it. */
export interface Use {
  readonly project: Project;
  readonly script: Import;
}

/** What is known of a script that was started. */
interface History {
  readonly root: string;
  readonly script: Import;
  /** What the project file told it. */
  readonly settings: string;
  inputs: ScriptInputs;
  isOutdated: boolean;
  /** Of the last run. */
  failure?: Build;
}

export function scriptsOf(project: Project): Use[] {
  const scripts = project.imports.filter(({ path }) => isScript(path) && project.fileSystem.stat(path));
  return scripts.map((script) => ({ project, script }));
}

function settingsOf({ standard, config }: Project): string {
  return JSON.stringify([standard, config?.libraries]);
}

/**
 * Runs the scripts of the open projects in the background, one at a time, as far as the user allows.
 *
 * Scripts write files, which must not start them for ever. So a change counts only if the files differ from how they were
 * when the last round of scripts ended. What changes during a round may be the user's doing, and gives one more round.
 */
export class Scripts {
  /** By `keyOf` a script. */
  private readonly histories = new Map<string, History>();
  private readonly asked = new Set<string>();
  private readonly changed = new Set<string>();
  private timer?: ReturnType<typeof setTimeout>;
  private working?: Promise<void>;
  private running?: { readonly history: History; readonly abort: AbortController };
  private mayRepeat = false;
  private isStopped = false;

  constructor(
    private readonly session: Session,
    private readonly run: typeof runScript,
    /** Called when a script starts or ends, or may no longer run. */
    private readonly onChange: () => void,
  ) {}

  uses(): Use[] {
    return this.session.workspace.activeProjects().flatMap(scriptsOf);
  }

  stateOf(script: Import): ScriptState {
    const permission = permissionFor(this.session, script);
    if (permission !== 'allowed') return permission;
    const history = this.histories.get(keyOf(script));
    if (!history || history.isOutdated || history === this.running?.history) return 'running';
    return history.failure ? 'failed' : 'current';
  }

  /** Why a project has no build of a script, or an old one. */
  problemsOf(project: Project): Diagnostic[] {
    return scriptsOf(project).flatMap(({ script }) => {
      const state = this.stateOf(script);
      const failure = this.histories.get(keyOf(script))?.failure;
      if (state === 'running' || state === 'current') return [];
      if (state === 'failed') return buildDiagnostics(project.fileSystem, failure ? [failure] : []);
      const cause = state === 'untrusted' ? 'the workspace is not trusted' : 'you have not allowed it';
      const message = `${commandOf(project, script)} does not run, as ${cause}; so libraries are inferred, and no test is listed`;
      return project.config?.problem(['import'], message, 'info') ?? [];
    });
  }

  inputPaths(): string[] {
    return [...this.histories.values()].flatMap(({ inputs }) => inputs.readPaths());
  }

  /** After a pause, runs what is due. Call it when projects may have come, or these paths have changed on disk. */
  schedule(changed: readonly string[] = []): void {
    for (const path of changed) this.changed.add(path);
    clearTimeout(this.timer);
    this.timer = setTimeout(() => void this.catchUp(), PAUSE_MILLISECONDS);
  }

  /** A save is surely no script's doing. It may mend a script that hangs, so that one is not waited for. */
  saved(path: string): void {
    this.mayRepeat = true;
    const { running } = this;
    if (!isVhdlPath(path) && running?.history.inputs.readPaths().includes(path)) running.abort.abort();
  }

  /** Runs them all again. */
  refresh(): Promise<void> {
    for (const history of this.histories.values()) history.isOutdated = true;
    this.running?.abort.abort();
    return this.catchUp();
  }

  /** Asks for consent, also where there is an answer, and acts on it. */
  async ask({ project, script }: Use): Promise<void> {
    const { session } = this;
    this.asked.add(keyOf(script));
    await askConsent(session, project, script);
    this.forgetForbidden();
    this.onChange();
    this.schedule();
  }

  /** Ends when no script is due or running. */
  catchUp(): Promise<void> {
    const { running } = this;
    // The script of a target that was left must not hold up the next one.
    if (running && !this.uses().some(({ script }) => keyOf(script) === keyOf(running.history.script)))
      running.abort.abort();
    return (this.working ??= this.work()
      .catch((error) => this.session.logFault('running scripts', error))
      .finally(() => (this.working = undefined)));
  }

  stop(): void {
    this.isStopped = true;
    clearTimeout(this.timer);
    this.running?.abort.abort();
  }

  private forgetForbidden(): void {
    const { session, running } = this;
    for (const [key, history] of this.histories) {
      if (permissionFor(session, history.script) === 'allowed') continue;
      if (history === running?.history) running.abort.abort();
      this.histories.delete(key);
      session.workspace.setScriptBuild(history.script, undefined);
    }
  }

  private async work(): Promise<void> {
    this.mayRepeat = true;
    for (let due = this.due(); due.length > 0; due = this.due()) {
      const histories = due.map((use) => this.begin(use));
      for (const [index, { project }] of due.entries()) await this.runOne(project, histories[index]);
      if (this.isStopped) return;
      for (const history of this.histories.values()) {
        const inputs = this.inputsOf(history);
        history.isOutdated ||= this.mayRepeat && history.inputs.isOutdated(inputs, true);
        history.inputs = inputs;
      }
      this.mayRepeat = false;
      this.onChange();
    }
  }

  private due(): Use[] {
    if (this.isStopped) return [];
    const changed = [...this.changed];
    this.changed.clear();
    for (const history of this.histories.values()) history.isOutdated ||= history.inputs.isOutdatedBy(changed);
    const uses = this.uses();
    for (const use of uses) {
      if (this.stateOf(use.script) === 'unanswered' && !this.asked.has(keyOf(use.script))) void this.ask(use);
    }
    const distinct = [...new Map(uses.map((use) => [keyOf(use.script), use])).values()];
    for (const { project, script } of distinct) {
      const history = this.histories.get(keyOf(script));
      if (history) history.isOutdated ||= history.settings !== settingsOf(project);
    }
    return distinct.filter(({ script }) => this.stateOf(script) === 'running');
  }

  private begin({ project, script }: Use): History {
    const { root } = project;
    const { failure } = this.histories.get(keyOf(script)) ?? {};
    const history = {
      root,
      script,
      failure,
      settings: settingsOf(project),
      inputs: this.inputsOf({ root, script, failure }),
      isOutdated: true,
    };
    this.histories.set(keyOf(script), history);
    return history;
  }

  private inputsOf({ root, script, failure }: Pick<History, 'root' | 'script' | 'failure'>): ScriptInputs {
    const { fileSystem, opener } = this.session.workspace;
    const builds = [opener.scriptBuilds.get(keyOf(script)), failure].filter((build) => build !== undefined);
    return new ScriptInputs(
      fileSystem,
      root,
      partsOf(script).map(({ path }) => path),
      builds,
    );
  }

  private async runOne(project: Project, history: History): Promise<void> {
    const { workspace, connection } = this.session;
    const { script } = history;
    if (this.isStopped || permissionFor(this.session, script) !== 'allowed') return;
    const abort = new AbortController();
    this.running = { history, abort };
    history.isOutdated = false;
    this.onChange();
    connection.console.info(`Running ${commandOf(project, script)} in ${project.root}`);
    // The tests that the user starts run the script too, and must not have their generated files written over.
    const run = await this.run(project, script, { signal: abort.signal, user: `editor ${keyOf(script)}` }).catch(
      (error: Error) => ({ build: failedBuild(script.path, `the script could not run: ${error.message}`) }),
    );
    if ('process' in run) run.process?.close();
    this.running = undefined;
    if (abort.signal.aborted) return void (history.isOutdated = true);
    const { build } = run;
    history.failure = hasFailed(build) ? build : undefined;
    for (const { severity, message } of build.problems)
      connection.console[severity === 'error' ? 'error' : 'warn'](message);
    if (history.failure) return;
    connection.console.info(`It gave ${build.sources.length} sources and ${build.tests?.length ?? 0} tests`);
    workspace.setScriptBuild(script, build);
  }
}
