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

let isTuned = false;

/**
 * Analysis is spread over much code and is soon done. So the optimising compiler should be choosy and quick, and not
 * start over when it learns which objects last. This holds for all threads. Call it after the imports: while a flag is
 * changed, Node cannot use the cached code of its own modules.
 */
export function tuneForAnalysis(): void {
  for (const [tuned] of FLAGS) v8().setFlagsFromString(tuned);
  isTuned = true;
}

/** For a simulation, which is the opposite; and for the exit, since a code cache is valid only under its own flags. */
export function resetTuning(): void {
  if (isTuned) for (const [, standard] of FLAGS) v8().setFlagsFromString(standard);
  isTuned = false;
}
