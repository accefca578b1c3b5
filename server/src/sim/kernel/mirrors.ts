import type { Data } from '../runtime/data';
import type { NetTree } from './trees';

const mirrors = new WeakMap<NetTree[], Data[]>();

/**
 * The value of a composite signal, which its nets keep current. A large record or array is then read at no cost.
 * There is none for a slice that shares nets with an array that has one, as a net updates only one place.
 */
export function mirrorOf(tree: NetTree[]): Data[] | undefined {
  const known = mirrors.get(tree);
  if (known) return known;
  const mirror: Data[] = [];
  for (const part of tree) {
    const value = Array.isArray(part) ? mirrorOf(part) : part.mirror ? undefined : part.value;
    if (value === undefined) return undefined;
    mirror.push(value);
  }
  tree.forEach((part, index) => {
    if (!Array.isArray(part)) [part.mirror, part.mirrorIndex] = [mirror, index];
  });
  mirrors.set(tree, mirror);
  return mirror;
}
