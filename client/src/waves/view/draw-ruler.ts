import type { Report } from '../vcd';
import { severityColour, type Palette } from './palette';
import type { Timeline } from './timeline';

export const RULER_HEIGHT = 30;
const GRID_PIXELS = 110;
const FLAG = 5;
const SEVERITIES = ['note', 'warning'];

export function drawGrid(
  context: CanvasRenderingContext2D,
  palette: Palette,
  timeline: Timeline,
  height: number,
): void {
  context.fillStyle = palette.grid;
  for (const time of timeline.gridTimes(GRID_PIXELS)) context.fillRect(Math.floor(timeline.x(time)), 0, 1, height);
}

/** What lies over the rows: the times, the reports' flags and the cursors. */
export function drawRuler(
  context: CanvasRenderingContext2D,
  palette: Palette,
  timeline: Timeline,
  height: number,
): void {
  context.fillStyle = palette.background;
  context.fillRect(0, 0, timeline.width, RULER_HEIGHT);
  drawGrid(context, palette, timeline, RULER_HEIGHT);
  context.fillRect(0, RULER_HEIGHT - 1, timeline.width, 1);
  context.fillStyle = palette.faint;
  for (const time of timeline.gridTimes(GRID_PIXELS))
    context.fillText(timeline.format(time, timeline.start + timeline.span / 2), timeline.x(time) + 4, 10);

  for (const [x, { severity }] of flags(timeline)) {
    context.fillStyle = severityColour(palette, severity);
    context.beginPath();
    context.moveTo(x + 0.5, RULER_HEIGHT);
    context.lineTo(x + 0.5 - FLAG, RULER_HEIGHT - 2 * FLAG);
    context.lineTo(x + 0.5 + FLAG, RULER_HEIGHT - 2 * FLAG);
    context.fill();
  }

  for (const [time, colour] of [
    [timeline.baseline, palette.baseline],
    [timeline.cursor, palette.cursor],
  ] as const) {
    context.fillStyle = colour;
    if (time !== undefined) context.fillRect(Math.floor(timeline.x(time)), 0, 1, height);
  }
}

/** The report whose flag is under `x`. */
export function reportAt(timeline: Timeline, x: number): Report | undefined {
  const near = flags(timeline).filter(([at]) => Math.abs(at - x) <= FLAG);
  return near.at(-1)?.[1];
}

/** The gravest report of each pixel, the gravest of all last so that it is drawn on top. */
function flags(timeline: Timeline): [number, Report][] {
  const gravity = ({ severity }: Report): number => (SEVERITIES.includes(severity) ? SEVERITIES.indexOf(severity) : 2);
  const byPixel = new Map<number, Report>();
  const { start, span, width } = timeline;
  for (const report of timeline.dump.reports) {
    if (report.time < start || report.time > start + span) continue;
    const x = Math.floor(((report.time - start) / span) * width);
    const other = byPixel.get(x);
    if (!other || gravity(report) > gravity(other)) byPixel.set(x, report);
  }
  return [...byPixel].sort(([, a], [, b]) => gravity(a) - gravity(b));
}
