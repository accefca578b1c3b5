import type {
  Expression,
  Label as VhdlLabel,
  LoopParameter,
  SequentialStatement,
  SubprogramBody,
} from '../../../semantics';
import { Output } from '../js/emitter';
import type { Local, Operand, Statement } from '../js/tree';
import type { Context } from './context';
import type { Place } from './place';
import type { Shape } from './shape';
import type { Value } from './value';

/** The process or subprogram whose statements are being compiled. */
export interface Routine {
  /** It is a generator. Otherwise `refusal` says why it must not wait. */
  readonly canWait: boolean;
  readonly refusal: string;
  /** The loops around the statement, innermost last, with the JavaScript that leaves and repeats each. */
  readonly loops: { readonly label: VhdlLabel | undefined; readonly exit: Statement; readonly next: Statement }[];
  /** Of a process: none of its drivers ever has a waveform. */
  readonly plainDrivers?: boolean;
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
  /** For `optimise/paths.ts`: by the loop that is being compiled, or without one for the whole call. */
  readonly trails: Map<LoopParameter | undefined, Map<object, Trail>>;
}

/** A packed row, and the bits that are still to be laid over one of its words. */
export interface Filling {
  readonly place: Place;
  /** The index of that word. */
  readonly word: Operand;
  readonly values: Local;
  readonly mask: Local;
}

/** Where a path through pointers leads, and when that was found. */
export interface Trail {
  readonly end: Local;
  readonly epoch: Local;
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
  /** Values that stand for expressions. */
  ready: Map<Expression, Value> | undefined = undefined;
}
