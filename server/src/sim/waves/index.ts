export { fingerprintOf } from './fingerprint';
export { GhwWriter } from './ghw/writer';
export { DEFAULT_ARRAY_LIMIT, WaveWriter, type WaveOptions, type Waves } from './writer';
