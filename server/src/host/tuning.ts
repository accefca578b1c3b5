import { v8 } from './engine';

/** The flags that say when to optimise change with the engine's version, and it complains of unknown ones. */
const VERSION = parseInt(process.versions.v8);

/** Each V8 flag as it suits analysis, and as it is by default. */
const FLAGS = [
  ['--no-turbo-inlining', '--turbo-inlining'],
  ...(VERSION === 11
    ? [
        ['--interrupt-budget=1400000', '--interrupt-budget=67584'],
        ['--no-allocation-site-pretenuring', '--allocation-site-pretenuring'],
      ]
    : []),
];

/** For a command that only analyses, in several threads. These are never reset. */
const FOR_CHECKING = [
  // With every core busy, a collector that splits its work only waits for the parts.
  '--no-parallel-scavenge',
  // A model lives until the end, so a new thread would look for old garbage in vain.
  '--initial-old-space-size=128',
  // A later simulation would be slower for them, even after a reset.
  ...(VERSION >= 12 && VERSION <= 14
    ? ['--invocation-count-for-maglev=10000', '--invocation-count-for-turbofan=50000']
    : []),
];

let isTuned = false;

/**
 * Analysis is spread over much code and is soon done. So the optimising compiler should be choosy and quick, and not
 * start over when it learns which objects last. This holds for all threads. Call it after Node's imports: while a flag is
 * changed, Node cannot use the cached code of its own modules.
 */
export function tuneForAnalysis(): void {
  isTuned = true;
  for (const [tuned] of FLAGS) v8().setFlagsFromString(tuned);
}

export function tuneForChecking(): void {
  for (const flag of [...FLAGS.map(([tuned]) => tuned), ...FOR_CHECKING]) v8().setFlagsFromString(flag);
}

/** For a simulation, which is the opposite; and for the exit, since a code cache is valid only under its own flags. */
export function resetTuning(): void {
  if (!isTuned) return;
  isTuned = false;
  for (const [, standard] of FLAGS) v8().setFlagsFromString(standard);
}
