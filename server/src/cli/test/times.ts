// The file of `--times` and `--save-times`. It is sorted, and has a line for each test, as it may be committed.
import * as z from 'zod/mini';
import { currentDirectory, disk, paths, readText } from '../../host';
import type { Test, TestResult } from '../../testing';
import { UsageError } from '../exit-codes';
import { parseJson, writeReport } from './report-files';

/** Milliseconds, by the ids of tests. */
export type Times = ReadonlyMap<string, number>;

const fileSchema = z.object({ milliseconds: z.record(z.string(), z.number().check(z.nonnegative())) });

/** Where files differ the longer time counts, so that their order does not. */
export function readTimes(files: readonly string[]): Times {
  const times = new Map<string, number>();
  for (const file of files) {
    const content = parseJson(fileSchema, readText(disk, paths.resolve(currentDirectory(), file)).text);
    if (!content) throw new UsageError(`${file} holds no times of tests, as --save-times writes them`);
    for (const [id, time] of Object.entries(content.milliseconds)) times.set(id, Math.max(time, times.get(id) ?? 0));
  }
  return times;
}

/** What a file that is about to be saved holds now. */
export function timesSoFar(file: string): Times {
  return readTimes(disk.stat(paths.resolve(currentDirectory(), file))?.size ? [file] : []);
}

/** The file keeps the times of the tests that have not run, but only of `existing` ones where those are known. */
export function saveTimes(
  file: string | undefined,
  results: readonly TestResult[],
  existing?: ReadonlySet<string>,
): void {
  if (file === undefined) return;
  const times = new Map(timesSoFar(file));
  for (const { id, verdict, milliseconds } of results) if (verdict !== 'skipped') times.set(id, milliseconds);
  const kept = [...times].filter(([id]) => existing?.has(id) ?? true).sort(([a], [b]) => (a < b ? -1 : 1));
  writeReport(file, `${JSON.stringify({ milliseconds: Object.fromEntries(kept) }, null, 2)}\n`);
}

/** Of the tests of one simulation; nothing unless the time of each is known. A skipped test takes none. */
export function timeOf(tests: readonly Test[], times: Times): number | undefined {
  const sum = tests.reduce((total, { id, skip }) => total + (skip ? 0 : (times.get(id) ?? NaN)), 0);
  return Number.isNaN(sum) ? undefined : sum;
}

/** So that no long simulation is left for the end, when the other processors are idle. A new one may be long. */
export function longestFirst(simulations: readonly Test[][], times: Times): Test[][] {
  return simulations
    .map((tests) => ({ tests, time: timeOf(tests, times) ?? Number.MAX_VALUE }))
    .sort((a, b) => b.time - a.time)
    .map(({ tests }) => tests);
}
