import { v8 } from './engine';

/** Each V8 flag as it suits analysis, and as it is by default. */
const FLAGS = [
  ['--no-turbo-inlining', '--turbo-inlining'],
  // Later engines have other flags for these, and complain of unknown ones.
  ...(process.versions.v8.startsWith('11.')
    ? [
        ['--interrupt-budget=1400000', '--interrupt-budget=67584'],
        ['--no-allocation-site-pretenuring', '--allocation-site-pretenuring'],
      ]
    : []),
];

const IN_THREADS = [
  // With every core busy, a collector that splits its work only waits for the parts.
  ['--no-parallel-scavenge', '--parallel-scavenge'],
  // A model lives until the end, so a new thread would look for old garbage in vain.
  ['--initial-old-space-size=128', '--initial-old-space-size=0'],
];

let changed: readonly string[][] = [];

/**
 * Analysis is spread over much code and is soon done. So the optimising compiler should be choosy and quick, and not
 * start over when it learns which objects last. This holds for all threads. Call it after Node's imports: while a flag is
 * changed, Node cannot use the cached code of its own modules.
 */
export function tuneForAnalysis(inThreads = false): void {
  changed = inThreads ? [...FLAGS, ...IN_THREADS] : FLAGS;
  for (const [tuned] of changed) v8().setFlagsFromString(tuned);
}

/** For a simulation, which is the opposite; and for the exit, since a code cache is valid only under its own flags. */
export function resetTuning(): void {
  for (const [, standard] of changed) v8().setFlagsFromString(standard);
  changed = [];
}
