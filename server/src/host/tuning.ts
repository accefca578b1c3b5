import { v8 } from './engine';

/** Each V8 flag as it suits analysis, and as it is by default. */
const FLAGS = [
  ['--no-turbo-inlining', '--turbo-inlining'],
  // Later engines have other flags for these, and complain of unknown ones.
  ...(process.versions.v8.startsWith('11.')
    ? [
        ['--interrupt-budget=700000', '--interrupt-budget=67584'],
        ['--no-allocation-site-pretenuring', '--allocation-site-pretenuring'],
      ]
    : []),
];

/** Where every core analyses, a collector that splits its work only waits for the parts. */
const CROWDED = [['--no-parallel-scavenge', '--parallel-scavenge']];

let changed: readonly string[][] = [];

/**
 * Analysis is spread over much code and is soon done. So the optimising compiler should be choosy and quick, and not
 * start over when it learns which objects last. This holds for all threads. Call it after the imports: while a flag is
 * changed, Node cannot use the cached code of its own modules.
 */
export function tuneForAnalysis(coresAreBusy = false): void {
  changed = coresAreBusy ? [...FLAGS, ...CROWDED] : FLAGS;
  for (const [tuned] of changed) v8().setFlagsFromString(tuned);
}

/** For a simulation, which is the opposite; and for the exit, since a code cache is valid only under its own flags. */
export function resetTuning(): void {
  for (const [, standard] of changed) v8().setFlagsFromString(standard);
  changed = [];
}
