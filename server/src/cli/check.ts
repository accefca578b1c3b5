import { exitCodeOf, type ExitCode } from './exit';
import type { DiagnosticFlags } from './flags';
import { Helpers } from './helpers';
import { openUnread, requireSources } from './open';
import { printDiagnostics } from './print-diagnostics';

export async function check(given: string[], flags: DiagnosticFlags): Promise<ExitCode> {
  const project = await openUnread(given, flags, { surroundings: true });
  const helpers = new Helpers(project, flags.jobs);
  try {
    const files = requireSources(project, given);
    const diagnostics = await helpers.diagnose((path) => project.diagnostics(path));
    printDiagnostics(diagnostics, flags.format, files.length);
    return exitCodeOf(diagnostics);
  } finally {
    helpers.dismiss();
  }
}
