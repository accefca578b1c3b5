import type { Expression, Label as VhdlLabel, SequentialStatement, SubprogramBody } from '../../../semantics';
import { Output } from '../js/emitter';
import type { Label, Local, Operand } from '../js/tree';
import type { Context } from './context';
import type { Place } from './place';
import type { Shape } from './shape';
import type { Value } from './value';

/** The process or subprogram whose statements are being compiled. */
export interface Routine {
  /** It is a generator. Otherwise `refusal` says why it must not wait. */
  readonly canWait: boolean;
  readonly refusal: string;
  /** The loops around the statement, innermost last, each with its label in JavaScript. */
  readonly loops: { readonly label: VhdlLabel | undefined; readonly target: Label }[];
  /** Of a process: none of its drivers ever has a waveform. */
  readonly plainDrivers?: boolean;
  /** Of a process that is skipped while it is idle: the code that follows an assignment to one of some variables. */
  arming?: { readonly variables: ReadonlySet<object | undefined>; readonly arm: Operand };
  readonly call?: CallInProgress;
}

/** What only a subprogram has. */
export interface CallInProgress {
  readonly body: SubprogramBody;
  readonly result: Shape | undefined;
  /** Emits a return statement. */
  readonly leave: (cx: Context, value?: Value) => void;
  /** For `optimise/fill.ts`: by the variable, within the loop that fills it. */
  readonly fillings: Map<object, Filling>;
}

/** A packed row, and the bits that are still to be laid over one of its words. */
export interface Filling {
  readonly place: Place;
  /** The index of that word. */
  readonly word: Operand;
  readonly values: Local;
  readonly mask: Local;
}

/** One JavaScript function that is being built, with those nested in it. */
export class Code extends Output {
  /** The statement that is being compiled. */
  site = 0;
  /** It reads or changes something that outlives a call. */
  touchesState = false;
  /** Counts the statements of the procedures that are compiled into it. */
  inlined = 0;
  /** In a debug run: the parts of conditional and selected assignments, which are no statements to the user. */
  implied: Set<SequentialStatement> | undefined = undefined;
  /** Of a process that is compiled for many instances: what each passes to it, and the places of the signals among that. */
  readonly passed: Local[] = [];
  places: Map<Expression, Place> | undefined = undefined;
  /** Values that stand for expressions. */
  ready: Map<Expression, Value> | undefined = undefined;
}
