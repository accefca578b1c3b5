import type { Time } from '../runtime/time';

export type PauseReason = 'entry' | 'step' | 'pause' | 'breakpoint' | 'data breakpoint' | 'exception';

export interface Pause {
  readonly reason: PauseReason;
  /** The index of the process to show. */
  readonly thread: number;
  /** What was reported, or which signal changed. */
  readonly text?: string;
  readonly breakpoint?: number;
}

/** A pause, and the step of the run at which it is. */
export interface Moment extends Pause {
  readonly step: number;
}

/** Where the run is to pause next. Breakpoints pause it on the way, except in the two goals that replay it. */
export type Goal =
  | { readonly kind: 'run' }
  /** The next statement of any process. */
  | { readonly kind: 'statement'; readonly reason: PauseReason }
  /** The next statement of one process that is no deeper in calls than this. */
  | { readonly kind: 'step'; readonly thread: number; readonly depth: number }
  | { readonly kind: 'delta' }
  | { readonly kind: 'time'; readonly time: Time; readonly replay: boolean }
  | { readonly kind: 'seek'; readonly moment: Moment }
  /** Looks for the last breakpoint before a step. */
  | { readonly kind: 'scan'; readonly before: number; last?: Moment };

export function isReplay(goal: Goal): boolean {
  return goal.kind === 'seek' || goal.kind === 'scan' || (goal.kind === 'time' && goal.replay);
}

/** Ends a run, for the next one to reach the goal from the start. */
export class Rewind extends Error {}
