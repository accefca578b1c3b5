import { tokenize } from './lexer';
import type { SourceFile, Span } from './source';

const PRAGMA =
  /--+\s*(?:(?:pragma|synthesis|synopsys|cadence|exemplar|altera|xilinx|metamor)\s+(?:translate|synthesis)|rtl_synthesis)[\s_](off|on)\b/i;

/** The stretches of a file that pragmas hide from synthesis. */
export function hiddenFromSynthesis({ text }: SourceFile): Span[] {
  const regions: { start: number; end: number }[] = [];
  for (const token of PRAGMA.test(text) ? tokenize(text, 2008) : []) {
    const match = token.kind === 'comment' ? PRAGMA.exec(token.text) : null;
    if (match?.index !== 0) continue;
    const [isOff, last] = [match[1].toLowerCase() === 'off', regions.at(-1)];
    const isOpen = last?.end === Infinity;
    if (isOff && !isOpen) regions.push({ start: token.start, end: Infinity });
    else if (!isOff && isOpen) last.end = token.end;
  }
  return regions;
}
