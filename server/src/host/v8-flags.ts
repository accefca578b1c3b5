// The only two flags that we give V8. Every version of it has them, and each holds until the process ends.
import { setFlagsFromString } from 'node:v8';

/**
 * For a command that simulates nothing. Analysis is spread over much code and is soon done, so inlining would cost the
 * optimising compiler more time than the command itself takes.
 */
export function tuneForAnalysis(): void {
  setFlagsFromString('--no-turbo-inlining');
}

/** Each edit leaves a file's old model as garbage, and V8 would let the heap grow to four times what is live. */
export function tuneForEditing(): void {
  setFlagsFromString('--heap-growing-percent=40');
}
