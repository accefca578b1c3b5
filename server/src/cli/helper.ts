// A helper thread of `check` or `lint`. It has a model of its own, and takes files from the end of the list.
import { connectToParent, disk } from '../host';
import { Linter } from '../lint';
import { openProject, type Indexes } from '../project';
import type { Diagnostic } from '../syntax';
import { MAIN, NOBODY, packed, take, type Assignment, type Verdicts } from './assignment';

export async function help(): Promise<void> {
  const parent = connectToParent<Assignment, Indexes, Verdicts>();
  const assignment = parent.data;
  const { paths, style, id } = assignment;
  const project = await openProject(disk, { ...assignment.project, indexes: parent.receive() });
  // The main thread waits for a helper that holds a file, so all that can be is done before taking one.
  project.files();
  const linter = style && new Linter(project, style);
  const verdicts = new Map<string, readonly Diagnostic[]>();
  for (let i = paths.length - 1; i >= 0; i--) {
    const taker = take(assignment, i, id);
    if (taker === MAIN) break;
    if (taker !== NOBODY) continue;
    const diagnostics = linter ? linter.lint(paths[i]).diagnostics : project.diagnostics(paths[i]);
    // Only the main thread goes in order, and has the whole stack.
    if (project.dependsOnOrder || diagnostics.some(({ rule }) => rule === 'internal-error')) break;
    verdicts.set(paths[i], diagnostics);
  }
  parent.post(packed(verdicts));
}
