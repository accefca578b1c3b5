import { CommanderError } from 'commander';
import { environmentVariable, FileError, setExitCode, standardError, standardOutput } from '../host';
import { Exit, UsageError, type ExitCode } from './exit-codes';

/** Does a command's work, and sees to its output and its exit code whatever happens. */
export async function conclude(work: () => Promise<unknown>): Promise<void> {
  let lastWords = '';
  try {
    try {
      await work();
    } finally {
      standardOutput.flush();
    }
  } catch (error) {
    const { code, message } = explain(error);
    setExitCode(code);
    if (message) lastWords = `${message}\n`;
  }
  try {
    standardError.write(lastWords);
    standardError.flush();
  } catch (error) {
    // There is nowhere left to say so.
    if (!(error instanceof FileError)) throw error;
  }
}

/** Says what went wrong, without a JavaScript stack unless `DVHDL_DEBUG` asks for it. */
function explain(error: unknown): { code: ExitCode; message?: string } {
  if (error instanceof CommanderError) return { code: error.exitCode === 0 ? Exit.ok : Exit.cannotStart };
  if (error instanceof FileError && error.code === 'EPIPE') return { code: Exit.closedPipe };
  if (error instanceof UsageError || error instanceof FileError)
    return { code: Exit.cannotStart, message: `error: ${error.message}` };
  const detail = error instanceof Error ? (environmentVariable('DVHDL_DEBUG') ? error.stack : error.message) : error;
  return {
    code: Exit.ourFault,
    message: `internal error: Delta VHDL failed, which is not your mistake: ${String(detail)}`,
  };
}
