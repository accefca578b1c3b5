export { parseTime, parseTimeout } from './durations';
export { withoutRepeatedWarnings } from './repeated-warnings';
export { makeOutputFolder } from './output-folder';
export type * from './request';
export { runDesign } from './run-design';
export { parseSdfOption, readSdfOptions, SDF_FORM } from './sdf-option';
export { vunitGenerics } from './vunit-generics';
export type { WaveSettings } from './wave-file';
