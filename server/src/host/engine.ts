import type * as V8 from 'node:v8';

/** Loaded at first use, as it brings in all of Node's streams: a tenth of the time of a small run. */
export const v8 = (): typeof V8 => require('node:v8') as typeof V8;
