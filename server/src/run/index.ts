export { parseTime, parseTimeout } from './durations';
export { withoutRepeatedWarnings } from './repeated-warnings';
export type * from './request';
export { runDesign, simulate } from './run-design';
export { parseSdfOption, SDF_FORM, sdfFilesSchema, sdfSchema } from './sdf-option';
export { seedFrom, vunitGenerics } from './vunit-generics';
export type { WaveSettings } from './wave-file';
