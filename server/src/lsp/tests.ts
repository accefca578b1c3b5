import type { Task } from '../ide';
import { append, type Project } from '../project';
import { endingOf, FileUses, TestFinder, type Test } from '../testing';
import type { ListedTest, Testbench } from './protocol';
import type { Session } from './session';

/** Tells the client what can be run. The server itself never simulates. */
export function serveTests(session: Session): void {
  const { workspace, locationOf } = session;

  /** An edit that takes a unit out of a file breaks the tests that used it, and by then they use the file no more. */
  const everUsed = new FileUses();

  function* testbenches(affectedBy?: readonly string[]): Task<Testbench[]> {
    const files = new Map<Project, string[]>();
    for (const { project, source } of workspace.documents({ strays: true }))
      if (workspace.isRunnable(source.path)) append(files, project, source.path);
    const found: Testbench[][] = [];
    for (const [project, paths] of files) {
      const finder = new TestFinder(project);
      const byTestbench = new Map<string, Test[]>();
      for (const path of [...paths, undefined]) {
        for (const test of finder.testsOf(path)) append(byTestbench, test.testbench.id, test);
        yield;
      }
      const groups = [...byTestbench.values()];
      found.push(
        (affectedBy ? affected(project, groups, affectedBy) : groups).map((tests) => describe(project, tests)),
      );
    }
    return found.flat();
  }

  function affected(project: Project, groups: Test[][], changed: readonly string[]): Test[][] {
    const fileOf = ([{ testbench }]: Test[]): string => testbench.location.source.path;
    everUsed.note(project, groups.map(fileOf));
    if (changed.some((path) => path === project.config?.path)) return groups;
    const users = everUsed.usersOf(changed);
    return groups.filter((tests) => users.has(fileOf(tests)));
  }

  function describe({ root }: Project, tests: readonly Test[]): Testbench {
    const [{ testbench }] = tests;
    const { id, location } = testbench;
    const listed = (test: Test): ListedTest => ({ id: test.id, location: locationOf(test.location), ...partsOf(test) });
    const group = testbench.suite ?? testbench.library;
    const name = endingOf(id, group)?.slice(1) || id;
    // Two of one name fail their run, which says why. A view has room for only one.
    const distinct = new Map(tests.map((test) => [test.id, listed(test)]));
    return { cwd: root, id, group, name, location: locationOf(location), tests: [...distinct.values()] };
  }

  session.onRequest('dvhdl/testbenches', ({ affectedBy }, token) =>
    session.run(() => testbenches(affectedBy?.map((uri) => workspace.pathOf(uri))), token, 'restart'),
  );
}

/** An id is the testbench's, then a configuration, then a case. Each may have dots of its own. */
function partsOf({ id, testbench, vunitCase }: Test): Pick<ListedTest, 'case' | 'configuration'> {
  const ending = endingOf(id, testbench.id) ?? `.${id}`;
  const name = vunitCase && ending.endsWith(`.${vunitCase.name}`) ? vunitCase.name : undefined;
  return { case: name, configuration: ending.slice(1, name === undefined ? undefined : -name.length - 1) || undefined };
}
