/** A test that prints more than this has the rest only in its file, so that a flood cannot stall the editor. */
const MAX_LENGTH = 1_000_000;
/** How often one and the same warning is shown. */
export const MAX_REPEATS = 3;

/** Gives a filter that ends a flood. */
export function cappedOutput(): (text: string) => string {
  let length = 0;
  return (text) => {
    if (length >= MAX_LENGTH) return '';
    length += text.length;
    return length < MAX_LENGTH ? text : `${text}\n… The rest is in output.txt, under dvhdl_out.\n`;
  };
}

/** A simulation's own control characters are dropped: they could otherwise command the terminal. */
export function coloured(text: string): string {
  return text
    .replace(/[^\P{Cc}\t\n]/gu, '')
    .replace(/\((?:report|assertion|runtime) (?:error|failure)\)/g, '\x1b[31m$&\x1b[0m')
    .replace(/\((?:report|assertion) warning\)/g, '\x1b[33m$&\x1b[0m');
}
