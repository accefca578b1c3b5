import type { Trace } from '../vcd';
import type { Timeline } from './timeline';

/** Changes closer than this, in pixels, are drawn as one block. */
const RESOLUTION = 1;

/** A stretch of pixels in which the changes `first` to `last` hold: just one, unless they are too close to tell apart. */
export interface Segment {
  readonly left: number;
  readonly right: number;
  readonly first: number;
  readonly last: number;
}

/** There are at most two for a pixel, however many changes are in view. */
export function segments(trace: Trace, timeline: Timeline): Segment[] {
  const found: Segment[] = [];
  // Just outside the view, so that no edge is drawn where the view merely ends.
  const [min, max] = [-8, Math.min(timeline.width + 8, timeline.x(timeline.dump.endTime + timeline.span / 50))];
  const xOf = (index: number): number =>
    index < trace.count ? Math.max(min, Math.min(timeline.x(trace.time(index)), max)) : max;
  let first = Math.max(0, trace.indexAt(timeline.timeAt(min)));
  for (let left = xOf(first); left < max; left = xOf(first)) {
    const crowded = first + 1 < trace.count && xOf(first + 1) - left < RESOLUTION;
    const last = crowded ? Math.max(first + 1, trace.indexAt(timeline.timeAt(left + RESOLUTION))) : first;
    found.push({ left, right: xOf(crowded ? last : first + 1), first, last });
    first = crowded ? last : first + 1;
  }
  return found;
}
