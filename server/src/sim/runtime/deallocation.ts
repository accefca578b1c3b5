import type { Pointer, Structure } from './data';

/** A prime, so that no queue of several that take turns is always passed over. */
const INTERVAL = 251;

/**
 * Belongs to one call of DEALLOCATE on a record with links. A queue's old nodes still link to its new ones, so once one
 * of them has reached V8's old generation, every later node is kept and moved there too. Now and then this cuts the
 * links of a node. It picks one that was deallocated long ago, as erroneous code does read a node just afterwards.
 */
export class Deallocations {
  private countdown = INTERVAL;
  private picked: Pointer | null = null;

  /** `links` are the positions of the elements of an access type. */
  constructor(private readonly links: readonly number[]) {}

  note(pointer: Pointer | null): void {
    if (--this.countdown === 0) this.pick(pointer);
  }

  private pick(pointer: Pointer | null): void {
    if (this.picked) for (const position of this.links) (this.picked.value as Structure)[`e${position}`] = null;
    this.picked = pointer;
    this.countdown = INTERVAL;
  }
}
