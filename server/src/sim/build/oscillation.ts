import type { Compiler, SignalObject } from '../codegen';
import { cellsHolding, netsIn } from '../kernel/blocks/block';
import { leaves } from '../kernel/trees';
import { LimitError } from '../runtime/errors';

/** The signals of a loop take turns, so they are gathered over the last cycles before the limit. */
const WATCHED_CYCLES = 100;
const MAX_NAMED = 8;

/** Names what keeps the delta cycles going. It asks the signals, as their nets depend on which ports are collapsed. */
export function oscillationError({ kernel, signals }: Compiler): LimitError {
  const since = kernel.cycle - WATCHED_CYCLES;
  const recent = (stamp: 'eventCycle' | 'activeCycle'): SignalObject[] =>
    signals.filter(({ storage }) => {
      const block = cellsHolding(storage)?.block;
      return block
        ? block.driver.eventCycle > Math.max(since, 0)
        : leaves(netsIn(storage)).some((net) => net[stamp] > since);
    });
  const changing = recent('eventCycle');
  const declared = changing.filter(({ declaration }) => declaration.kind === 'signal');
  const found = [declared, changing, recent('activeCycle')].find(({ length }) => length > 0) ?? [];
  const named = found.sort((a, b) => a.path.localeCompare(b.path)).slice(0, MAX_NAMED);
  const names = named.map(({ path }) => path).join(', ');
  const waiting = kernel.processes.find((process) => process.slot?.time === kernel.now);
  const isWaiting = named.length === 0 || (changing.length === 0 && waiting);
  const cause = isWaiting ? 'a process waits for no time' : `these signals keep changing: ${names}`;
  const location = isWaiting ? (waiting ?? kernel.processes[0]).place.location : named[0].location;
  return new LimitError(`more than ${kernel.maxDeltas} delta cycles at one time; ${cause}`, location);
}
