import { descriptorHandle } from './disk';
import { LiveOutput, type Output } from './output';

/** Synchronous. Once a pipe has closed, writing throws a `FileError` with the code `EPIPE`. */
export const standardOutput: Output = new LiveOutput(descriptorHandle(1, 'standard output'));
export const standardError: Output = new LiveOutput(descriptorHandle(2, 'standard error'));
