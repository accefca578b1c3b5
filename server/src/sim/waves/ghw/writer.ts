// GHW is GHDL's wave format. After a heading it has sections, each under three letters:
//
//   STR, TYP, WKT   the strings and the types (tables.ts)
//   HIE             the scopes and their signals, each with the numbers of its scalars
//   SNP             a time, and the value of every scalar
//   CYC             a time; then for each time step the scalars that change, and the time to the next step or -1
import type { Output } from '../../../host';
import { elementOf, partsOf, type BlockView, type Form, type RunningDesign } from '../../inspection';
import type { KernelHandle, SignalHandle } from '../../kernel/handles';
import type { Data } from '../../runtime/data';
import type { Time } from '../../runtime/time';
import { DEFAULT_ARRAY_LIMIT, traceCount, type WaveOptions, type Waves } from '../writer';
import { Bytes } from './bytes';
import { Kind, kindOf, Tables } from './tables';

/** Its length, version 0.1, the low byte first, and the sizes of a word and of an offset. */
const HEADING = 'GHDLwave\n\x10\0\x01\x01\x04\x01\0';
const SCOPES = { block: 3, iteration: 5, instance: 6, package: 7 };
const END_OF_SCOPE = 15;
const SIGNALS = { signal: 16, in: 17, out: 18, inout: 19, buffer: 20, linkage: 21, view: 19 };
const SECTION_BYTES = 1 << 16;

/** A scalar or a packed row, whose scalars have the numbers from `first` on. */
interface Trace {
  readonly first: number;
  readonly kind: number;
  readonly type: number;
  readonly signal: SignalHandle;
  readonly form: Form;
  readonly written: Data[];
}

/** Streams GHW with the values at the end of each time step. It passes on whole sections only. */
export class GhwWriter implements Waves {
  private kernel: KernelHandle | undefined;
  private readonly tables = new Tables((form) => this.isKept(form));
  private readonly hierarchy = new Bytes();
  private readonly counts = { scopes: 0, signals: 0, scalars: 0 };
  private readonly traces: Trace[] = [];
  private readonly bySignal = new Map<object | undefined, Trace[]>();
  private readonly changed: Trace[] = [];
  private readonly out = new Bytes();
  private started = false;
  /** Of the last step in the section that is open. */
  private time: Time | undefined;

  constructor(
    private readonly output: Output,
    private readonly options: WaveOptions,
  ) {}

  elaborated({ kernel, packages, top }: RunningDesign): void {
    const { out, counts } = this;
    for (const root of [...packages, top]) this.declareBlock(root);
    this.tables.write(out.text(HEADING));
    out.text('HIE\0').fixed(4, 0).fixed(4, counts.scopes).fixed(4, counts.signals).fixed(4, counts.scalars);
    this.output.write(out.take());
    this.output.write(this.hierarchy.byte(0).text('EOH\0').take());
    this.kernel = kernel;
  }

  timeStepEnded(): void {
    if (this.changed.length > 0 || !this.started) this.step(this.changed.sort((a, b) => a.first - b.first));
    this.changed.length = 0;
    if (this.out.length > SECTION_BYTES) this.passOn();
  }

  flush(unfinished: boolean): void {
    this.step(unfinished ? this.traces : []);
    this.passOn();
    this.output.flush();
  }

  private step(traces: readonly Trace[]): void {
    const { out, kernel } = this;
    if (!kernel) return;
    if (!this.started) this.snapshot(kernel.now);
    if (this.time === undefined) out.text('CYC\0').fixed(8, kernel.now);
    else out.signed(BigInt(kernel.now) - BigInt(this.time));
    this.time = kernel.now;
    let last = 0;
    for (const trace of traces) {
      this.eachChange(trace, (number) => {
        out.unsigned(number - last);
        last = number;
      });
    }
    out.byte(0);
  }

  private snapshot(time: Time): void {
    this.out.text('SNP\0').fixed(4, 0).fixed(8, time);
    for (const trace of this.traces) this.eachChange(trace);
    this.out.text('ESN\0');
    this.started = true;
  }

  /** Writes each scalar that differs from what was written, after `announce` has had its number. */
  private eachChange({ first, kind, signal, form, written }: Trace, announce?: (number: number) => void): void {
    const whole = signal.read();
    for (let i = 0; i < lengthOf(form); i++) {
      const value = (form.kind === 'array' ? elementOf(form, whole, i) : whole) as number;
      if (value === written[i]) continue;
      written[i] = value;
      announce?.(first + i);
      if (kind === Kind.floating) this.out.real(value);
      else if (kind === Kind.integer || kind === Kind.physical) this.out.signed(value);
      else this.out.byte(value);
    }
  }

  private passOn(): void {
    if (this.time !== undefined) this.out.signed(-1).text('ECY\0');
    this.time = undefined;
    this.output.write(this.out.take());
  }

  private declareBlock(block: BlockView): void {
    const { hierarchy, tables } = this;
    const signals = block.objects('signal').filter(({ form }) => this.isKept(form));
    if (block.kind === 'process' || (block.kind === 'package' && signals.length === 0)) return;
    this.counts.scopes++;
    const iteration = /^(\w+)\((-?\d{1,9})\)$/.exec(block.name);
    if (iteration)
      hierarchy.unsigned(SCOPES.iteration, tables.string(iteration[1]), tables.integer()).signed(Number(iteration[2]));
    else hierarchy.unsigned(SCOPES[block.kind], tables.string(block.name));
    for (const { declaration, form, signal } of signals) {
      if (!signal) continue;
      this.counts.signals++;
      const kind = SIGNALS[declaration.kind === 'interface' ? declaration.mode : 'signal'];
      hierarchy.unsigned(kind, tables.string(declaration.key), tables.type(form));
      this.declareScalars(form, signal);
    }
    for (const child of block.children) this.declareBlock(child);
    hierarchy.byte(END_OF_SCOPE);
  }

  private declareScalars(form: Form, signal: SignalHandle): void {
    const scalar = form.kind === 'array' ? form.element : form;
    if (scalar.kind !== 'scalar') {
      return partsOf(form).forEach((part, index) => {
        if (this.isKept(part.form)) this.declareScalars(part.form, signal.part(index));
      });
    }
    // Ports that share the nets of their actual share its numbers.
    const type = this.tables.type(scalar);
    const others = this.bySignal.get(signal.key) ?? [];
    let trace = others.find(
      (other) => other.type === type && lengthOf(other.form) === lengthOf(form) && other.signal.isSameAs(signal),
    );
    if (!trace) {
      const own = (trace = { first: this.counts.scalars + 1, kind: kindOf(scalar), type, signal, form, written: [] });
      this.counts.scalars += lengthOf(form);
      this.traces.push(own);
      this.bySignal.set(signal.key, [...others, own]);
      signal.watch(() => void this.changed.push(own));
    }
    for (let i = 0; i < lengthOf(form); i++) this.hierarchy.unsigned(trace.first + i);
  }

  /** As in VCD, a large array is left out, and so is what has no scalars. */
  private isKept(form: Form): boolean {
    if (form.kind === 'record') return form.fields.some((field) => this.isKept(field.form));
    const count = traceCount(form);
    return count > 0 && (form.kind !== 'array' || count <= (this.options.arrayLimit ?? DEFAULT_ARRAY_LIMIT));
  }
}

function lengthOf(form: Form): number {
  return form.kind === 'array' ? form.length : 1;
}
