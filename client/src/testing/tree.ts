import * as vscode from 'vscode';
import type { Testbench, TestTarget } from '../../../server/src/lsp/protocol';
import type { Place } from '../../../server/src/testing/protocol';
import { toLocation, type ProtocolLocation, type Server } from '../language-client';

export interface Selection {
  readonly tests: vscode.TestItem[];
  /** Those that were asked for, and are tests no more. */
  readonly gone: vscode.TestItem[];
  /** The folders of the projects that were asked for as a whole. */
  readonly projects: ReadonlySet<string>;
}

/** Libraries if there are several, their testbenches and the testbenches' cases, as the Testing view shows them. */
export class TestTree {
  private readonly targets = new WeakMap<vscode.TestItem, TestTarget>();
  private readonly names = new WeakMap<vscode.TestItem, string>();
  /**
   * What only the command finds: a file that does not parse, say, or a test in a file too large to be searched. To run
   * one is to run its project.
   */
  private readonly extras = new Set<vscode.TestItem>();

  constructor(
    private readonly controller: vscode.TestController,
    private readonly server: Server,
  ) {}

  /** Items are kept where they can be, since a run in progress refers to them. */
  async refresh(): Promise<void> {
    const testbenches = await this.server.request('dvhdl/testbenches', {});
    const libraries = new Map<string, Testbench[]>();
    for (const testbench of testbenches) {
      const key = `${testbench.library} ${testbench.cwd}`;
      libraries.set(key, [...(libraries.get(key) ?? []), testbench]);
    }
    const hasSeveralProjects = new Set(testbenches.map(({ cwd }) => cwd)).size > 1;
    const { items } = this.controller;
    if (libraries.size === 1)
      return items.replace([...testbenches.map((testbench) => this.testbenchItem(items, testbench)), ...this.extras]);
    items.replace([
      ...[...libraries].map(([key, members]) => {
        const [{ library, cwd }] = members;
        const item = items.get(key) ?? this.controller.createTestItem(key, library);
        item.description = hasSeveralProjects ? vscode.workspace.asRelativePath(cwd) : undefined;
        item.children.replace(members.map((testbench) => this.testbenchItem(item.children, testbench)));
        return item;
      }),
      ...this.extras,
    ]);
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
    const wholes = include?.filter((item) => this.extras.has(item)) ?? [...this.tests(), ...this.extras];
    return {
      tests: [...new Set(found.flat())].filter((test) => !excluded.has(test)),
      gone: this.tests(include?.filter((_, index) => found[index].length === 0) ?? []),
      projects: new Set(wholes.flatMap((item) => this.targetOf(item)?.cwd ?? [])),
    };
  }

  /** The item for a verdict that belongs to no listed test. */
  extra(target: TestTarget, place?: Place): vscode.TestItem {
    const key = `${target.id} ${target.cwd}`;
    const item =
      this.controller.items.get(key) ??
      this.controller.createTestItem(key, target.id, place && vscode.Uri.file(place.file));
    if (place) item.range = new vscode.Range(place.line - 1, 0, place.line - 1, 0);
    this.targets.set(item, target);
    this.extras.add(item);
    this.controller.items.add(item);
    return item;
  }

  /** Call as all of a project is run, which finds again those that still hold. */
  dropExtras(cwd: string): void {
    for (const item of this.extras) {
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

  /** The test, or the tests of the testbench, that a target names. */
  find({ cwd, id }: TestTarget): vscode.TestItem[] {
    return this.tests().filter(
      (test) => this.targetOf(test)?.cwd === cwd && (test.id === id || test.parent?.id === id),
    );
  }

  private presentTests(item: vscode.TestItem): vscode.TestItem[] {
    const target = this.targetOf(item);
    if (this.extras.has(item)) return this.tests().filter((test) => this.targetOf(test)?.cwd === target?.cwd);
    return target ? this.find(target) : childrenOf(item.children).flatMap((child) => this.presentTests(child));
  }

  private testbenchItem(
    siblings: vscode.TestItemCollection,
    { cwd, id, library, location, tests }: Testbench,
  ): vscode.TestItem {
    const item = this.item(siblings, { cwd, id }, id.slice(library.length + 1), location);
    const cases = tests.filter((test) => test.id !== id);
    item.children.replace(
      cases.map((test) => this.item(item.children, { cwd, id: test.id }, test.id.slice(id.length + 1), test.location)),
    );
    return item;
  }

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
    return item;
  }
}

function childrenOf(items: vscode.TestItemCollection): vscode.TestItem[] {
  return [...items].map(([, item]) => item);
}
