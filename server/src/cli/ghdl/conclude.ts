import { commandLine, FileError, setExitCode, standardError, standardOutput } from '../../host';
import { AnalysisFault, LibraryError } from '../../project';
import { conclude } from '../conclude-command';
import { Exit, UsageError } from '../exit-codes';
import { Messages, NAME } from './messages';
import { defaultOptions, parseInvocation, type Invocation } from './options';
import { Failed } from './session';

/** Does the work of the command line, which gives the exit code. As in GHDL, any mistake of the user's gives 1. */
export function concludeAsGhdl(work: (invocation: Invocation) => Promise<number>): Promise<void> {
  return conclude(async () => {
    let invocation: Invocation | undefined;
    let code: number;
    try {
      invocation = parseInvocation(commandLine());
      code = await work(invocation);
    } catch (error) {
      code = explain(error);
    }
    setExitCode(invocation?.options.expectsFailure ? inverted(code) : code);
  });
}

/** For `--expect-failure`. A fault of ours and Ctrl-C are not the failure that is expected. */
export function inverted(code: number): number {
  return code === Exit.ok ? Exit.failed : code === Exit.failed ? Exit.ok : code;
}

function explain(error: unknown): number {
  if (error instanceof Failed) return error.code;
  if (error instanceof AnalysisFault) {
    standardError.write(new Messages(defaultOptions(), (path) => path).render(error.diagnostic));
    return error.diagnostic.rule === 'limit' ? Exit.failed : Exit.ourFault;
  }
  const isUsers =
    error instanceof UsageError ||
    error instanceof LibraryError ||
    (error instanceof FileError && error.code !== 'EPIPE');
  if (!isUsers) throw error;
  standardOutput.flush();
  standardError.write(`${NAME}:error: ${error.message}\n`);
  return Exit.failed;
}
