import { getHeapStatistics } from 'node:v8';

/** In bytes, for this thread. What is used includes garbage. Past the limit V8 ends the thread, or the process. */
export function heapUsage(): { readonly used: number; readonly limit: number } {
  const { used_heap_size: used, heap_size_limit: limit } = getHeapStatistics();
  return { used, limit };
}
