import type { Trace } from './trace';

/** A place in a VHDL file, 1-based. */
export interface SourcePlace {
  readonly file: string;
  readonly line: number;
  readonly column: number;
}

interface Named {
  readonly name: string;
  /** The names from the top down, joined by dots: what a remembered signal list holds. */
  readonly path: string;
  /** With the names of the records that it is a field of. */
  readonly label: string;
  readonly source?: SourcePlace;
}

export interface Variable extends Named {
  readonly kind: 'variable';
  /** The VCD type, such as `reg` or `integer`. */
  readonly type: string;
  /** The indices of the first and the last bit. */
  readonly range?: readonly [number, number];
  readonly trace: Trace;
}

export interface Scope extends Named {
  readonly kind: 'scope';
  readonly type: string;
  readonly children: (Scope | Variable)[];
}

/** It stands for a record or an array, and not for a part of the design. */
export function isComposite({ type }: Scope): boolean {
  return type === 'struct' || type === 'vhdl_record';
}

/** A report or a failed assertion, which our simulator leaves as a comment. */
export interface Report {
  readonly time: number;
  readonly severity: string;
  readonly message: string;
  readonly source?: SourcePlace;
}

/** A source that our simulator ran, as it was then. */
export interface Input {
  readonly file: string;
  readonly fingerprint: string;
}

export interface Problem {
  readonly line: number;
  readonly message: string;
}

/** What has been read of a VCD file so far. Times count ticks of its timescale. */
export class Dump {
  readonly root: Scope = { kind: 'scope', type: 'module', name: '', path: '', label: '', children: [] };
  readonly variables = new Map<string, Variable>();
  readonly reports: Report[] = [];
  readonly inputs: Input[] = [];
  /** Only the first is kept: the others mostly follow from it. */
  problem: Problem | undefined;
  femtosecondsPerTick = 1e6;
  /** Whether the declarations are complete. */
  defined = false;
  startTime = 0;
  endTime = 0;
}

export const TIME_UNITS: ReadonlyMap<string, number> = new Map([
  ['s', 1e15],
  ['ms', 1e12],
  ['us', 1e9],
  ['ns', 1e6],
  ['ps', 1e3],
  ['fs', 1],
]);

/** A time such as `1.5 us`, in femtoseconds. */
export function parseTime(text: string): number | undefined {
  const match = /^(\d+(?:\.\d*)?|\.\d+) *([munpfµ]?s)(?:ec)?$/i.exec(text.trim());
  const unit = match && TIME_UNITS.get(match[2].toLowerCase().replace('µ', 'u'));
  return unit ? Math.round(Number(match[1]) * unit) : undefined;
}
