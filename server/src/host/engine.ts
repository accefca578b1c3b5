import type * as V8 from 'node:v8';
import type * as Threads from 'node:worker_threads';

/** Loaded at first use, as it brings in all of Node's streams: a tenth of the time of a small run. */
export const v8 = (): typeof V8 => require('node:v8') as typeof V8;

/** Loaded at first use, because most commands start no worker and each module of Node's costs start-up time. */
export const threads = (): typeof Threads => require('node:worker_threads') as typeof Threads;
