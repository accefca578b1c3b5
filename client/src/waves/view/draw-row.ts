import { formatValue, Metavalue, metavalues, type Trace } from '../vcd';
import { valueColour, type Palette } from './palette';
import type { Row } from './row';
import { segments, type Segment } from './segments';
import type { Timeline } from './timeline';

const PADDING = 4;
const SLANT = 2.5;
const FILL_ALPHA = 0.18;

/** Draws one row's wave, with the origin at the row's top left corner. */
export class RowPainter {
  private readonly trace: Trace;
  private readonly top = PADDING + 0.5;
  private readonly bottom: number;
  private readonly middle: number;
  private readonly characterWidth: number;
  /** By colour, so that a row takes a few strokes and not thousands. */
  private readonly paths = new Map<string, { line: Path2D; tint: Path2D; solid: Path2D }>();

  constructor(
    private readonly context: CanvasRenderingContext2D,
    private readonly palette: Palette,
    private readonly timeline: Timeline,
    private readonly row: Row,
  ) {
    this.trace = row.trace;
    this.bottom = row.height - PADDING - 0.5;
    this.middle = Math.floor(row.height / 2) + 0.5;
    this.characterWidth = context.measureText('0').width;
  }

  paint(): void {
    const all = segments(this.trace, this.timeline);
    if (this.row.analogue) this.analogue(all);
    else {
      this.crowds(all.filter(({ first, last }) => first < last));
      for (const segment of all.filter(({ first, last }) => first === last))
        if (this.trace.kind === 'bits' && this.trace.width === 1) this.level(segment);
        else this.bus(segment);
    }
    const { context } = this;
    for (const [colour, { line, tint, solid }] of this.paths) {
      context.strokeStyle = context.fillStyle = colour;
      context.globalAlpha = FILL_ALPHA;
      context.fill(tint);
      context.globalAlpha = 0.7;
      context.fill(solid);
      context.globalAlpha = 1;
      context.stroke(line);
    }
  }

  private pathsOf(flags: number): { line: Path2D; tint: Path2D; solid: Path2D } {
    const colour = valueColour(this.palette, flags);
    const paths = this.paths.get(colour) ?? { line: new Path2D(), tint: new Path2D(), solid: new Path2D() };
    this.paths.set(colour, paths);
    return paths;
  }

  /** Neighbours of one colour are one rectangle. A single X among a million changes still shows. */
  private crowds(crowded: readonly Segment[]): void {
    const { summary } = this.row;
    const blocks: { left: number; right: number; flags: number }[] = [];
    for (const { left, right, first, last } of crowded) {
      const flags = summary.extent(first, last - 1).metavalues;
      const previous = blocks.at(-1);
      if (previous?.flags === flags && left <= previous.right + 1) previous.right = Math.ceil(right);
      else blocks.push({ left: Math.floor(left), right: Math.ceil(right), flags });
    }
    for (const { left, right, flags } of blocks)
      this.pathsOf(flags).solid.rect(left, this.top - 0.5, Math.max(1, right - left), this.bottom - this.top + 1);
  }

  private level({ left, right, first }: Segment): void {
    const flags = metavalues(this.trace, first);
    const { line, tint } = this.pathsOf(flags);
    const value = this.trace.value(first);
    const [from, to] = [Math.floor(left) + 0.5, Math.floor(right) + 0.5];
    const y = this.levelOf(first);
    line.moveTo(from, first > 0 ? this.levelOf(first - 1) : y);
    line.lineTo(from, y);
    line.lineTo(to, y);
    if (value === '1' || flags & ~Metavalue.floating) tint.rect(from, this.top, to - from, this.bottom - this.top);
    // Colour alone does not tell the other values apart.
    if (value !== '0' && value !== '1') this.label(value, left, right, flags, flags ? this.top + 3 : this.middle);
  }

  private levelOf(index: number): number {
    if (metavalues(this.trace, index)) return this.middle;
    return '1H'.includes(this.trace.value(index)) ? this.top : this.bottom;
  }

  private bus({ left, right, first }: Segment): void {
    const flags = metavalues(this.trace, first);
    const { line, tint } = this.pathsOf(flags);
    const slant = Math.min(SLANT, (right - left) / 2);
    for (const path of flags ? [line, tint] : [line]) {
      path.moveTo(left, this.middle);
      path.lineTo(left + slant, this.top);
      path.lineTo(right - slant, this.top);
      path.lineTo(right, this.middle);
      path.lineTo(right - slant, this.bottom);
      path.lineTo(left + slant, this.bottom);
      path.lineTo(left, this.middle);
    }
    if (right - left > this.characterWidth + 2 * PADDING)
      this.label(formatValue(this.trace, first, this.row.radix), left, right, flags, this.middle);
  }

  private label(text: string, left: number, right: number, flags: number, y: number): void {
    const start = Math.max(0, left) + PADDING;
    const room = Math.floor((Math.min(right, this.timeline.width) - start - 2) / this.characterWidth);
    if (room < 1) return;
    this.context.fillStyle = flags ? valueColour(this.palette, flags) : this.palette.text;
    this.context.fillText(text.length > room ? `${text.slice(0, room - 1)}…` : text, start, y + 0.5);
  }

  /** Scaled to the values in view, and held between changes as a signal is. */
  private analogue(all: readonly Segment[]): void {
    const extents = all.map(({ first, last }) => this.row.summary.extent(first, last));
    const min = Math.min(...extents.map((extent) => extent.min));
    const max = Math.max(...extents.map((extent) => extent.max));
    const yOf = (value: number): number =>
      max > min ? this.bottom - ((value - min) / (max - min)) * (this.bottom - this.top) : this.middle;
    const { line } = this.pathsOf(0);
    let joined = false;
    all.forEach(({ left, right }, index) => {
      const extent = extents[index];
      if (extent.metavalues)
        this.pathsOf(extent.metavalues).tint.rect(left, this.top, Math.max(1, right - left), this.bottom - this.top);
      if (extent.min <= extent.max) {
        if (!joined) line.moveTo(left, yOf(extent.min));
        line.lineTo(left, yOf(extent.min));
        line.lineTo(left, yOf(extent.max));
        line.lineTo(right, yOf(extent.max));
      }
      joined = extent.min <= extent.max;
    });
    if (min >= max) return;
    this.context.fillStyle = this.palette.faint;
    this.context.fillText(String(Number(max.toPrecision(10))), PADDING, this.top + PADDING);
    this.context.fillText(String(Number(min.toPrecision(10))), PADDING, this.bottom - PADDING);
  }
}
