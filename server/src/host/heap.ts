import { getHeapStatistics } from 'node:v8';
import { resourceLimits } from 'node:worker_threads';

/** In bytes, for this thread. What is used includes garbage and buffers. Past the limit V8 ends the thread, or the process. */
export function heapUsage(): { readonly used: number; readonly limit: number } {
  const { used_heap_size: inside, external_memory: buffers, heap_size_limit: limit } = getHeapStatistics();
  // What lives on must fit in the old generation. Only a worker is told the size of the young one: 192 MB in Node 24.
  return { used: inside + buffers, limit: limit - (resourceLimits?.maxYoungGenerationSizeMb ?? 0) * 2 ** 20 };
}

/** In bytes, for the whole process. */
export function residentMemory(): number {
  return process.memoryUsage.rss();
}
