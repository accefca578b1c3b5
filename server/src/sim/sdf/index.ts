export { Annotator, type SdfSource } from './annotator';
export type { Corner } from './entries';
export type { TimedInstance, TimingGeneric } from './instance';
export { SdfError } from './reader';
export { parseTimingFile, type TimingSection } from './timing-file';
export { writeSdf, type Part } from './writer';
export { PartFinder } from './parts';
