import type { Output } from '../../host';
import type { Location } from '../../syntax';
import { partsOf, type BlockView, type Form, type Observer, type Reading, type RunningDesign } from '../inspection';
import type { KernelHandle, SignalHandle } from '../kernel/handles';
import { copy, elementsOf, equal, type Data } from '../runtime/data';
import type { Report } from '../runtime/reports';
import type { Time } from '../runtime/time';
import { fingerprintOf } from './fingerprint';
import { Lines } from './lines';
import { spellingOf, type Spelling } from './spelling';

export const DEFAULT_ARRAY_LIMIT = 1024;
const PASSED_ON_BYTES = 1 << 13;

export interface WaveOptions {
  /** Dump the variables of processes, and shared ones, too. */
  readonly variables?: boolean;
  /** An array that would be dumped as more values than this is left out. */
  readonly arrayLimit?: number;
}

/** What writes a wave file, in any format. */
export interface Waves extends Observer {
  /** Brings the file up to the present, with or without the changes of a time step that is under way. */
  flush(unfinished: boolean): void;
}

/** One dumped value. Ports that share the nets of their actual share its trace. */
interface Trace {
  readonly code: string;
  readonly spelling: Spelling;
  readonly signal: SignalHandle | undefined;
  readonly read: () => Data;
  written: Data | undefined;
}

/** Streams VCD with the values at the end of each time step. It writes whole lines only, so the file is always valid. */
export class WaveWriter implements Waves {
  private kernel: KernelHandle | undefined;
  private readonly traces: Trace[] = [];
  private readonly bySignal = new Map<object | undefined, Trace[]>();
  /** Variables have no events, so they are looked at in every time step. */
  private readonly polled: Trace[] = [];
  private readonly changed: Trace[] = [];
  private readonly lines = new Lines();
  private readonly files = new Map<string, number>();
  private time: Time | undefined;
  private started = false;

  constructor(
    private readonly output: Output,
    private readonly options: WaveOptions,
    /** Gives the form in which the dump names a source file. */
    private readonly show: (path: string) => string,
  ) {}

  elaborated(design: RunningDesign): void {
    const { kernel, packages, top } = design;
    this.output.write('$version Delta VHDL $end\n$timescale 1 fs $end\n');
    const sources = new Set(design.units().flatMap(({ builtIn, source }) => (builtIn ? [] : source)));
    for (const source of sources) this.comment('input', [this.show(source.path), fingerprintOf(source)]);
    for (const root of [...packages, top]) this.declareBlock(root);
    this.output.write('$enddefinitions $end\n');
    this.kernel = kernel;
  }

  timeStepEnded(): void {
    if (!this.started) return this.dumpAll();
    this.dump(this.changed);
    this.dump(this.polled);
    this.changed.length = 0;
  }

  failed(report: Report): void {
    this.reported(report);
  }

  reported({ severity, message, location }: Report): void {
    if (!this.kernel) return;
    this.stamp(this.kernel.now);
    this.passOn();
    this.comment('report', [severity, message.slice(0, 1000), ...this.place(location)]);
  }

  flush(unfinished: boolean): void {
    if (this.kernel) {
      this.stamp(this.kernel.now);
      if (unfinished || !this.started) this.dumpAll();
    }
    this.passOn();
    this.output.flush();
  }

  private dumpAll(): void {
    this.dump(this.traces, this.started ? undefined : '$dumpvars');
    this.started = true;
  }

  private dump(traces: readonly Trace[], section?: string): void {
    const { lines, kernel } = this;
    let begun = false;
    for (const trace of traces) {
      const value = trace.read();
      if (!kernel || (trace.written !== undefined && equal(value, trace.written))) continue;
      if (!begun) {
        this.stamp(kernel.now);
        lines.begin();
        if (section) lines.text(`${section}\n`);
        begun = true;
      }
      trace.spelling.spell(value, lines);
      lines.text(trace.code);
      if (!section) lines.end();
      trace.written = copy(value);
    }
    if (begun && section) {
      lines.text('$end\n');
      lines.end();
    }
    if (lines.whole > PASSED_ON_BYTES) this.passOn();
  }

  private stamp(time: Time): void {
    if (time === this.time) return;
    this.lines.begin();
    // V8 keeps the string of a number that is converted in the usual way, for longer than its young generation.
    this.lines.text(`#${typeof time === 'number' ? time.toFixed() : time}\n`);
    this.lines.end();
    this.time = time;
  }

  private passOn(): void {
    if (this.lines.whole > 0) this.output.write(this.lines.take());
  }

  private declareBlock(block: BlockView): void {
    const objects = [...block.objects('signal'), ...(this.options.variables ? block.objects('variable') : [])];
    if (objects.length === 0 && (block.kind === 'package' || block.kind === 'process')) return;
    this.inScope(
      block.kind === 'instance' || block.kind === 'package' ? 'module' : 'begin',
      block.name,
      block.location,
      () => {
        for (const object of objects) this.declare(object.declaration.key, object, object.declaration);
        for (const child of block.children) this.declareBlock(child);
      },
    );
  }

  private declare(name: string, reading: Reading, location: Location): void {
    const { form, signal } = reading;
    const spelling = spellingOf(form);
    if (spelling) {
      const { code } = this.traceOf(spelling, reading);
      this.comment('source', this.place(location));
      this.output.write(
        `$var ${spelling.type} ${spelling.width} ${code.trim()} ${word(name)}${spelling.range ?? ''} $end\n`,
      );
      return;
    }
    const count = traceCount(form);
    if (count === 0) return;
    if (form.kind === 'array' && count > (this.options.arrayLimit ?? DEFAULT_ARRAY_LIMIT))
      return this.output.write(`$comment ${word(name)} is left out: it has ${count} values $end\n`);
    this.inScope('struct', name, location, () => {
      partsOf(form).forEach((part, index) => {
        const own = signal?.part(index);
        const read = own ? (): Data => own.read() : (): Data => elementsOf(reading.read())[index];
        this.declare(
          form.kind === 'array' ? `${name}(${part.name})` : part.name,
          { form: part.form, signal: own, read },
          location,
        );
      });
    });
  }

  private traceOf(spelling: Spelling, { signal, read }: Reading): Trace {
    const others = (signal && this.bySignal.get(signal.key)) ?? [];
    const same =
      signal && others.find((other) => other.spelling.width === spelling.width && other.signal?.isSameAs(signal));
    if (same) return same;
    const trace = { code: `${identifierCode(this.traces.length)}\n`, spelling, signal, read, written: undefined };
    this.traces.push(trace);
    if (signal) {
      this.bySignal.set(signal.key, [...others, trace]);
      signal.watch(() => void this.changed.push(trace));
    } else this.polled.push(trace);
    return trace;
  }

  private inScope(type: string, name: string, location: Location, declare: () => void): void {
    this.comment('source', this.place(location));
    this.output.write(`$scope ${type} ${word(name)} $end\n`);
    declare();
    this.output.write('$upscope $end\n');
  }

  /** Names a file once, and from then on by its number. */
  private place({ source, start }: Location): number[] {
    let file = this.files.get(source.path);
    if (file === undefined) {
      this.files.set(source.path, (file = this.files.size));
      this.comment('file', [file, this.show(source.path)]);
    }
    const { line, column } = source.positionAt(start);
    return [file, line + 1, column + 1];
  }

  /** No text of the user's can end the comment, and none is lost to readers that split it into words. */
  private comment(what: string, fields: readonly (string | number)[]): void {
    const json = JSON.stringify(fields).replace(
      /[^ -~]|\$|(?<= ) /g,
      (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
    );
    this.output.write(`$comment dvhdl ${what} ${json} $end\n`);
  }
}

export function traceCount(form: Form): number {
  if (spellingOf(form)) return 1;
  if (form.kind === 'array') return form.length * traceCount(form.element);
  return form.kind === 'record' ? form.fields.reduce((sum, field) => sum + traceCount(field.form), 0) : 0;
}

/** An extended identifier may hold anything, but a name in VCD is one word, which no keyword may hide in. */
function word(name: string): string {
  return name.replace(/[\s\0-\x1f$]/g, '_');
}

/** Printable characters, without the `$` that starts keywords and the `#` that starts times. */
function identifierCode(index: number): string {
  const last = String.fromCharCode(37 + (index % 90));
  return index < 90 ? last : identifierCode(Math.floor(index / 90) - 1) + last;
}
