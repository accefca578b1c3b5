export { parseTime, parseTimeout } from './durations';
export { withoutRepeatedWarnings } from './repeated-warnings';
export { makeOutputFolder } from './output-folder';
export { runDesign, type RunOutcome, type RunRequest, type RunSettings } from './run-design';
export { parseSdfOption, readSdfOptions, SDF_FORM } from './sdf-option';
export { vunitGenerics } from './vunit-generics';
export type { WaveSettings } from './wave-file';
