import * as vscode from 'vscode';
import type { ListedTest, Testbench, TestTarget } from '../../../server/src/lsp/protocol';
import type { TestResult } from '../../../server/src/testing/protocol';
import { toLocation, type ProtocolLocation, type Server } from '../language-client';

export interface Selection {
  readonly tests: vscode.TestItem[];
  /** Those that were asked for, and are tests no more. */
  readonly gone: vscode.TestItem[];
  /** The folders of the projects that were asked for as a whole. */
  readonly projects: ReadonlySet<string>;
}

/**
 * The rows of the Testing view: libraries or suites if there are several, their testbenches, the cases of those, and the
 * configurations of a case or a testbench. A row with none under it is a test.
 */
export class TestTree {
  private readonly targets = new WeakMap<vscode.TestItem, TestTarget>();
  private readonly names = new WeakMap<vscode.TestItem, string>();
  /** The rows of the last listing. A test may have the id of a row above it, and is then the one here. */
  private rows = new Map<string, vscode.TestItem>();
  /**
   * What only the command finds: a file that does not parse, say, or a test in a file too large to be searched. To run
   * one is to run its project.
   */
  private readonly extras = new Map<vscode.TestItem, TestResult | undefined>();
  private requests = 0;
  private answered = 0;

  /** `onListed` gets a test that was run before the server knew of its file, and that now takes its extra's place. */
  constructor(
    private readonly controller: vscode.TestController,
    private readonly server: Server,
    private readonly onListed: (test: vscode.TestItem, result: TestResult) => void,
  ) {}

  async refresh(): Promise<void> {
    const request = ++this.requests;
    const testbenches = await this.server.request('dvhdl/testbenches', {});
    if (request < this.answered) return;
    this.answered = request;
    this.rows = new Map();
    const groups = groupBy(testbenches, ({ group, cwd }) => keyOf({ cwd, id: group }));
    const hasSeveralProjects = new Set(testbenches.map(({ cwd }) => cwd)).size > 1;
    const { items } = this.controller;
    const top =
      groups.size === 1
        ? testbenches.map((testbench) => this.testbenchItem(items, testbench))
        : [...groups].map(([key, members]) => {
            const [{ group, cwd }] = members;
            const item = items.get(key) ?? this.controller.createTestItem(key, group);
            item.description = hasSeveralProjects ? vscode.workspace.asRelativePath(cwd) : undefined;
            item.children.replace(members.map((testbench) => this.testbenchItem(item.children, testbench)));
            return item;
          });
    const listed = [...this.extras].flatMap(([extra, result]) => {
      const target = this.targetOf(extra);
      const test = target && this.test(target);
      return test && result && this.extras.delete(extra) ? { test, result } : [];
    });
    items.replace([...top, ...this.extras.keys()]);
    for (const { test, result } of listed) this.onListed(test, result);
  }

  /** The listed tests, under some items or else under all. */
  tests(items?: readonly vscode.TestItem[]): vscode.TestItem[] {
    return (items ?? childrenOf(this.controller.items)).flatMap((item) => {
      if (this.extras.has(item)) return [];
      return item.children.size > 0 ? this.tests(childrenOf(item.children)) : [item];
    });
  }

  /** What a request stands for now. A refresh since it was made may have replaced its items, or removed them. */
  resolve({ include, exclude = [] }: vscode.TestRunRequest): Selection {
    const excluded = new Set(exclude.flatMap((item) => (this.extras.has(item) ? [] : this.presentTests(item))));
    const found = include?.map((item) => this.presentTests(item)) ?? [this.tests()];
    const wholes = include?.filter((item) => this.extras.has(item)) ?? [...found[0], ...this.extras.keys()];
    return {
      tests: [...new Set(found.flat())].filter((test) => !excluded.has(test)),
      gone: this.tests(include?.filter((_, index) => found[index].length === 0) ?? []),
      projects: new Set(wholes.flatMap((item) => this.targetOf(item)?.cwd ?? [])),
    };
  }

  /** The item for a verdict that belongs to no listed test. */
  extra(target: TestTarget, result?: TestResult): vscode.TestItem {
    const key = keyOf(target);
    const place = result?.failure?.place;
    const item =
      this.controller.items.get(key) ??
      this.controller.createTestItem(key, target.id, place && vscode.Uri.file(place.file));
    if (place) item.range = new vscode.Range(place.line - 1, 0, place.line - 1, 0);
    this.targets.set(item, target);
    this.extras.set(item, result);
    this.controller.items.add(item);
    return item;
  }

  /** Call as all of a project is run, which finds again those that still hold. */
  dropExtras(cwd: string): void {
    for (const item of this.extras.keys()) {
      if (this.targetOf(item)?.cwd !== cwd) continue;
      this.extras.delete(item);
      this.controller.items.delete(item.id);
    }
  }

  /** They go in the label, as a screen reader would read a description in place of the name. */
  setRemarks(item: vscode.TestItem, remarks: readonly string[]): void {
    const name = this.names.get(item) ?? item.label;
    this.names.set(item, name);
    item.label = [name, ...remarks].join(' · ');
  }

  targetOf(item: vscode.TestItem): TestTarget | undefined {
    return this.targets.get(item);
  }

  /** The listed test with exactly this id. */
  test(target: TestTarget): vscode.TestItem | undefined {
    const row = this.rows.get(keyOf(target));
    return row?.children.size === 0 ? row : undefined;
  }

  /** The test that a target names, or the tests of its testbench or its case. */
  find(target: TestTarget): vscode.TestItem[] {
    const row = this.rows.get(keyOf(target));
    return row ? this.tests([row]) : [];
  }

  private presentTests(item: vscode.TestItem): vscode.TestItem[] {
    const target = this.targetOf(item);
    if (this.extras.has(item)) return this.tests().filter((test) => this.targetOf(test)?.cwd === target?.cwd);
    const own = target ? this.find(target) : [];
    return [...own, ...childrenOf(item.children).flatMap((child) => this.presentTests(child))];
  }

  private testbenchItem(siblings: vscode.TestItemCollection, testbench: Testbench): vscode.TestItem {
    const { cwd, id, name, location, tests } = testbench;
    const item = this.item(siblings, { cwd, id }, name, location);
    const configurations = (parent: vscode.TestItem, own: readonly ListedTest[]): vscode.TestItem[] =>
      own.length === 1 && own[0].id === parent.id
        ? []
        : own.map((test) =>
            this.item(parent.children, { cwd, id: test.id }, test.configuration ?? 'default', test.location),
          );
    item.children.replace(
      [...groupBy(tests, (test) => test.case)].flatMap(([label, own]) => {
        if (label === undefined) return configurations(item, own);
        const row = this.item(item.children, { cwd, id: `${id}.${label}` }, label, own[0].location);
        row.children.replace(configurations(row, own));
        return row;
      }),
    );
    return item;
  }

  /** Items are kept where they can be, since a run in progress refers to them. */
  private item(
    siblings: vscode.TestItemCollection,
    target: TestTarget,
    label: string,
    place: ProtocolLocation,
  ): vscode.TestItem {
    const { uri, range } = toLocation(place);
    const old = siblings.get(target.id);
    const item =
      old && old.uri?.toString() === uri.toString() ? old : this.controller.createTestItem(target.id, label, uri);
    item.range = range;
    this.targets.set(item, target);
    this.rows.set(keyOf(target), item);
    return item;
  }
}

function keyOf({ cwd, id }: TestTarget): string {
  return `${id} ${cwd}`;
}

function childrenOf(items: vscode.TestItemCollection): vscode.TestItem[] {
  return [...items].map(([, item]) => item);
}

export function groupBy<Key, Item>(items: readonly Item[], keyFor: (item: Item) => Key): Map<Key, Item[]> {
  const groups = new Map<Key, Item[]>();
  for (const item of items) {
    const key = keyFor(item);
    if (!groups.get(key)?.push(item)) groups.set(key, [item]);
  }
  return groups;
}
