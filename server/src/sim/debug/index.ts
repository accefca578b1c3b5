export { breakableLines, Breakpoint, type BreakpointRequest } from './breakpoints';
export { Debugger, type SignalBreakpoint } from './debugger';
export { EvaluationError } from './resolver';
export type { Frame } from './frames';
export { Rewind, type Goal, type Pause } from './goals';
export { HasEffects, type FrameAddress, type Run } from './run';
export { processName, textNode, type ValueNode } from './tree';
export { timeImage } from './values';
