import { Metavalue } from '../vcd';

const NAMES = [
  'text',
  'faint',
  'grid',
  'selection',
  'background',
  'signal',
  'unknown',
  'uninitialized',
  'floating',
  'cursor',
  'baseline',
  'note',
  'warning',
  'error',
  'font',
] as const;

/** A canvas cannot use CSS variables, so the theme is read from the style sheet for each frame. */
export type Palette = Readonly<Record<(typeof NAMES)[number], string>>;

export function readPalette(): Palette {
  const style = getComputedStyle(document.body);
  return Object.fromEntries(NAMES.map((name) => [name, style.getPropertyValue(`--${name}`)])) as Palette;
}

/** The colour of the worst among some metavalues. */
export function valueColour(palette: Palette, metavalues: number): string {
  if (metavalues & Metavalue.unknown) return palette.unknown;
  if (metavalues & Metavalue.uninitialized) return palette.uninitialized;
  return metavalues ? palette.floating : palette.signal;
}

export function severityColour(palette: Palette, severity: string): string {
  return severity === 'note' || severity === 'warning' ? palette[severity] : palette.error;
}
