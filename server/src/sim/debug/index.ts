export { breakableLines, Breakpoint, type BreakpointRequest } from './breakpoints';
export { Debugger, type SignalBreakpoint } from './debugger';
export { MAX_LOG_MEGABYTES, OutOfStep } from './effects/log';
export { EvaluationError, HasEffects } from './errors';
export type { Frame } from './frames';
export { isReplay, Rewind, type Goal, type Pause } from './goals';
export type { FrameAddress, Run } from './run';
export { processName, textNode, type ValueNode } from './tree';
export { timeImage } from './values';
