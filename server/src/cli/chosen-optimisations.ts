import { environmentVariable } from '../host';
import type { ProjectOptions } from '../project';
import { OPTIMISATIONS, parseOptimisations, type Optimisations } from '../sim';
import { UsageError } from './exit-codes';

/** What `DVHDL_OPTIMISE` asks for, if anything. */
export function chosenOptimisations(): Optimisations | undefined {
  const list = environmentVariable('DVHDL_OPTIMISE');
  if (!list) return undefined;
  const chosen = parseOptimisations(list);
  if (!('unknown' in chosen)) return chosen;
  throw new UsageError(
    `DVHDL_OPTIMISE has the unknown name "${chosen.unknown}"; it takes all, none, eager and, with or without a minus, ${OPTIMISATIONS.join(', ')}`,
  );
}

/** How a project is opened to be simulated. */
export function openingForSimulation(): Pick<ProjectOptions, 'preprocessed' | 'lazyBodies'> {
  return { preprocessed: true, lazyBodies: chosenOptimisations()?.enabled.includes('lazy-bodies') ?? true };
}
