export { DEFAULT_ARRAY_LIMIT, WaveWriter, type WaveOptions } from './writer';
