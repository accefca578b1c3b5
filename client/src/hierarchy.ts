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
  return {
    id,
    label: item.label,
    description: item.detail,
    iconPath: new vscode.ThemeIcon(ICONS[item.kind]),
    collapsibleState: item.design || item.children.length > 0 ? Collapsed : None,
    command: { title: 'Show', command: 'dvhdl.reveal', arguments: [item.location] },
  };
}

export function activateHierarchy(context: vscode.ExtensionContext, server: Server): void {
  const treeDataProvider: vscode.TreeDataProvider<Node> = {
    onDidChangeTreeData: server.onProjectChecked,
    getTreeItem: treeItemOf,
    async getChildren(parent) {
      const design = parent?.item.design;
      const items = parent && !design ? parent.item.children : await server.request('dvhdl/hierarchy', { design });
      const counts = new Map<string, number>();
      return items.map((item) => {
        const count = counts.get(item.label) ?? 0;
        counts.set(item.label, count + 1);
        return { id: `${parent?.id ?? ''}/${item.label}#${count}`, item };
      });
    },
  };
  context.subscriptions.push(
    vscode.window.createTreeView('dvhdl.hierarchy', { treeDataProvider, showCollapseAll: true }),
  );
}
