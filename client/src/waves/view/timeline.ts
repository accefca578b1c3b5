import { Dump, formatTime } from '../vcd';

const MIN_SPAN_TICKS = 4;
/** A little room after the last time, so that a change there can be seen. */
const END_MARGIN = 1.02;

/** The stretch of time in view, and the two cursors. Times count the dump's ticks. */
export class Timeline {
  dump = new Dump();
  /** In CSS pixels. */
  width = 1;
  cursor = 0;
  /** The second cursor, which times are measured from. */
  baseline: number | undefined;
  /** Undefined while everything is in view, however much the dump grows. */
  private window: { readonly start: number; readonly span: number } | undefined;

  get start(): number {
    return this.window?.start ?? this.dump.startTime;
  }

  get span(): number {
    return this.window?.span ?? this.fullSpan;
  }

  get fullSpan(): number {
    return Math.max(MIN_SPAN_TICKS, (this.dump.endTime - this.dump.startTime) * END_MARGIN);
  }

  x(time: number): number {
    return ((time - this.start) / this.span) * this.width;
  }

  timeAt(x: number): number {
    return this.start + (x / this.width) * this.span;
  }

  format(time: number, scale?: number): string {
    const tick = this.dump.femtosecondsPerTick;
    return formatTime(time * tick, scale && scale * tick);
  }

  show(start: number, span: number): void {
    const { startTime } = this.dump;
    const latest = startTime + this.fullSpan - span;
    this.window = latest <= startTime ? undefined : { start: Math.max(startTime, Math.min(start, latest)), span };
  }

  fit(): void {
    this.window = undefined;
  }

  /** A factor above 1 zooms in. The time `anchor` keeps its place. */
  zoom(factor: number, anchor = this.inView(this.cursor) ? this.cursor : this.start + this.span / 2): void {
    // A double must still tell one pixel from the next.
    const span = Math.max(this.span / factor, MIN_SPAN_TICKS, this.dump.endTime * 2 ** -40);
    this.show(anchor - ((anchor - this.start) * span) / this.span, span);
  }

  zoomToCursors(): void {
    if (this.baseline === undefined || this.baseline === this.cursor) return;
    const span = Math.abs(this.cursor - this.baseline);
    this.show(Math.min(this.cursor, this.baseline) - span * 0.05, Math.max(MIN_SPAN_TICKS, span * 1.1));
  }

  /** By a fraction of the view. */
  pan(fraction: number): void {
    this.show(this.start + fraction * this.span, this.span);
  }

  /** Moves the cursor, and the view if the cursor would be outside it. */
  goTo(time: number | undefined): void {
    if (time === undefined) return;
    this.cursor = this.clamp(time);
    if (!this.inView(this.cursor)) this.show(this.cursor - this.span / 2, this.span);
  }

  clamp(time: number): number {
    return Math.max(this.dump.startTime, Math.min(Math.round(time), this.dump.endTime));
  }

  /** The round times that the ruler names, at least `pixels` apart. */
  gridTimes(pixels: number): number[] {
    const least = Math.max(1, (this.span * pixels) / this.width);
    const decade = 10 ** Math.floor(Math.log10(least));
    const step = decade * ([1, 2, 5].find((multiple) => multiple * decade >= least) ?? 10);
    const first = Math.ceil(this.start / step);
    const length = Math.min(this.width, Math.floor((this.start + this.span) / step) - first + 1);
    return Array.from({ length }, (_, index) => (first + index) * step);
  }

  private inView(time: number): boolean {
    return time >= this.start && time <= this.start + this.span;
  }
}
