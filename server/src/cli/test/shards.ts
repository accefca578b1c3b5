import { bySimulation, type Test } from '../../testing';
import { UsageError } from '../exit-codes';

/** Simulations are dealt out in turn, so that each shard gets a like share of every testbench. */
export function shardOf(tests: readonly Test[], shard: string | undefined): readonly Test[] {
  if (shard === undefined) return tests;
  const [index, count] = /^(\d+)\/(\d+)$/.exec(shard)?.slice(1).map(Number) ?? [0, 0];
  if (index < 1 || index > count) throw new UsageError(`--shard ${shard} is not of the form I/N, with I from 1 to N`);
  return bySimulation(tests)
    .filter((_, position) => position % count === index - 1)
    .flat();
}
