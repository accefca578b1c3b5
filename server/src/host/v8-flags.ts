// The only two flags that we give V8. Every version of it has them, and they hold for all threads.
import { setFlagsFromString } from 'node:v8';

/**
 * For the start of a command. Analysis and elaboration are spread over much code and are soon done, so inlining would
 * cost the optimising compiler more time than they take themselves.
 */
export function tuneForAnalysis(): void {
  setFlagsFromString('--no-turbo-inlining');
}

/** A simulation is the opposite. The first one undoes `tuneForAnalysis` for good, as others may run beside it. */
export function tuneForSimulation(): void {
  setFlagsFromString('--turbo-inlining');
}

/** Each edit leaves a file's old model as garbage, and V8 would let the heap grow to four times what is live. */
export function tuneForEditing(): void {
  setFlagsFromString('--heap-growing-percent=40');
}
