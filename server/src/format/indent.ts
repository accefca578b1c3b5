import { columnAfter, NO_INDENTATION, type Cell, type Indentation, type Line } from './cells';
import type { FormatOptions } from './options';
import type { Outline } from './structure';

/** A statement, or a pair of brackets within one. */
interface Frame {
  /** Of a line that starts an element of the list, or a clause of the statement. */
  inner: Indentation;
  /** Of the closing bracket, or of a `then` or an `is` on a line of its own. */
  readonly outer: Indentation;
  /** Of a line that continues the value or the condition that has begun. */
  value?: Indentation;
  /** The last token leads a value, so the next token sets `value`. */
  awaitsValue: boolean;
  /** The last token opened it, so the next token sets `inner`. */
  fresh: boolean;
}

const words = (text: string): ReadonlySet<string> => new Set(text.split(' '));

const OPENERS = words('( [ {');
const CLOSERS = words(') ] }');
const LEAD_VALUES = words(':= => if elsif while until assert report return when');
/** These end a value, and start a part of their statement. */
const CLAUSES = words('report severity generic port select');
const TRAILERS = words('is then loop generate');

/** How far across the line something may stand and still have the lines below it line up with it. */
const ALIGNMENT_REACH = 0.6;

const deeper = ({ levels, spaces }: Indentation, size: number): Indentation =>
  spaces === 0 ? { levels: levels + 1, spaces } : { levels, spaces: spaces + size };

/** Indents each line of code, and gives each of its cells its column. */
export class Indenter {
  private frames: Frame[] = [this.statement(0)];
  /** Of the current line. */
  private current = NO_INDENTATION;
  /** The last two tokens. */
  private last?: Cell;
  private lastButOne?: Cell;

  constructor(
    private readonly outline: Outline,
    private readonly options: FormatOptions,
  ) {}

  place(line: Line): void {
    const { indent } = this.options;
    const leader = line.find(({ code }) => code);
    this.current = line[0].indentation = leader ? this.indentationOf(leader) : NO_INDENTATION;
    let column = line[0].frozen ? 0 : this.current.levels * indent + this.current.spaces;
    for (const cell of line) {
      if (cell.frozen) column = columnAfter(column, cell.gap, indent);
      else if (!cell.startsLine) column += cell.spaces + cell.padding;
      cell.column = column;
      column = columnAfter(column, cell.text, indent);
      if (cell.code) this.take(cell, cell === leader);
    }
  }

  /** Of a comment that belongs to what the next line closes, if that line starts with a closing token. */
  indentationWithin({ start, key }: Cell): Indentation | undefined {
    const item = this.outline.items.get(start);
    if (item) return item.closes ? { levels: item.depth + 1, spaces: 0 } : undefined;
    return CLOSERS.has(key) && !this.frame.fresh ? this.frame.inner : undefined;
  }

  private get frame(): Frame {
    return this.frames[this.frames.length - 1];
  }

  private statement(depth: number): Frame {
    return {
      inner: { levels: depth + 1, spaces: 0 },
      outer: { levels: depth, spaces: 0 },
      awaitsValue: false,
      fresh: false,
    };
  }

  private indentationOf({ start, key }: Cell): Indentation {
    const item = this.outline.items.get(start);
    if (item) return { levels: item.depth, spaces: 0 };
    const { frame, last, lastButOne } = this;
    const outermost = this.frames.length === 1;
    if (CLOSERS.has(key) || (outermost && TRAILERS.has(key))) return frame.outer;
    if (last?.key === ':' && lastButOne && this.outline.labels.has(lastButOne.start)) return frame.outer;
    // A parenthesis on a line of its own stands under the `port`, `map` or name that it follows.
    if (key === '(' && !frame.awaitsValue && !frame.value && !frame.fresh && last && last.kind !== 'delimiter') {
      return this.current;
    }
    if (frame.awaitsValue) return deeper(outermost ? frame.outer : frame.inner, this.options.indent);
    return (CLAUSES.has(key) || key === ',' ? undefined : frame.value) ?? frame.inner;
  }

  private take(cell: Cell, leads: boolean): void {
    const { key } = cell;
    const item = this.outline.items.get(cell.start);
    if (item) this.frames = [this.statement(item.depth)];
    const { frame } = this;
    if (frame.fresh && !leads) frame.inner = this.under(cell);
    if (frame.awaitsValue) frame.value = leads ? this.current : this.under(cell);
    frame.fresh = frame.awaitsValue = false;
    const outermost = this.frames.length === 1;
    if (OPENERS.has(key)) {
      const inner = deeper(this.current, this.options.indent);
      this.frames.push({ inner, outer: this.current, awaitsValue: false, fresh: true });
    } else if (CLOSERS.has(key)) {
      if (!outermost) this.frames.pop();
    } else if (key === ';' || (outermost ? CLAUSES.has(key) || TRAILERS.has(key) : key === ','))
      frame.value = undefined;
    const assigns = key === '<=' && outermost;
    if (!frame.value && (assigns || LEAD_VALUES.has(key))) frame.awaitsValue = true;
    this.lastButOne = this.last;
    this.last = cell;
  }

  private under({ column }: Cell): Indentation {
    const { indent, lineLength } = this.options;
    const { levels } = this.current;
    if (column > ALIGNMENT_REACH * lineLength) return deeper(this.current, indent);
    return { levels, spaces: Math.max(0, column - levels * indent) };
  }
}
