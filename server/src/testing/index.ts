export { parseTime, parseTimeout } from './durations';
export { runDesign, type RunOutcome, type RunRequest, type RunSettings } from './run';
