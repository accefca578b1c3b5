import type { Scalar, Subprogram } from '../../semantics';
import type { Location, Standard } from '../../syntax';
import type { AssertionControl } from '../runtime/assertion-control';
import { BoundedPointer, type Data, type Pointer } from '../runtime/data';
import { allocated } from '../runtime/deallocation';
import type { FileTable, VhdlFile } from '../runtime/files';
import type { Topic } from '../runtime/numeric';
import type { SeverityLevel, StackFrame } from '../runtime/reports';
import { asText, fromDisplay, type Characters } from '../runtime/text';
import type { Time } from '../runtime/time';
import type { Vector } from '../runtime/vectors';

/**
 * A value as a native sees it. An enumeration value is its position, BOOLEAN's too. An array of scalars is a list
 * from left to right, without bounds, which a native must neither change nor keep. A record is a list of its elements.
 * A constant parameter that is a string may be JavaScript text instead.
 */
export type NativeValue = Scalar | string | NativeValue[] | Pointer | null | VhdlFile;

/** A variable parameter of mode out or inout. A list is changed in place, or replaced by one of its length. */
export interface Reference<T extends NativeValue = NativeValue> {
  value: T;
}

/** In place of a `Reference`, for a variable that is a row of BIT or STD_ULOGIC: it stays packed. */
export interface PackedReference {
  value: Vector;
  readonly length: number;
}

/**
 * Takes one argument for each parameter, with the defaults filled in. A result of an unconstrained array type ascends
 * from the left bound of its index subtype. An error is raised with `fail`, and names the user's calling line.
 */
export type NativeFunction = (...parameters: never[]) => NativeValue | undefined;

/** What a native may ask of the simulation that calls it. */
export interface NativeContext {
  readonly standard: Standard;
  readonly now: Time;
  /** STD.TEXTIO.OUTPUT. */
  readonly output: VhdlFile;
  readonly files: FileTable;
  readonly assertions: AssertionControl;
  /** The user's calling line. */
  caller(): Location;
  /** The user's subprograms and process that are running, innermost first. */
  callPath(): StackFrame[];
  /** An assertion at the user's calling line. It does not return if it ends the run. */
  assertion(severity: SeverityLevel, message: string, topic?: Topic): void;
}

/** Picks the implementation for one overload of a designator, once for each simulation. */
export type Native = (subprogram: Subprogram, context: NativeContext) => NativeFunction | undefined;

/** The natives of one package, by the key of their designator; an operator symbol keeps its quotes. */
export type NativePackage = Readonly<Record<string, Native>>;

/** The names of the parameters' base types in lower case, such as `line,bit_vector,boolean`. */
export function parameterTypes(subprogram: Subprogram): string {
  return subprogram.parameters.map((parameter) => parameter.subtype.type.name.toLowerCase()).join();
}

export function newLine(text: Characters): Pointer {
  return new BoundedPointer(text, 1, text.length, 1, text.length);
}

/** A LINE for text from outside. */
export function displayLine(text: string): Pointer {
  return newLine(asText(fromDisplay(text)));
}

/** An access value for an array whose index range ascends from 0. */
export function newArray(elements: Data[]): Pointer {
  return new BoundedPointer(elements, 0, elements.length - 1, 1, elements.length);
}

export function lineCharacters(line: Pointer | null): Characters {
  return line ? (allocated(line).value as Characters) : '';
}

export function lineText(line: Pointer | null): string {
  return asText(lineCharacters(line));
}
