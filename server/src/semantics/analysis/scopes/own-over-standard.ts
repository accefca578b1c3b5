import type { Span } from '../../../syntax';
import { outcomeOf } from '../../leniencies';
import type { NamedEntity } from '../../model';
import type { Analysis } from '../context';
import { isStandard } from '../types/logic-vectors';
import { denoted } from './region';

/** Whether two declarations are for one purpose, rather than fitting the same literal by chance. */
function areRivals(a: NamedEntity, b: NamedEntity): boolean {
  const [one, other] = [denoted(a), denoted(b)];
  if (one.kind !== 'subprogram' || other.kind !== 'subprogram') return one.kind !== 'enumeration-literal';
  return (
    one.result?.type === other.result?.type &&
    one.parameters.every(({ subtype }, i) => (other.parameters.at(i)?.subtype ?? subtype).type === subtype.type)
  );
}

/**
 * Older code declares its own INTEGER_VECTOR, TO_HSTRING or MAXIMUM, which VHDL-2008 made ambiguous by adding them to
 * the standard packages. When relaxed, or in a unit that is older than those packages, this gives the index of the user's
 * declaration, and else -1.
 */
export function ownAmongStandard(cx: Analysis, span: Span, entities: readonly NamedEntity[]): number {
  if (!cx.isOlderThanPackages && outcomeOf('own-over-standard', cx.unit) !== 'warning') return -1;
  const index = entities.findIndex((entity) => !isStandard(entity));
  if (index < 0) return -1;
  const own = entities[index];
  const others = entities.filter((entity) => entity !== own);
  if (!others.every(isStandard)) return -1;
  if (cx.isOlderThanPackages) return index;
  if (!others.every((other) => areRivals(own, other))) return -1;
  if (cx.reporting && !cx.preferred.has(own)) {
    cx.preferred.add(own);
    const homes = `${own.parent?.name ?? 'this design'} is taken, not that of ${others[0].parent?.name ?? 'IEEE'}`;
    cx.lenient('own-over-standard', span, `${own.name} is ambiguous: the one of ${homes}`);
  }
  return index;
}
