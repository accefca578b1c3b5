import { createInterface } from 'node:readline';
import { descriptorHandle } from './disk';
import { LiveOutput, type Output } from './output';

/** Synchronous. Once a pipe has closed, writing throws a `FileError` with the code `EPIPE`. */
export const standardOutput: Output = new LiveOutput(descriptorHandle(1, 'standard output'));
export const standardError: Output = new LiveOutput(descriptorHandle(2, 'standard error'));

/** Standard input and output, for the library of a protocol. Nothing else may then use them. */
export function protocolStreams(): [input: NodeJS.ReadableStream, output: NodeJS.WritableStream] {
  return [process.stdin, process.stdout];
}

/** The lines of standard input, of which there is none at its end. The process lives on until they are closed. */
export function inputLines(): { next(): Promise<string | undefined>; close(): void } {
  const lines: AsyncIterator<string, undefined> = createInterface(process.stdin)[Symbol.asyncIterator]();
  return { next: async () => (await lines.next()).value, close: () => process.stdin.destroy() };
}
