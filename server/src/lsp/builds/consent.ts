import { paths } from '../../host';
import { partsOf, type Import, type Project } from '../../project';
import type { Permission } from '../protocol';
import type { Session } from '../session';
import { ask } from './ask';

export function permissionFor({ isTrusted, answers }: Session, script: Import): Permission {
  if (!isTrusted) return 'untrusted';
  const given = partsOf(script).map(({ path }) => answers.get('mayRun', path));
  if (given.includes(false)) return 'forbidden';
  return given.every((answer) => answer === true) ? 'allowed' : 'unanswered';
}

/** As it is shown to the user, with its arguments. */
export function commandOf({ root }: Project, script: Import): string {
  return partsOf(script)
    .map(({ path, args }) => [paths.display(root, path), ...args].join(' '))
    .join(' and ');
}

/** A question that is dismissed leaves the answer as it was. */
export async function askConsent(session: Session, project: Project, script: Import): Promise<void> {
  if (!session.isTrusted) return;
  const answer = await ask(
    session,
    `Run ${commandOf(project, script)} to learn the sources and tests of ${paths.basename(project.root)}? ` +
      'A script can do all that you can. Once allowed, it runs whenever the project is opened or changes.',
    ['Allow', 'Forbid'],
  );
  if (answer) for (const { path } of partsOf(script)) session.answers.set('mayRun', path, answer === 'Allow');
}
