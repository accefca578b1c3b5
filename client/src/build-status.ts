import * as vscode from 'vscode';
import type { Commands, ProjectStatus, ScriptState } from '../../server/src/lsp/protocol';
import { activeVhdlEditor, type Server } from './language-client';
import { withoutIcons } from './status-item';

const SHOW_LOG = 'dvhdl.showLog';

interface Look {
  readonly icon: string;
  readonly remark?: string;
  readonly tooltip: string;
  readonly command: string;
  readonly background?: string;
}

/** The state that most needs the user comes first. */
const LOOKS: Readonly<Record<ScriptState, Look>> = {
  failed: {
    icon: 'error',
    remark: 'failed',
    tooltip:
      'Its last good result, if any, still applies. Click for its output. The setting dvhdl.python chooses the Python.',
    command: SHOW_LOG,
    background: 'statusBarItem.errorBackground',
  },
  unanswered: {
    icon: 'shield',
    remark: 'not run',
    tooltip: 'No test is listed until it has run. Click to allow it.',
    command: 'dvhdl.allowScripts' satisfies Commands,
    background: 'statusBarItem.warningBackground',
  },
  untrusted: {
    icon: 'shield',
    remark: 'not run',
    tooltip: 'Scripts run only in a trusted workspace.',
    command: 'workbench.trust.manage',
  },
  forbidden: {
    icon: 'circle-slash',
    remark: 'forbidden',
    tooltip: 'No test is listed until it has run. Click to allow it.',
    command: 'dvhdl.allowScripts' satisfies Commands,
  },
  running: { icon: 'sync~spin', tooltip: 'It is running.', command: SHOW_LOG },
  current: {
    icon: 'check',
    tooltip: 'It gave the sources and tests. Click to run it again.',
    command: 'dvhdl.runScripts' satisfies Commands,
  },
};

/** Shows the target, which a click changes, and the state of the scripts. */
export function activateBuildStatus(context: vscode.ExtensionContext, server: Server): void {
  const targetItem = vscode.window.createStatusBarItem('dvhdl.target', vscode.StatusBarAlignment.Left, 2);
  targetItem.name = 'VHDL target';
  targetItem.tooltip = 'The target of the VHDL project. Click to choose another.';
  targetItem.command = 'dvhdl.chooseTarget';
  const scriptItem = vscode.window.createStatusBarItem('dvhdl.scripts', vscode.StatusBarAlignment.Left, 1);
  scriptItem.name = 'VHDL build scripts';

  const projects = (): Promise<ProjectStatus[]> =>
    server.request('dvhdl/projects', { first: activeVhdlEditor()?.document.uri.toString() });
  const show = (all: readonly ProjectStatus[]): void => {
    showTarget(targetItem, all);
    showScripts(scriptItem, all);
  };
  // The request fails while the server restarts, and is made again once it is back.
  const refresh = (): void => void projects().then(show, () => show([]));
  context.subscriptions.push(
    targetItem,
    scriptItem,
    server.onBuildsChanged(refresh),
    server.onProjectChecked(refresh),
    vscode.window.onDidChangeActiveTextEditor(refresh),
    vscode.commands.registerCommand('dvhdl.chooseTarget', async () => chooseTarget(await projects())),
    vscode.commands.registerCommand(SHOW_LOG, () => server.showLog()),
  );
}

function showTarget(item: vscode.StatusBarItem, projects: readonly ProjectStatus[]): void {
  const target = projects.find(({ targets }) => targets.length > 0)?.target;
  if (target === undefined) return item.hide();
  item.text = `$(target) ${withoutIcons(target)}`;
  item.show();
}

function showScripts(item: vscode.StatusBarItem, projects: readonly ProjectStatus[]): void {
  const order = Object.keys(LOOKS);
  const script = projects
    .flatMap(({ scripts }) => scripts)
    .sort((a, b) => order.indexOf(a.state) - order.indexOf(b.state))
    .at(0);
  if (!script) return item.hide();
  const { icon, remark, tooltip, command, background } = LOOKS[script.state];
  item.text = `$(${icon}) ${withoutIcons(script.name)}${remark ? `: ${remark}` : ''}`;
  item.tooltip = tooltip;
  item.command = command;
  item.backgroundColor = background === undefined ? undefined : new vscode.ThemeColor(background);
  item.show();
}

async function chooseTarget(projects: readonly ProjectStatus[]): Promise<void> {
  const withTargets = projects.filter(({ targets }) => targets.length > 0);
  if (withTargets.length === 0)
    throw new Error('There are no targets: add tables such as [targets.small] to dvhdl.toml.');
  const choices = withTargets.flatMap(({ projectFile, targets, target }) =>
    targets.map((name) => ({
      label: withoutIcons(name),
      description: name === target ? 'chosen' : undefined,
      detail: withTargets.length > 1 ? vscode.workspace.asRelativePath(vscode.Uri.parse(projectFile)) : undefined,
      arguments: [name, projectFile],
    })),
  );
  const picked = await vscode.window.showQuickPick(choices, { placeHolder: 'The target to check, test and debug' });
  if (picked) await vscode.commands.executeCommand('dvhdl.setTarget' satisfies Commands, ...picked.arguments);
}
