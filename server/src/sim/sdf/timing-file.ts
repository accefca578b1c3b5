import { SourceFile } from '../../syntax';
import { parseSdf } from './parser';
import { SdfError } from './reader';
import { timescaleExponent } from './values';

const NANOSECOND_EXPONENT = 6;

/** One `<FMFTIME>` section of a Free Model Foundry timing file. */
export interface TimingSection {
  /** In lower case, as are the part numbers. */
  readonly model: string;
  readonly parts: readonly string[];
  readonly source: SourceFile;
  /** The SDF text between the `<TIMING>` tags, and where it starts. */
  readonly text: string;
  readonly start: number;
  readonly exponent: number;
}

/** The files are SGML written by hand, with tags left open, so only the tags that matter are looked at. */
export function parseTimingFile(source: SourceFile): TimingSection[] {
  const sections: TimingSection[] = [];
  const tags = [...source.text.matchAll(/<(\/?[a-z.]{1,30})>/gi)];
  let model = '';
  let exponent = NANOSECOND_EXPONENT;
  let parts: string[] | undefined;
  let inProse = false;
  tags.forEach((tag, index) => {
    const start = tag.index + tag[0].length;
    const text = source.text.slice(start, tags.at(index + 1)?.index);
    const name = tag[1].toUpperCase();
    const fail = (message: string): never => {
      throw new SdfError(source, tag.index, message);
    };
    if (/^\/?(SOURCE|COMMENT|FMFTIME)$/.test(name)) inProse = name === 'SOURCE' || name === 'COMMENT';
    if (name === 'TIMESCALE')
      exponent = timescaleExponent(text) ?? fail('a timescale is 1, 10 or 100 of a unit, as in 1ns');
    else if (name === 'MODEL') model = text.trim().toLowerCase();
    else if (name === 'FMFTIME') parts = [];
    else if (name === 'TIMING') {
      if (!parts?.length) return fail('<TIMING> must follow <FMFTIME> and its part numbers');
      if (tags.at(index + 1)?.[1].toUpperCase() !== '/TIMING') fail('<TIMING> is never closed');
      sections.push({ model, parts, source, text, start, exponent });
      parts = undefined;
    }
    if (parts && !inProse) parts = parts.concat(text.toLowerCase().match(/\S+/g) ?? []);
  });
  if (sections.length === 0) throw new SdfError(source, 0, 'the timing file has no <TIMING> section');
  return sections;
}

/**
 * The section in nanoseconds, as the rest of its instance's CELL and then any further cells, each properly closed:
 * timing files leave one parenthesis to the tool, but not all the same one. Throws an `SdfError` if it is not SDF.
 */
export function timingCells({ source, text, start, exponent }: TimingSection): string {
  const cells = text
    .replace(/\/\/[^\r\n]*|\/\*[^]*?(?:\*\/|$)/g, blanked)
    .split(/(?=\(\s*CELL\b)/i)
    .map((piece, index) => (index === 0 && !/^\(\s*CELL\b/i.test(piece) ? closed(piece, 1) : closed(piece, 0)))
    .join('');
  const whole = /^\(\s*CELL\b/i.test(cells) ? `)${cells}` : cells;
  const opening = '(DELAYFILE(CELL(CELLTYPE"")(INSTANCE)';
  try {
    parseSdf(new SourceFile(source.path, `${opening}${whole})`), 'typ');
  } catch (error) {
    if (!(error instanceof SdfError)) throw error;
    const { source: checked, start: offset } = error.diagnostic.location;
    const line = source.positionAt(start).line + checked.positionAt(offset).line;
    throw new SdfError(source, source.offsetAt({ line, column: 0 }), error.message);
  }
  if (exponent === NANOSECOND_EXPONENT) return whole;
  const inNanoseconds = (number: string): string => {
    const [mantissa, power = '0'] = number.toLowerCase().split('e');
    return String(Number(`${mantissa}e${Number(power) + exponent - NANOSECOND_EXPONENT}`));
  };
  return whole.replace(/\([-+.:\de\s]+\)/gi, (value) => value.replace(/[^():\s]+/g, inNanoseconds));
}

function blanked(comment: string): string {
  return comment.replace(/[^\r\n]/g, '');
}

/** Closes a cell in which `open` parentheses are open already, keeping every line where it is. */
function closed(piece: string, open: number): string {
  const body = piece.trimEnd();
  let depth = open;
  for (const [token] of body.matchAll(/\\.|[()]/g)) depth += token === '(' ? 1 : token === ')' ? -1 : 0;
  return body + ')'.repeat(Math.max(0, depth)) + piece.slice(body.length);
}
