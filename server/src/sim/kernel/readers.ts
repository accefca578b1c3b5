/** The list of a net that has no readers. */
export const NO_READER = 0;

/**
 * Who is sensitive to each net, as linked lists of numbers in one array. A netlist does not fit the processor's cache, and
 * this does: to wake a process touches neither it nor a list of the net's own.
 */
export class Readers {
  /** A list is the index of a pair: the number of a reader, and the rest of the list. */
  pairs = new Int32Array(256);
  private end = 2;

  /** Gives the list with a reader in front, unless that is there already. */
  with(list: number, reader: number): number {
    if (list !== NO_READER && this.pairs[list] === reader) return list;
    if (this.end === this.pairs.length) {
      const pairs = new Int32Array(2 * this.end);
      pairs.set(this.pairs);
      this.pairs = pairs;
    }
    const added = this.end;
    this.end += 2;
    this.pairs[added] = reader;
    this.pairs[added + 1] = list;
    return added;
  }
}
