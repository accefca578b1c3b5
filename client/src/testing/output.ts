/** A test that prints more than this has the rest only in its file, so that a flood cannot stall the editor. */
const MAX_LENGTH = 1_000_000;
const MAX_REPEATS = 3;
const WARNING = /^(.+?:\d+:\d+):@\w+:(\((?:assertion|report) warning\).*)\n/gm;

/** Thins out what one test prints, so that a warning at every clock edge does not bury the rest. */
export class OutputFilter {
  private readonly counts = new Map<string, number>();
  private length = 0;
  private hidden = 0;

  filter(text: string): string {
    if (this.length >= MAX_LENGTH) return '';
    const shown = text.replace(WARNING, (line, place: string, message: string) => {
      const count = (this.counts.get(place + message) ?? 0) + 1;
      this.counts.set(place + message, count);
      if (count > MAX_REPEATS) this.hidden++;
      return count > MAX_REPEATS ? '' : line;
    });
    this.length += shown.length;
    return this.length < MAX_LENGTH ? shown : `${shown}\n… The rest is in output.txt, under dvhdl_out.\n`;
  }

  summary(): string {
    return this.hidden > 0 ? `Repeated warnings that are only in output.txt, under dvhdl_out: ${this.hidden}\n` : '';
  }
}

/** A simulation's own control characters are dropped: they could otherwise command the terminal. */
export function coloured(text: string): string {
  return text
    .replace(/[^\P{Cc}\t\n]/gu, '')
    .replace(/\((?:report|assertion|runtime) (?:error|failure)\)/g, '\x1b[31m$&\x1b[0m')
    .replace(/\((?:report|assertion) warning\)/g, '\x1b[33m$&\x1b[0m');
}
