import type { Outcome, SimulationOptions } from './options';

/** Elaborates and runs a design to its end. */
export function simulate(options: SimulationOptions): Outcome {
  throw new Error('the simulator is not built', { cause: options });
}
