import { paths } from '../../host';

/**
 * How many folders two paths share from the root, less a little for each that `path` goes on from there. Within one
 * folder the more alike name is nearer, as `fifo_e.vhd` is to `fifo_a.vhd`.
 */
export function closeness(path: string, viewer: string): number {
  if (path === viewer) return Infinity;
  const [own, other] = [path.split('/').slice(0, -1), viewer.split('/').slice(0, -1)];
  const shared = alikeAtStart(own, other);
  const inOneFolder = shared === own.length && shared === other.length;
  return shared - (own.length - shared) / 1000 - (inOneFolder ? 1 / (2000 + alikeAtStart(path, viewer)) : 0);
}

/**
 * As `closeness`, without its weak hints. Depth does not count, and within one folder only whole words do: `dut_tb.vhd` is
 * no more akin to `dut_old.vhd` than to `dut.vhd`.
 */
export function kinship(path: string, viewer: string): number {
  if (path === viewer || paths.dirname(path) !== paths.dirname(viewer)) return Math.ceil(closeness(path, viewer));
  const [own, other] = [path, viewer].map((each) => paths.stem(each).split(/[-_.]/));
  return viewer.split('/').length + alikeAtStart(own, other);
}

function alikeAtStart(one: ArrayLike<string>, other: ArrayLike<string>): number {
  let count = 0;
  while (count < one.length && one[count] === other[count]) count++;
  return count;
}

/** The items with the highest score. */
export function highest<Item>(items: readonly Item[], score: (item: Item) => number): readonly Item[] {
  if (items.length < 2) return items;
  const scores = items.map(score);
  const top = scores.reduce((a, b) => Math.max(a, b));
  return items.filter((_, index) => scores[index] === top);
}

/** The first of the items with the highest score. */
export function best<Item>(items: readonly Item[], score: (item: Item) => number): Item | undefined {
  return highest(items, score).at(0);
}
