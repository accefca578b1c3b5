import { descriptorHandle } from './disk';
import { LiveOutput, type Output } from './output';

/** Synchronous. Once a pipe has closed, writing throws a `FileError` with the code `EPIPE`. */
export const standardOutput: Output = new LiveOutput(descriptorHandle(1, 'standard output'));
export const standardError: Output = new LiveOutput(descriptorHandle(2, 'standard error'));

/** Standard input and output, for the library of a protocol. Nothing else may then use them. */
export function protocolStreams(): [input: NodeJS.ReadableStream, output: NodeJS.WritableStream] {
  return [process.stdin, process.stdout];
}
