import { paths } from '../host';
import { fingerprintOf } from '../sim';
import type { Session } from './session';

/** Tells a wave viewer whether its dump is of the present sources. */
export function serveWaves(session: Session): void {
  const { workspace } = session;
  session.onRequest('dvhdl/changedSources', ({ dump, sources }) => {
    const folder = paths.dirname(workspace.pathOf(dump));
    const projects = workspace.projects();
    // A dump comes from anywhere, so only the projects' own files are looked at, whatever it names.
    return sources.flatMap(({ file, fingerprint }) => {
      const path = paths.resolve(folder, file);
      const source = projects.find((project) => project.file(path))?.file(path)?.entry.source;
      return source && fingerprintOf(source) !== fingerprint ? workspace.uriOf(path) : [];
    });
  });
}
