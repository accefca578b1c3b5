import type { Expression, Reference } from '../model';
import { rootOf, targetNames } from '../static';
import type { Analysis } from './context';

/** Records that a name, or each name of an aggregate, is not simply read. */
export function markRole(cx: Analysis, target: Expression, role: Reference['role']): void {
  for (const name of targetNames(target)) {
    let root = rootOf(name);
    // The bounds of a designated object do not count as the value of the access value either.
    if (role === 'mention' && root.kind === 'dereference') root = rootOf(root.prefix);
    if (root.kind === 'object') cx.roles.set(root.end, role);
  }
}

/** The unit's references in source order, with their final roles. */
export function sortedReferences(cx: Analysis): Reference[] {
  const references = cx.references.sort((a, b) => a.start - b.start);
  for (const reference of references) {
    if (reference.role === 'read') reference.role = cx.roles.get(reference.end) ?? 'read';
  }
  return references.filter((reference, i) => i === 0 || reference.start !== references[i - 1].start);
}
