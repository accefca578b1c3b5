import type { SimulationFlags } from '../flags';

export interface TestFlags extends SimulationFlags {
  readonly list?: boolean;
  readonly filter?: readonly string[];
  readonly test?: readonly string[];
  readonly withAttributes?: readonly string[];
  readonly withoutAttributes?: readonly string[];
  readonly failed?: boolean;
  readonly jobs?: number;
  readonly shard?: string;
  readonly times?: readonly string[];
  readonly saveTimes?: string;
  readonly allowUnbound?: boolean;
  readonly coverage?: string;
  readonly junit?: string;
  readonly output?: string;
  readonly verbose?: boolean;
  readonly events?: boolean;
  readonly controlled?: boolean;
  readonly progress?: boolean;
  readonly maxRepeats?: number;
}
