const VERDICT = /\bDONE +(PASSED|FAILED|NOCHECKS|TIMEOUT|STOPLIMIT)\b|>> Simulation (SUCCESS|FAILED)/;
/** An error as VUnit, OSVVM and UVVM print it. */
const ALERT = / - +(?:ERROR|FAILURE) - |%%.*\bAlert +(?:ERROR|FAILURE)\b|\*\*\* +(?:TB_)?(?:ERROR|FAILURE) #/;
/** UVVM gives an alert's time, scope and message on the lines after its heading. */
const UVVM_ALERT_LINES = 3;
const MAX_LINE = 4096;

/** What the frameworks have said, on the console or in the log files to which they may have been redirected. */
export class Transcript {
  /** The first failing verdict, or else the last. */
  verdict?: { readonly passed: boolean; readonly line: string };
  firstAlert?: string;
  lastAlert?: string;

  /** Gives a sink for one stream of text, which may come in any pieces. */
  listener(): (text: string) => void {
    let partial = '';
    let linesToFollow = 0;
    return (text) => {
      const lines = (partial + text).split('\n');
      partial = (lines.pop() ?? '').slice(0, MAX_LINE);
      for (const line of lines) {
        if (linesToFollow > 0) {
          linesToFollow--;
          const longer = `${this.lastAlert} ${tidy(line)}`;
          if (this.firstAlert === this.lastAlert) this.firstAlert = longer;
          this.lastAlert = longer;
        } else if (ALERT.test(line)) {
          this.lastAlert = tidy(line);
          this.firstAlert ??= this.lastAlert;
          if (line.includes('***')) linesToFollow = UVVM_ALERT_LINES;
        } else if (this.verdict?.passed !== false) {
          const match = VERDICT.exec(line);
          if (match) this.verdict = { passed: match[1] === 'PASSED' || match[2] === 'SUCCESS', line: tidy(line) };
        }
      }
    };
  }
}

function tidy(line: string): string {
  return line
    .slice(0, MAX_LINE)
    .replace(/^\s*(UVVM:|%%)/, '')
    .replace(/\s+/g, ' ')
    .trim();
}
