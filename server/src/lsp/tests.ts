import type { Task } from '../ide';
import type { Project } from '../project';
import { filesUsedBy, testsIn } from '../testing';
import type { Testbench } from './protocol';
import type { Session } from './session';

/** Tells the client what can be run. The server itself never simulates. */
export function serveTests(session: Session): void {
  const { workspace, locationOf } = session;

  const everUsed = new Map<string, Set<string>>();

  /** An edit that takes a unit out of a file breaks the tests that used it, and by then they use the file no more. */
  function usedBy(project: Project, path: string): Set<string> {
    const used = new Set([...(everUsed.get(path) ?? []), ...filesUsedBy(project, path)]);
    everUsed.set(path, used);
    return used;
  }

  function* testbenches(affectedBy?: readonly string[]): Task<Testbench[]> {
    const found: Testbench[] = [];
    for (const { project, source } of workspace.documents({ strays: true })) {
      const tests = workspace.isRunnable(source.path) ? testsIn(project, [source.path]) : [];
      const used = affectedBy && tests.length > 0 ? usedBy(project, source.path) : undefined;
      if (used && !affectedBy?.some((path) => used.has(path) || path === project.config?.path)) continue;
      for (const testbench of new Set(tests.map((test) => test.testbench))) {
        const { id, library, location } = testbench;
        const own = tests
          .filter((test) => test.testbench === testbench)
          .map((test) => ({ id: test.id, location: locationOf(test.location) }));
        found.push({ cwd: project.root, id, library, location: locationOf(location), tests: own });
      }
      yield;
    }
    return found;
  }

  session.onRequest('dvhdl/testbenches', ({ affectedBy }, token) =>
    session.run(() => testbenches(affectedBy?.map((uri) => workspace.pathOf(uri))), token, 'restart'),
  );
}
