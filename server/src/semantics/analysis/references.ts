import type { SourceFile, Span } from '../../syntax';
import type { Expression, NamedEntity, Reference } from '../model';
import { rootOf, targetNames } from '../static';
import type { Analysis } from './context';

const ROLES: readonly Reference['role'][] = ['read', 'mention', 'declaration', 'write', 'update', 'repeat'];

/** The references of a unit. Only the editor and the linter ask for them, so they become objects only then. */
export class ReferenceList {
  /** A start and an end offset for each, and then room for more. A netlist has a million. */
  private offsets = new Int32Array(16);
  /** As indexes into `ROLES`. */
  private roles = new Uint8Array(8);
  private readonly entities: NamedEntity[] = [];
  private sorted: Reference[] | undefined;

  constructor(private readonly source: SourceFile) {}

  add({ start, end }: Span, entity: NamedEntity, role: Reference['role']): void {
    const index = this.entities.push(entity) - 1;
    if (index === this.roles.length) {
      const { offsets, roles } = this;
      (this.offsets = new Int32Array(4 * index)).set(offsets);
      (this.roles = new Uint8Array(2 * index)).set(roles);
    }
    this.offsets[2 * index] = start;
    this.offsets[2 * index + 1] = end;
    this.roles[index] = ROLES.indexOf(role);
  }

  /** Changes the role of the object name that ends at an offset, which is among the latest. */
  setRole(end: number, role: Reference['role']): void {
    const index = this.indexOf(end);
    if (index >= 0) this.roles[index] = ROLES.indexOf(role);
  }

  /** Changes what the name that ends at an offset denotes. */
  retarget(end: number, entity: NamedEntity): void {
    const index = this.indexOf(end);
    if (index >= 0) this.entities[index] = entity;
  }

  private indexOf(end: number): number {
    let index = this.entities.length - 1;
    while (index >= 0 && this.offsets[2 * index + 1] !== end) index--;
    return index;
  }

  /** Makes what has referred to an incomplete declaration refer to the full one. */
  redirect(from: NamedEntity, to: NamedEntity): void {
    for (let i = this.entities.indexOf(from); i >= 0; i = this.entities.indexOf(from, i)) {
      this.entities[i] = to;
      if (ROLES[this.roles[i]] === 'declaration') this.roles[i] = ROLES.indexOf('repeat');
    }
  }

  inSourceOrder(): readonly Reference[] {
    if (this.sorted) return this.sorted;
    const { source, offsets, roles, entities } = this;
    // Numbers sort without a comparison function. Among equals, the first that was added comes first.
    const keys = new Float64Array(entities.length);
    for (let i = 0; i < keys.length; i++) keys[i] = offsets[2 * i] * keys.length + i;
    keys.sort();
    const sorted: Reference[] = [];
    for (let rank = 0, last = -1; rank < keys.length; rank++) {
      const i = (keys[rank] % keys.length) | 0;
      const start = offsets[2 * i];
      if (start !== last)
        sorted.push({ source, start, end: offsets[2 * i + 1], entity: entities[i], role: ROLES[roles[i]] });
      last = start;
    }
    return (this.sorted = sorted);
  }
}

/** Records that a name, or each name of an aggregate, is not simply read. */
export function markRole(cx: Analysis, target: Expression, role: Reference['role']): void {
  for (const name of targetNames(target)) {
    let root = rootOf(name);
    // The bounds of a designated object do not count as the value of the access value either.
    if (role === 'mention' && root.kind === 'dereference') root = rootOf(root.prefix);
    if (root.kind === 'object') cx.setRole(root, role);
  }
}
