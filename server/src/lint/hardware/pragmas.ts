import { tokenize, type Location, type SourceFile, type Span } from '../../syntax';
import { remembered } from '../collections';

const PRAGMA =
  /--+\s*(?:(?:pragma|synthesis|synopsys|cadence|exemplar|altera|xilinx|metamor)\s+(?:translate|synthesis)|rtl_synthesis)[\s_](off|on)\b/i;

/** The stretches of a file that pragmas hide from synthesis. */
export const hiddenRegions = remembered(({ text }: SourceFile): Span[] => {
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
});

export function startsHidden({ source, start }: Location): boolean {
  return hiddenRegions(source).some((region) => region.start <= start && start < region.end);
}

export function isPartlyHidden({ source, start, end }: Location): boolean {
  return hiddenRegions(source).some((region) => region.start < end && start < region.end);
}
