import type {
  AnalysedUnit,
  Design,
  ObjectClass,
  ObjectDeclaration,
  Process,
  ScalarType,
  Subprogram,
} from '../semantics';
import type { Diagnostic, Location } from '../syntax';
import type { KernelHandle, SignalHandle } from './kernel/handles';
import type { CycleObserver } from './kernel/kernel';
import type { Data, Pointer } from './runtime/data';
import { image } from './runtime/image';
import type { Report } from './runtime/reports';
import { elementAt, type Vector } from './runtime/vectors';

/** An elaborated subtype: all that it takes to read a value, which carries no bounds of its own. */
export type Form =
  | ScalarForm
  | ArrayForm
  | { readonly kind: 'record'; readonly fields: readonly Part[] }
  | { readonly kind: 'access'; designated(pointer: Pointer): Form }
  /** A file or a protected object. */
  | { readonly kind: 'opaque'; readonly name: string };

export interface ScalarForm {
  readonly kind: 'scalar';
  readonly type: ScalarType;
  /** Of an integer type: its base type has 64 bits. */
  readonly isLong: boolean;
}

/** One dimension of an array. */
export interface ArrayForm {
  readonly kind: 'array';
  readonly index: ScalarType;
  readonly left: number;
  readonly length: number;
  readonly ascending: boolean;
  readonly element: Form;
  /** The element is the next dimension. */
  readonly hasMoreDimensions: boolean;
  /** Of a packed row: an element's code xor this is its position. */
  readonly bias?: number;
}

export interface Part {
  readonly name: string;
  readonly form: Form;
}

export function indexName({ index, left, ascending }: ArrayForm, offset: number): string {
  return image(index, ascending ? left + offset : left - offset);
}

export function elementOf({ bias, length }: ArrayForm, array: Data, offset: number): Data {
  return bias === undefined ? (array as Data[])[offset] : elementAt(array as Vector, length - 1 - offset) ^ bias;
}

export function partsOf(form: Form): readonly Part[] {
  if (form.kind !== 'array') return form.kind === 'record' ? form.fields : [];
  return Array.from({ length: form.length }, (_, offset) => ({ name: indexName(form, offset), form: form.element }));
}

/** An object or an expression of the running design. */
export interface Reading {
  readonly form: Form;
  readonly read: () => Data;
  /** Absent unless it is one. */
  readonly signal: SignalHandle | undefined;
}

export interface ObjectView extends Reading {
  readonly declaration: ObjectDeclaration;
}

/** An elaborated instance, block, generate iteration, process or package. */
export interface BlockView {
  readonly kind: 'instance' | 'block' | 'process' | 'package';
  /** Its label; a generate iteration is `label(3)`. */
  readonly name: string;
  /** The name of an instance's entity. */
  readonly entity?: string;
  readonly location: Location;
  readonly children: readonly BlockView[];
  /** What it declares, ports and generics included, but no alias. */
  objects(objectClass: ObjectClass): ObjectView[];
}

export interface ProcessView {
  readonly statement: Process;
  /** Whether it is running, or has ended the run. */
  isCurrent(): boolean;
  /**
   * Only once the run is over, as the process cannot go on afterwards: the calls that it is in, outermost first, and then
   * its wait. Empty if it has not started, has ended the run, or has a sensitivity list.
   */
  callStack(): Location[];
}

export interface RunningDesign {
  readonly model: Design;
  readonly kernel: KernelHandle;
  readonly top: BlockView;
  readonly packages: readonly BlockView[];
  /** The library units that it is made of. */
  units(): readonly AnalysedUnit[];
  processes(): readonly ProcessView[];
  /** Calls a function of a package with scalars. The parameters after them get their defaults. Nothing if it fails. */
  call(callee: Subprogram, values: readonly number[]): Data | undefined;
  /** Gives what puts each open file back at its present place in its buffer, which even ENDFILE moves. */
  markFiles(): () => void;
  /** Ends the run as STD.ENV.FINISH does. */
  finish(): never;
}

/** Follows a run. A run without one pays nothing for them. */
export interface Observer extends CycleObserver {
  elaborated?(design: RunningDesign): void;
  /** Of what the design writes to STD_OUTPUT. */
  written?(text: string): void;
  /** Of a warning of elaboration. */
  warned?(warning: Diagnostic): void;
  /** Of any report but the one that ends the run. */
  reported?(report: Report): void;
  failed?(report: Report): void;
}
