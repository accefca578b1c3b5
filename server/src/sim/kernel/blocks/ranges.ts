/** Cells that lie this near are taken together, as another range would cost more. */
const NEAR = 8;

/** The cells that may have changed. It may hold more than those, and so never costs more than all of them would. */
export class Ranges {
  /** Pairs of a start and an end. */
  readonly bounds: number[] = [];
  /** Of the bounds that are in use. */
  count = 0;
  private cost = 0;

  constructor(
    private readonly start: number,
    private readonly end: number,
  ) {}

  add(start: number, end: number): void {
    const { bounds, count } = this;
    if (count === 0 || start > bounds[count - 1] + NEAR || end < bounds[count - 2] - NEAR)
      return this.begin(start, end);
    if (start < bounds[count - 2]) bounds[count - 2] = start;
    if (end > bounds[count - 1]) bounds[count - 1] = end;
  }

  clear(): void {
    this.count = this.cost = 0;
  }

  private begin(start: number, end: number): void {
    const { bounds, count } = this;
    if (count > 0) this.cost += bounds[count - 1] - bounds[count - 2] + NEAR;
    const isAll = this.cost > this.end - this.start;
    if (isAll) this.clear();
    bounds[this.count++] = isAll ? this.start : start;
    bounds[this.count++] = isAll ? this.end : end;
  }
}
