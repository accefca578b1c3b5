import { bySimulation, type Test } from '../../testing';
import { UsageError } from '../exit-codes';
import { timeOf, type Times } from './times';

/**
 * Deals out the simulations, the longest first, each to the shard that has the least so far. One with no time counts as
 * average, so without times they are dealt in turn, and each shard gets a like share of every testbench.
 *
 * Each shard works the deal out for itself, and a test is lost if two disagree. So it depends only on the names and on
 * times that the user has named: never on what this folder has recorded, nor on the order in which a script found files.
 */
export function shardOf(tests: readonly Test[], shard: string | undefined, times: Times): readonly Test[] {
  if (shard === undefined) return tests;
  const [index, count] = /^(\d+)\/(\d+)$/.exec(shard)?.slice(1).map(Number) ?? [0, 0];
  if (index < 1 || index > count) throw new UsageError(`--shard ${shard} is not of the form I/N, with I from 1 to N`);
  const timed = bySimulation(tests)
    .map((group) => ({ name: group[0].simulation, time: timeOf(group, times) }))
    .sort((a, b) => (a.name < b.name ? -1 : 1));
  const known = timed.flatMap(({ time }) => time ?? []);
  const average = known.reduce((sum, time) => sum + time, 0) / (known.length || 1);
  const weighed = timed.map(({ name, time = average }) => ({ name, weight: Math.max(time, 1) }));
  const loads = new Array<number>(Math.min(count, weighed.length)).fill(0);
  const own = new Set<string>();
  for (const { name, weight } of weighed.sort((a, b) => b.weight - a.weight)) {
    const least = loads.indexOf(Math.min(...loads));
    loads[least] += weight;
    if (least === index - 1) own.add(name);
  }
  return tests.filter(({ simulation }) => own.has(simulation));
}
