import * as vscode from 'vscode';
import type { HierarchyItem } from '../../server/src/lsp/protocol';
import type { Server } from './language-client';

const ICONS = { top: 'circuit-board', instance: 'symbol-class', unbound: 'question', block: 'symbol-namespace' };

/** The id is the path from the top, which keeps a branch open when the tree is read again. */
interface Node {
  readonly id: string;
  readonly item: HierarchyItem;
}

function treeItemOf({ id, item }: Node): vscode.TreeItem {
  const { Collapsed, None } = vscode.TreeItemCollapsibleState;
  const isInstance = item.kind === 'instance';
  return {
    id,
    label: item.label,
    description: item.detail,
    tooltip: [`${item.label}: ${item.detail}`, ...item.generics].join('\n'),
    iconPath: new vscode.ThemeIcon(ICONS[item.kind]),
    collapsibleState: item.inside ? Collapsed : None,
    contextValue: [isInstance && 'instance', item.architecture && 'architecture'].filter(Boolean).join(' '),
    command: { title: 'Show', command: 'dvhdl.reveal', arguments: [(isInstance && item.entity) || item.location] },
  };
}

export function activateHierarchy(context: vscode.ExtensionContext, server: Server): void {
  const treeDataProvider: vscode.TreeDataProvider<Node> = {
    onDidChangeTreeData: server.onProjectChecked,
    getTreeItem: treeItemOf,
    async getChildren(parent) {
      const items = await server.request('dvhdl/hierarchy', { inside: parent?.item.inside });
      const counts = new Map<string, number>();
      return items.map((item) => {
        const count = counts.get(item.label) ?? 0;
        counts.set(item.label, count + 1);
        return { id: `${parent?.id ?? ''}/${item.label}#${count}`, item };
      });
    },
  };
  const revealing = (command: string, place: 'location' | 'architecture'): vscode.Disposable =>
    vscode.commands.registerCommand(command, ({ item }: Node) =>
      vscode.commands.executeCommand('dvhdl.reveal', item[place]),
    );
  context.subscriptions.push(
    revealing('dvhdl.goToInstantiation', 'location'),
    revealing('dvhdl.goToArchitecture', 'architecture'),
    vscode.window.createTreeView('dvhdl.hierarchy', { treeDataProvider, showCollapseAll: true }),
  );
}
