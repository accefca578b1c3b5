import type { DebugProtocol } from '@vscode/debugprotocol';

type Body = DebugProtocol.OutputEvent['body'];

/** A design that floods its output must leave the editor working. */
const MAX_CHARACTERS = 20_000_000;
const EVENT_CHARACTERS = 1 << 16;

/** Gathers what the design prints into few output events. */
export class Transcript {
  private category = 'stdout';
  private text = '';
  private room = MAX_CHARACTERS;

  constructor(private readonly send: (body: Body) => void) {}

  write(category: string, text: string): void {
    if (category !== this.category || this.text.length > EVENT_CHARACTERS) this.flush();
    this.category = category;
    this.text += text;
  }

  /** A line of the debugger's own, about a place. */
  line(text: string, place?: Pick<Body, 'source' | 'line'>): void {
    this.flush();
    this.emit({ category: 'console', output: `${text}\n`, ...place });
  }

  flush(): void {
    if (this.text) this.emit({ category: this.category, output: this.text });
    this.text = '';
  }

  private emit(body: Body): void {
    if (this.room < 0) return;
    this.send(body);
    // An event costs the client far more than a character does.
    this.room -= body.output.length + 100;
    if (this.room < 0)
      this.send({ category: 'console', output: 'There is too much output, and the rest is left out.\n' });
  }
}
