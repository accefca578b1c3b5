import { CommanderError } from 'commander';
import { environmentVariable, FileError, resetTuning, standardError, standardOutput } from '../host';
import { Exit, UsageError, type ExitCode } from './exit';

/** Does a command's work, and sees to its output and its exit code whatever happens. */
export async function conclude(work: () => Promise<unknown>): Promise<void> {
  try {
    try {
      await work();
    } finally {
      resetTuning();
      standardOutput.flush();
    }
  } catch (error) {
    process.exitCode = explain(error);
  }
  standardError.flush();
}

/** Says what went wrong, without a JavaScript stack unless `DVHDL_DEBUG` asks for it. */
function explain(error: unknown): ExitCode {
  if (error instanceof CommanderError) return error.exitCode === 0 ? Exit.ok : Exit.cannotStart;
  if (error instanceof FileError && error.code === 'EPIPE') return Exit.closedPipe;
  if (error instanceof UsageError || error instanceof FileError) {
    standardError.write(`error: ${error.message}\n`);
    return Exit.cannotStart;
  }
  const detail = error instanceof Error ? (environmentVariable('DVHDL_DEBUG') ? error.stack : error.message) : error;
  standardError.write(`internal error: Delta VHDL failed, which is not your mistake: ${String(detail)}\n`);
  return Exit.ourFault;
}
