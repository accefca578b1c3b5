import type { SavedRow } from '../protocol';
import { BitTrace, formatValue, Summary, type Radix, type Trace, type Variable } from '../vcd';

const LINE_HEIGHT = 22;
const ANALOGUE_LINES = 3;

/** A signal on show, and how it is shown. */
export class Row {
  radix: Radix;
  analogue = false;
  private readonly bitTrace: BitTrace | undefined;
  private cachedSummary: Summary | undefined;

  constructor(
    readonly variable: Variable,
    readonly bit?: number,
  ) {
    this.radix = variable.type === 'integer' ? 'signed' : variable.type === 'time' ? 'unsigned' : 'hexadecimal';
    this.bitTrace = bit === undefined ? undefined : new BitTrace(variable.trace, bit);
  }

  get trace(): Trace {
    return this.bitTrace?.current() ?? this.variable.trace;
  }

  get isVector(): boolean {
    return this.bit === undefined && this.trace.kind === 'bits' && this.trace.width > 1;
  }

  get height(): number {
    return LINE_HEIGHT * (this.analogue ? ANALOGUE_LINES : 1);
  }

  get label(): string {
    const { label: name, range } = this.variable;
    if (this.bit === undefined)
      return range && !name.endsWith(':' + range[1] + ']') ? `${name}[${range.join(':')}]` : name;
    const [left, right] = range ?? [1, 0];
    return `${name}[${left < right ? right - this.bit : right + this.bit}]`;
  }

  get summary(): Summary {
    const reading = !this.analogue ? 'none' : this.radix === 'signed' ? 'signed' : 'unsigned';
    if (this.cachedSummary?.reading !== reading) this.cachedSummary = new Summary(this.trace, reading);
    return this.cachedSummary;
  }

  valueAt(time: number): string {
    const index = this.trace.indexAt(time);
    return index < 0 ? '' : formatValue(this.trace, index, this.radix);
  }

  save(): SavedRow {
    return { path: this.variable.path, bit: this.bit, radix: this.radix, analogue: this.analogue };
  }
}
