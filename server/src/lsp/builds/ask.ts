import type { Session } from '../session';

/** Gives the answer that the user chose, if any. A client that cannot ask gives none. */
export async function ask<Answer extends string>(
  { connection }: Session,
  question: string,
  answers: readonly Answer[],
): Promise<Answer | undefined> {
  // VS Code makes a link of [text](command:…), which a file's name could spell.
  const plain = question.replaceAll('](', '] (');
  const chosen = await connection.window
    .showInformationMessage(plain, ...answers.map((title) => ({ title })))
    .catch(() => undefined);
  return answers.find((answer) => answer === chosen?.title);
}
