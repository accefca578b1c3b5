import { boundsOfSubtype, elementSubtype, highOf, lowOf, recordElementSubtype, type Subtype } from '../../semantics';
import { isConcrete, mayOverlap, partKey, type Part } from './parts';

/** Cuts parts of one object where they overlap, so that each piece lies wholly inside or outside each of the known ones. */
export function piecesOf(parts: readonly Part[]): Part[] {
  const distinct = withoutRepeats(parts);
  const known = distinct.filter(isConcrete);
  return withoutRepeats(
    distinct.flatMap((part) => (isConcrete(part) ? cut(part, 0, part.object.subtype, known) : [part])),
  );
}

function withoutRepeats(parts: readonly Part[]): Part[] {
  return [...new Map(parts.map((part) => [partKey(part), part])).values()];
}

/** `subtype` is that of what the first `depth` steps lead to. */
function cut(part: Part, depth: number, subtype: Subtype, all: readonly Part[]): Part[] {
  const others = all.filter((other) => other.steps.length > depth && mayOverlap(other, part));
  if (others.length === 0) return [part];
  const own = part.steps.at(depth);
  const at = (step: Part['steps'][number]): Part => ({
    object: part.object,
    steps: [...part.steps.slice(0, depth), step, ...part.steps.slice(depth + 1)],
  });
  const { type } = subtype;
  if (type.kind === 'record') {
    return (own?.kind === 'element' ? [own.element] : type.elements).flatMap((element) =>
      cut(at({ kind: 'element', element }), depth + 1, recordElementSubtype(subtype, element.position), others),
    );
  }
  const bounds = type.kind === 'array' ? boundsOfSubtype(subtype) : undefined;
  const span = own?.kind === 'span' ? own : bounds && { low: Number(lowOf(bounds)), high: Number(highOf(bounds)) };
  if (!span) return [part];
  const borders = others
    .flatMap(({ steps: { [depth]: step } }) => (step.kind === 'span' ? [step.low, step.high + 1] : []))
    .filter((border) => span.low < border && border <= span.high);
  const starts = [...new Set([span.low, ...borders])].sort((a, b) => a - b);
  return starts.flatMap((low, i) => {
    const high = (starts.at(i + 1) ?? span.high + 1) - 1;
    return cut(at({ kind: 'span', low, high }), depth + 1, elementSubtype(subtype), others);
  });
}
