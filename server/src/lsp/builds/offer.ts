import { Refusal } from '../../ide';
import { FileError, paths } from '../../host';
import { draftImports, findBuildFiles, type Project } from '../../project';
import type { Session } from '../session';
import { ask } from './ask';

const MOST_NAMED = 3;

/** Offers the build files of each folder that has no project file, unless that was done before. */
export async function offerOnce(
  session: Session,
  projects: readonly Project[],
  written: (path: string) => void,
): Promise<void> {
  const fresh = projects.filter(({ config, root }) => !config && !session.answers.get('offered', root));
  await Promise.all(fresh.map((project) => offer(session, project, written)));
}

/** The same, as the user asks for it. */
export async function offerAgain(session: Session, written: (path: string) => void): Promise<void> {
  const projects = session.workspace.projects().filter(({ config }) => !config);
  if (projects.length === 0) throw new Refusal('There is a project file already: name build files under its "import".');
  const found = await Promise.all(projects.map((project) => offer(session, project, written)));
  if (!found.includes(true)) throw new Refusal('There is no VUnit or OSVVM script, vendor project or file list here.');
}

/** Says whether there was anything to offer. */
async function offer(
  session: Session,
  { fileSystem, root }: Project,
  written: (path: string) => void,
): Promise<boolean> {
  const { connection, capabilities, workspace, answers } = session;
  const found = findBuildFiles(fileSystem, root);
  if (found.length === 0) return false;
  answers.set('offered', root, true);
  const names = found.slice(0, MOST_NAMED).map(({ path }) => paths.relative(root, path));
  const more = found.length > MOST_NAMED ? ` and ${found.length - MOST_NAMED} more` : '';
  const question = `${paths.basename(root)} has ${names.join(', ')}${more}. Take its sources, libraries and tests from there, rather than infer them?`;
  if ((await ask(session, question, ['Write dvhdl.toml', 'No'])) !== 'Write dvhdl.toml') return true;

  const path = paths.resolve(root, 'dvhdl.toml');
  try {
    // The question may have stood for hours.
    if (fileSystem.stat(path)) throw new FileError('write', path, 'EEXIST');
    fileSystem.writeFile(path, draftImports(fileSystem, root, found));
  } catch (error) {
    if (!(error instanceof FileError)) throw error;
    await ask(session, `Delta VHDL ${error.message}.`, []);
    return true;
  }
  written(path);
  if (capabilities.window?.showDocument?.support)
    await connection.window.showDocument({ uri: workspace.uriOf(path), takeFocus: true });
  return true;
}
