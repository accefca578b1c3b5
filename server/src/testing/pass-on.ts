/** The text of `pass_on`, and whether a test has said it. */
export class PassOn {
  private readonly inLine: RegExp;
  private readonly atStart: RegExp;

  constructor(readonly text: string) {
    const words = text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');
    const whole = `${/^\w/.test(text) ? '\\b' : ''}${words}${/\w$/.test(text) ? '\\b' : ''}`;
    this.inLine = new RegExp(`(?<!\\b(?:not|Not|NOT)\\s+)${whole}`);
    this.atStart = new RegExp(`^\\W*${whole}`);
  }

  /** As whole words, so that `10 errors` is not `0 errors`, and not after `not`. */
  isIn(line: string): boolean {
    return this.inLine.test(line);
  }

  /** Before VHDL-2008 a test ends by a report of severity FAILURE. A real failure may quote the text, but not begin with it. */
  begins(message: string): boolean {
    return this.atStart.test(message);
  }
}
