import fc from 'fast-check';

const { FUZZ_MINUTES, FUZZ_RUNS, FUZZ_SEED } = process.env;

/** Asked for by `FUZZ_MINUTES` or `FUZZ_RUNS`. It has a fresh seed, unless `FUZZ_SEED` gives one. */
export const isLongRun = Boolean(FUZZ_MINUTES ?? FUZZ_RUNS);

/** The settings of a property that CI checks on the `usual` number of cases. */
export function runs(usual: number): fc.Parameters<unknown> {
  const seed = FUZZ_SEED ? Number(FUZZ_SEED) : undefined;
  if (!isLongRun) return { numRuns: usual, seed: seed ?? 1076 };
  return {
    numRuns: Number(FUZZ_RUNS ?? Number.MAX_SAFE_INTEGER),
    seed,
    interruptAfterTimeLimit: FUZZ_MINUTES ? Number(FUZZ_MINUTES) * 60_000 : undefined,
    reporter(details) {
      if (details.failed) throw new Error(fc.defaultReportMessage(details), { cause: details.errorInstance });
      console.log(`${details.numRuns} cases from seed ${details.seed}`);
    },
  };
}
