export { fingerprintOf } from './fingerprint';
export { DEFAULT_ARRAY_LIMIT, WaveWriter, type WaveOptions } from './writer';
