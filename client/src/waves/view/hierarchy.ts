import { Dump, type Scope, type Variable } from '../vcd';
import { dispatchKey, element, scrollToShow } from './dom';
import { variablesOf } from './signal-list';

const LINE_HEIGHT = 22;
const INDENT = 12;

interface Line {
  readonly node: Scope | Variable;
  readonly depth: number;
}

export interface HierarchyActions {
  add(variables: readonly Variable[]): void;
  open(node: Scope | Variable): void;
}

/** The tree of scopes with its search box. Only the lines in view exist, as a netlist has very many. */
export class Hierarchy {
  readonly search = element('input', { type: 'search', placeholder: 'Search signals', 'aria-label': 'Search signals' });
  private readonly content = element('div');
  private readonly tree = element('div', { role: 'tree', tabindex: '0', 'aria-label': 'Hierarchy' }, this.content);
  readonly root = element('aside', {}, this.search, this.tree);
  private readonly expanded = new Set<string>();
  private dump = new Dump();
  private lines: Line[] = [];
  private current = 0;

  constructor(private readonly actions: HierarchyActions) {
    this.search.oninput = (): void => this.update(0);
    this.search.onkeydown = (event): void =>
      dispatchKey(event, {
        ArrowDown: () => this.tree.focus(),
        Enter: () => actions.add(this.lines.flatMap(({ node }) => (node.kind === 'variable' ? [node] : []))),
      });
    this.tree.onscroll = (): void => this.render();
    this.tree.onkeydown = (event): void => this.press(event);
    this.tree.onclick = (event): void => this.click(event);
    new ResizeObserver(() => this.render()).observe(this.tree);
  }

  show(dump: Dump): void {
    this.dump = dump;
    const top = dump.root.children.at(-1);
    if (top && this.expanded.size === 0) this.expanded.add(top.path);
    this.update(this.current);
  }

  private update(current: number): void {
    const words = this.search.value
      .toLowerCase()
      .split(/[\s*]+/)
      .filter(Boolean);
    this.lines = [];
    if (words.length === 0) this.list(this.dump.root, 0);
    else
      for (const node of this.dump.variables.values()) {
        const path = node.path.toLowerCase();
        if (words.every((word) => path.includes(word))) this.lines.push({ node, depth: 0 });
      }
    this.content.style.height = `${this.lines.length * LINE_HEIGHT}px`;
    this.focus(current);
  }

  private list(scope: Scope, depth: number): void {
    for (const node of scope.children) {
      this.lines.push({ node, depth });
      if (node.kind === 'scope' && this.expanded.has(node.path)) this.list(node, depth + 1);
    }
  }

  private focus(index: number): void {
    this.current = Math.max(0, Math.min(index, this.lines.length - 1));
    scrollToShow(this.tree, this.current * LINE_HEIGHT, LINE_HEIGHT);
    this.tree.setAttribute('aria-activedescendant', `line-${this.current}`);
    this.render();
  }

  private expand(node: Scope | Variable, open: boolean): void {
    if (open) this.expanded.add(node.path);
    else this.expanded.delete(node.path);
    this.update(this.current);
  }

  private add(node: Scope | Variable): void {
    this.actions.add(node.kind === 'scope' ? variablesOf(node) : [node]);
  }

  private click(event: MouseEvent): void {
    const index = Math.floor((event.clientY - this.content.getBoundingClientRect().top) / LINE_HEIGHT);
    const node = this.lines.at(index)?.node;
    if (!node) return;
    const onAdd = (event.target as Element).classList.contains('add');
    this.focus(index);
    if (event.ctrlKey || event.metaKey) this.actions.open(node);
    else if (node.kind === 'scope' && !onAdd) this.expand(node, !this.expanded.has(node.path));
    // A double click adds once.
    else if (event.detail < 2) this.add(node);
  }

  private press(event: KeyboardEvent): void {
    const line = this.lines.at(this.current);
    if (!line) return;
    const { node, depth } = line;
    const page = Math.floor(this.tree.clientHeight / LINE_HEIGHT);
    const parent = (): number => this.lines.findLastIndex((above, at) => at < this.current && above.depth < depth);
    dispatchKey(event, {
      ArrowDown: () => this.focus(this.current + 1),
      ArrowUp: () => this.focus(this.current - 1),
      PageDown: () => this.focus(this.current + page),
      PageUp: () => this.focus(this.current - page),
      Home: () => this.focus(0),
      End: () => this.focus(Infinity),
      ArrowRight: () => node.kind === 'scope' && this.expand(node, true),
      ArrowLeft: () => (this.expanded.has(node.path) ? this.expand(node, false) : this.focus(parent())),
      Enter: () => this.add(node),
      F12: () => this.actions.open(node),
    });
  }

  private render(): void {
    const first = Math.floor(this.tree.scrollTop / LINE_HEIGHT);
    const shown = this.lines.slice(first, first + Math.ceil(this.tree.clientHeight / LINE_HEIGHT) + 1);
    this.content.replaceChildren(...shown.map((line, offset) => this.item(line, first + offset)));
  }

  private item({ node, depth }: Line, index: number): HTMLElement {
    const item = element(
      'div',
      {
        id: `line-${index}`,
        role: 'treeitem',
        title: node.path,
        'aria-label': node.name,
        'aria-level': String(depth + 1),
        'aria-selected': String(index === this.current),
      },
      element('span', { class: 'name' }, node.name),
      element('span', { class: 'detail' }, this.detail(node)),
      element('span', { class: 'add', title: node.kind === 'scope' ? 'Add its signals' : 'Add' }, '+'),
    );
    if (node.kind === 'scope') item.setAttribute('aria-expanded', String(this.expanded.has(node.path)));
    item.style.top = `${index * LINE_HEIGHT}px`;
    item.style.paddingLeft = `${depth * INDENT}px`;
    return item;
  }

  private detail(node: Scope | Variable): string {
    if (this.search.value.trim()) return node.path.slice(0, -node.name.length - 1);
    return node.kind === 'variable' && node.range ? `[${node.range.join(':')}]` : '';
  }
}
