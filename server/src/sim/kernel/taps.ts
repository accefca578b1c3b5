import { difference, maskOf } from '../runtime/words';
import { Net, type Segment } from './net';
import { fromSegments } from './segments';

/** The nets of a packed signal. */
export type PackedNets = Net | Net[];

export function segmentsOf(nets: PackedNets, offset: number, width: number): Segment[] {
  const segments: Segment[] = [];
  for (let to = 0; to < width;) {
    let net = Array.isArray(nets) ? nets[(offset + to) >>> 5] : nets;
    let from = (offset + to) & 31;
    let available = net.mask >>> from;
    const inner = net.segments?.find(({ mask }) => (mask >>> from) & 1);
    if (inner) [net, available, from] = [inner.net, inner.mask >>> from, inner.from + from - inner.to];
    const count = Math.min(width - to, 32 - Math.clz32(available));
    const previous = segments.at(-1);
    if (previous?.net === net && previous.from - previous.to === from - to)
      segments[segments.length - 1] = { ...previous, mask: previous.mask | (maskOf(count) << to) };
    else segments.push({ net, from, to, mask: maskOf(count) << to });
    to += count;
  }
  return segments;
}

/** The taps of a segment's elements, if it has them all: they remember more than their word does. */
function finestSegments(segment: Segment): Segment[] {
  const { net, from, to, mask } = segment;
  const taps = net.kernel.cycle > 0 ? net.fanout?.elements?.slice(from, from + 32 - Math.clz32(mask) - to) : undefined;
  if (!taps?.every((tap) => tap !== undefined)) return [segment];
  return taps.map((tap, i) => ({ net: tap, from: 0, to: to + i, mask: 1 << (to + i) }));
}

/** A tap that is made after the start takes what history the nets still have. */
function makeTap(segments: readonly Segment[], width: number): Net {
  const { kernel, signal, bias } = segments[0].net;
  const tap = new Net(kernel, signal, 0, width, bias, segments);
  tap.value = tap.last = fromSegments(tap, (net) => net.value);
  const history = segments.flatMap(finestSegments);
  for (const { net, from, to, mask } of history) {
    if (net.activeCycle > tap.activeCycle) [tap.activeCycle, tap.activeTime] = [net.activeCycle, net.activeTime];
    const changed = ((difference(net.asWord(net.value), net.asWord(net.last)) >>> from) << to) & mask;
    if (changed !== 0 && net.eventCycle > tap.eventCycle)
      [tap.eventCycle, tap.eventTime] = [net.eventCycle, net.eventTime];
  }
  if (tap.eventCycle > 0)
    tap.last = fromSegments(tap, (net) => (net.eventCycle === tap.eventCycle ? net.last : net.value), history);
  return tap;
}

/** The scalar net of one element. */
export function elementTap(nets: PackedNets, offset: number): Net {
  const word = Array.isArray(nets) ? nets[offset >>> 5] : nets;
  if (word.segments !== undefined) {
    const [{ net, from }] = segmentsOf(nets, offset, 1);
    return elementTap(net, from);
  }
  if (word.width === 0) return word;
  const bit = offset & 31;
  const fanout = word.needFanout();
  fanout.elementMask |= 1 << bit;
  fanout.elements ??= Array.from({ length: word.width }, () => undefined);
  return (fanout.elements[bit] ??= makeTap([{ net: word, from: bit, to: 0, mask: 1 }], 0));
}

function wordTap(nets: PackedNets, offset: number, width: number): Net {
  return tapOf(segmentsOf(nets, offset, width), width);
}

/** A word that is made of other signals, each given with the bit that it starts at. */
export function joinedTap(width: number, ...parts: [number, Net][]): Net {
  const segments = parts
    .sort(([a], [b]) => a - b)
    .flatMap(([offset, net]) =>
      segmentsOf(net, 0, net.width || 1).map((each) => ({ ...each, to: each.to + offset, mask: each.mask << offset })),
    );
  return tapOf(segments, width);
}

function tapOf(segments: readonly Segment[], width: number): Net {
  const { net: first, from } = segments[0];
  if (segments.length === 1 && from === 0 && first.width === width) return first;
  const shows = (other: readonly Segment[] = []): boolean =>
    other.length === segments.length &&
    other.every(
      ({ net, from, mask }, i) => net === segments[i].net && from === segments[i].from && mask === segments[i].mask,
    );
  const known = first.fanout?.slices.find(({ tap }) => shows(tap.segments));
  if (known) return known.tap;
  const tap = makeTap(segments, width);
  for (const { net, ...place } of segments) net.needFanout().slices.push({ tap, ...place });
  return tap;
}

/** The nets of a slice, laid out as those of a signal of that length. */
export function sliceTap(nets: PackedNets, offset: number, width: number): PackedNets {
  if (width === 0) {
    const { kernel, signal, bias } = Array.isArray(nets) ? nets[0] : nets;
    return new Net(kernel, signal, 0, 0, bias, []);
  }
  if (width <= 32) return wordTap(nets, offset, width);
  const words: Net[] = [];
  for (let done = 0; done < width; done += 32) words.push(wordTap(nets, offset + done, Math.min(32, width - done)));
  return words;
}
