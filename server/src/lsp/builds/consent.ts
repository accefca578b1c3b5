import { paths } from '../../host';
import type { Import, Project } from '../../project';
import type { Permission } from '../protocol';
import type { Session } from '../session';
import { ask } from './ask';

export function permissionFor({ isTrusted, answers }: Session, { path }: Import): Permission {
  if (!isTrusted) return 'untrusted';
  const answer = answers.get('mayRun', path);
  return answer === true ? 'allowed' : answer === false ? 'forbidden' : 'unanswered';
}

/** A question that is dismissed leaves the answer as it was. */
export async function askConsent(session: Session, { root }: Project, { path, args }: Import): Promise<void> {
  if (!session.isTrusted) return;
  const command = [paths.display(root, path), ...args].join(' ');
  const answer = await ask(
    session,
    `Run ${command} to learn the sources and tests of ${paths.basename(root)}? A script can do all that you can. ` +
      'Once allowed, it runs whenever the project is opened or changes.',
    ['Allow', 'Forbid'],
  );
  if (answer) session.answers.set('mayRun', path, answer === 'Allow');
}
