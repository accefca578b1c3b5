// Moves values between a tap and the nets whose bits it shows.
import { codeAt, merge, move, type Word } from '../runtime/words';
import type { Leaf, Net, Segment } from './net';

/** A tap's value as the elements of one net that it shows. */
export function toSegment(tap: Net, { net, from, to }: Segment, value: Leaf): Word {
  const placed = move(tap.asWord(value), to, from, -1);
  return net.width === 0 ? codeAt(placed, 0) ^ net.bias : placed;
}

/** What a tap shows of some value that each net has. */
export function fromSegments(tap: Net, read: (net: Net) => Leaf, segments = tap.segments): Leaf {
  if (segments === undefined) return read(tap);
  let value: Word = 0;
  for (const { net, from, to, mask } of segments)
    value = merge(value, move(net.asWord(read(net)), from, to, mask), mask);
  return tap.width === 0 ? codeAt(value, 0) ^ tap.bias : value;
}

/** Visits the nets that a net or a tap stands for, with a value of its own placed in each. */
export function forSegments(
  tap: Net,
  value: Leaf,
  visit: (net: Net, value: Leaf, mask: number) => void,
  elements = -1,
): void {
  if (tap.segments === undefined) return visit(tap, value, tap.mask & elements);
  for (const segment of tap.segments) {
    const mask = ((segment.mask & elements) >>> segment.to) << segment.from;
    if (mask !== 0) visit(segment.net, toSegment(tap, segment, value), mask);
  }
}
