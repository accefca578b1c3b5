import { connectToParent, disk, standardError, standardInput, standardOutput } from '../host';
import { conclude } from './conclude';
import { Exit, type ExitCode } from './exit';
import { runOnce, type Handover } from './run';

const parent = connectToParent<Handover, never, ExitCode>();
const { command, streams } = parent.data;
standardInput.takeOver(streams.input);
standardOutput.takeOver(streams.output);
standardError.takeOver(streams.error);

void conclude(async () => (process.exitCode = await runOnce(command, disk))).then(() =>
  parent.post((process.exitCode ?? Exit.ok) as ExitCode),
);
