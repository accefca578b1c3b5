/** Text, or what stands for some. */
export type Piece =
  | { readonly kind: 'text'; readonly text: string }
  | { readonly kind: 'variable'; readonly name: string }
  | { readonly kind: 'call'; readonly commands: readonly Command[] };

export interface Word {
  readonly pieces: readonly Piece[];
  readonly line: number;
}

export interface Command {
  readonly words: readonly Word[];
  readonly line: number;
  /** As it is written. */
  readonly text: string;
}

export class TclSyntaxError extends Error {
  constructor(
    message: string,
    readonly line: number,
  ) {
    super(message);
  }
}

const MAX_NESTING = 100;
/** Quartus lets the names of pins and nodes have stray brackets, and no such line names a source. */
const BETWEEN_COMMANDS = /(?:[\s;]|(?:#|set_(?:location|instance|io)_assignment\b|set_parameter\b)(?:\\\n|.)*)*/y;
const BETWEEN_WORDS = /(?:[^\S\n]|\\\n)*/y;
const VARIABLE = /\$(?:\{[^}]*\}|(?:\w|::)+(?:\([^)\n]*\))?)/y;
/** Before any other character a backslash stays, as it is one of a Windows path. */
const ESCAPE = /\\[\\"$[\]{}; ]/y;

/** Splits Tcl into commands, words and pieces. It throws a `TclSyntaxError`. */
export function parseTcl(text: string, firstLine = 1): Command[] {
  return new TclParser(text, firstLine).commands(0);
}

class TclParser {
  private offset = 0;

  constructor(
    private readonly text: string,
    private line: number,
  ) {}

  /** Up to the end, or to the bracket that closes a call. */
  commands(depth: number): Command[] {
    if (depth > MAX_NESTING) throw new TclSyntaxError('the brackets are nested too deeply', this.line);
    const commands: Command[] = [];
    for (this.take(BETWEEN_COMMANDS); !this.endsScript(depth); this.take(BETWEEN_COMMANDS)) {
      const { offset, line } = this;
      const words: Word[] = [];
      for (; !this.endsCommand(depth); this.take(BETWEEN_WORDS)) words.push(this.word(depth));
      commands.push({ words, line, text: this.text.slice(offset, this.offset) });
    }
    return commands;
  }

  private get next(): string {
    return this.text.charAt(this.offset);
  }

  private endsScript(depth: number): boolean {
    return this.next === '' || (depth > 0 && this.next === ']');
  }

  private endsCommand(depth: number): boolean {
    return this.endsScript(depth) || this.next === '\n' || this.next === ';';
  }

  private endsWord(depth: number): boolean {
    return this.endsCommand(depth) || /^(?:\s|\\\n)/.test(this.text.slice(this.offset, this.offset + 2));
  }

  private word(depth: number): Word {
    const { line } = this;
    if (this.next === '{') return { line, pieces: [{ kind: 'text', text: this.braced() }] };
    const isQuoted = this.take(/"/y) !== undefined;
    const pieces: Piece[] = [];
    while (isQuoted ? this.next !== '"' && this.next !== '' : !this.endsWord(depth)) pieces.push(this.piece(depth));
    // Quartus lets a comment touch the quote. After several lines, that is rather the start of another text.
    if (isQuoted && !(this.take(/"/y) && (this.line === line || this.endsWord(depth))))
      throw new TclSyntaxError('a " is not closed', line);
    return { line, pieces };
  }

  private braced(): string {
    const { offset, line } = this;
    let open = 0;
    do {
      const token = this.take(/\\[^]?|[{}]|[^\\{}]+/y);
      if (token === undefined) throw new TclSyntaxError('a { is not closed', line);
      open += Number(token === '{') - Number(token === '}');
    } while (open > 0);
    return this.text.slice(offset + 1, this.offset - 1);
  }

  private piece(depth: number): Piece {
    const { line } = this;
    if (this.take(/\[/y)) {
      const commands = this.commands(depth + 1);
      if (!this.take(/\]/y)) throw new TclSyntaxError('a [ is not closed', line);
      return { kind: 'call', commands };
    }
    const variable = this.take(VARIABLE);
    if (variable) return { kind: 'variable', name: variable.replace(/^\$\{?|\}$/g, '') };
    return { kind: 'text', text: this.take(ESCAPE)?.slice(1) ?? this.take(/[\w./-]+|[^]/y) ?? '' };
  }

  private take(pattern: RegExp): string | undefined {
    pattern.lastIndex = this.offset;
    const found = pattern.exec(this.text)?.[0];
    if (found) {
      this.offset += found.length;
      this.line += found.split('\n').length - 1;
    }
    return found;
  }
}
