/** Every shortcut of the compiler and the kernel. None may change a result, and each can be turned off to show that. */
export const OPTIMISATIONS = [
  // Of the compiler.
  'fold',
  'specialise',
  'speculate',
  'slice-views',
  'slice-lengths',
  'move-slices',
  'move-results',
  'sparse-lists',
  'range-proofs',
  'fast-words',
  'package-formulas',
  'expand',
  'overwrite',
  'case-switch',
  'inline',
  'outline',
  'fill',
  'word-loops',
  'bit-chains',
  'reuse-locals',
  'reuse-objects',
  'share-processes',
  'share-functions',
  'share-code',
  'lift-literals',
  'keep-code',
  // Of elaboration and the kernel.
  'quick-integers',
  'lazy-bodies',
  'collapse-ports',
  'mirrors',
  'blocks',
  'plain-drivers',
  'quiet-drivers',
  'short-history',
  'resolve-alike',
  'deadlines',
  'clocked-waits',
  'edge-wake',
  'idle-skip',
  'psl-transitions',
] as const;
export type Optimisation = (typeof OPTIMISATIONS)[number];

/** Plain data, so that it can go to a worker. */
export interface Optimisations {
  readonly enabled: readonly Optimisation[];
  /** Those that wait until they pay start at once, so that a small design meets them too. */
  readonly eager: boolean;
}

export const ALL_OPTIMISATIONS: Optimisations = { enabled: OPTIMISATIONS, eager: false };

/** Reads a list such as `all,-idle-skip` from left to right. Gives the first word that it does not know, if any. */
export function parseOptimisations(list: string): Optimisations | { readonly unknown: string } {
  const words = list.split(',').map((word) => word.trim());
  let enabled: readonly Optimisation[] = words[0].startsWith('-') ? OPTIMISATIONS : [];
  let eager = false;
  for (const word of words) {
    const named = OPTIMISATIONS.find((name) => word === name || word === `-${name}`);
    if (named) enabled = [...enabled.filter((name) => name !== named), ...(word === named ? [named] : [])];
    else if (word === 'none') enabled = [];
    else if (word === 'all' || word === 'eager') [enabled, eager] = [OPTIMISATIONS, word === 'eager'];
    else return { unknown: word };
  }
  return { enabled, eager };
}
