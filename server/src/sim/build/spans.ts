// A static name denotes neighbouring scalars of its signal, so a pair of numbers says which. They are counted as the
// nets lie: from the left, but from the right within a packed row. Of `type t is array (0 to 3) of bit_vector(7 downto 0)`,
// `s(1)` is 8 to 16 and `s(1)(2)` is 10 to 11.
import { lengthOf, type Shape, type SignalObject } from '../codegen';
import { netsIn } from '../kernel/blocks/block';
import { scalarsBefore } from '../kernel/blocks/layout';
import type { NetTree } from '../kernel/trees';
import { isWhole, type SignalPart } from './sharable-port';

/** `end` is the first scalar after it. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

function scalarsIn(shape: Shape): number {
  if (shape.kind === 'record') return shape.elements.reduce((count, element) => count + scalarsIn(element), 0);
  return shape.kind === 'array' ? Number(lengthOf(shape)) * scalarsIn(shape.element) : 1;
}

export function shifted({ start, end }: Span, by: number): Span {
  return { start: start + by, end: end + by };
}

/** Finds the spans of names while each signal still has nets of its own. */
export class Spans {
  /** Where each part of a signal's nets starts. */
  private readonly starts = new Map<SignalObject, Map<NetTree, number>>();

  of(part: SignalPart): Span {
    const whole = { start: 0, end: scalarsIn(part.shape) };
    if (isWhole(part)) return whole;
    const { signal, known, window, cells, base } = part.kind === 'element' ? part.place : part;
    if (!signal) return whole;
    let start = 0;
    if (cells) start = scalarsBefore(cells.origin.layout, Number(base));
    else if (known !== netsIn(signal.storage)) start = this.startsIn(signal).get(known as NetTree) as number;
    return shifted(whole, start + (window ? Number(window.offset) * scalarsIn(window.whole.element) : 0));
  }

  private startsIn(signal: SignalObject): Map<NetTree, number> {
    const known = this.starts.get(signal);
    if (known) return known;
    const starts = new Map<NetTree, number>();
    let next = 0;
    const visit = (tree: NetTree): void => {
      starts.set(tree, next);
      if (Array.isArray(tree)) tree.forEach(visit);
      // The only tap among a signal's own nets is a null row.
      else if (!tree.segments) next += tree.width || 1;
    };
    visit(netsIn(signal.storage));
    this.starts.set(signal, starts);
    return starts;
  }
}

/** Where the spans of different owners overlap, in order and apart from each other. */
export function overlapsOf(claims: readonly (Span & { readonly owner: object })[]): Span[] {
  const overlaps: Span[] = [];
  // The claim so far that reaches furthest. What another owner has of it is among the overlaps already.
  let furthest: (typeof claims)[number] | undefined;
  for (const claim of claims.toSorted((a, b) => a.start - b.start)) {
    const end = furthest && furthest.owner !== claim.owner ? Math.min(claim.end, furthest.end) : claim.start;
    const start = Math.max(claim.start, overlaps.at(-1)?.end ?? 0);
    if (start < end) overlaps.push({ start, end });
    if (!furthest || claim.end > furthest.end) furthest = claim;
  }
  return overlaps;
}

/** `spans` are in order and apart from each other. */
export function meets(spans: readonly Span[], { start, end }: Span): boolean {
  let low = 0;
  for (let high = spans.length; low < high;) {
    const middle = (low + high) >> 1;
    if (spans[middle].end <= start) low = middle + 1;
    else high = middle;
  }
  return start < end && low < spans.length && spans[low].start < end;
}

/** The first scalar of a span that no resolution function covers. */
export function firstUnresolved(shape: Shape, span: Span): number | undefined {
  const start = Math.max(span.start, 0);
  const end = Math.min(span.end, scalarsIn(shape));
  if (shape.resolution || start >= end) return undefined;
  if (shape.kind !== 'record' && shape.kind !== 'array') return 0;
  // The elements of an array are alike, so the first that the span touches and the next one tell all.
  const parts = shape.kind === 'record' ? shape.elements : [shape.element, shape.element];
  let offset = shape.kind === 'record' ? 0 : start - (start % scalarsIn(shape.element));
  for (const part of parts) {
    const found = firstUnresolved(part, shifted({ start, end }, -offset));
    if (found !== undefined) return offset + found;
    offset += scalarsIn(part);
  }
  return undefined;
}
