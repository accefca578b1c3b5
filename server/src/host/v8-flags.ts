// The only two flags that we give V8. Every version of it has them, and they hold for all threads.
import { setFlagsFromString } from 'node:v8';

let isTunedForSimulation = false;

/**
 * For the start of a command or a test. Analysis and elaboration are spread over much code and are soon done, so inlining would
 * cost the optimising compiler more time than they take themselves.
 */
export function tuneForAnalysis(): void {
  isTunedForSimulation = false;
  setFlagsFromString('--no-turbo-inlining');
}

/** A simulation is the opposite. */
export function tuneForSimulation(): void {
  isTunedForSimulation = true;
  setFlagsFromString('--turbo-inlining');
}

/** For the compiler's work in the middle of a simulation. */
export function tunedForAnalysis<Result>(work: () => Result): Result {
  if (!isTunedForSimulation) return work();
  tuneForAnalysis();
  try {
    return work();
  } finally {
    tuneForSimulation();
  }
}

/** Each edit leaves a file's old model as garbage, and V8 would let the heap grow to four times what is live. */
export function tuneForEditing(): void {
  setFlagsFromString('--heap-growing-percent=40');
}
