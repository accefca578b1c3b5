// Decides which blocks (`kernel/blocks/block.ts`) are kept, and splits the others into nets. That is done once the ports
// are wired, and before a process is compiled.
import { layoutOf, type Compiler, type SignalObject } from '../codegen';
import { BlockPart, type Block } from '../kernel/blocks/block';
import { flowsOut, SharablePort } from './sharable-port';
import type { Source } from './sharing';
import { isLinked, type SignalUses } from './signal-uses';

/** Nets are quicker for a signal whose drivers name fewer cells than this, on average. */
const MIN_CELLS_PER_NAME = 4;

/** The block that has its values, also where it is a port with nets that follow the cells. */
function blockBehind(signal: SignalObject | undefined): Block | undefined {
  while (signal && !(signal.storage instanceof BlockPart)) signal = signal.actual;
  return (signal?.storage as BlockPart | undefined)?.block;
}

export function splitBehind(signal: SignalObject): void {
  blockBehind(signal)?.split();
}

/** A driver for the signal could be no block's. That of an input starts with another value than its actual's default. */
function needsNetsToDrive({ storage, declaration, actual }: SignalObject): boolean {
  return !(storage instanceof BlockPart) || (!!actual && declaration.kind === 'interface' && declaration.mode === 'in');
}

/** `contested` are the signals in which several sources meet, and `sources` those of each process. */
export function decideBlocks(
  { signals, kernel, switches }: Compiler,
  uses: SignalUses,
  contested: Iterable<SignalObject>,
  sources: readonly (readonly Source[])[],
): void {
  // How many more cells the names of its drivers have than they need.
  const credits = new Map<Block, number>();
  for (const signal of contested) splitBehind(signal);
  for (const signal of signals) {
    const block = blockBehind(signal);
    if (block?.state !== 'undecided') continue;
    credits.set(block, 0);
    const isSource = signal instanceof SharablePort && flowsOut(signal.declaration.mode);
    if (uses.has(signal.declaration, 'nets') || (isSource && needsNetsToDrive(signal))) block.split();
  }
  if (credits.size === 0) return;
  for (const { part } of sources.flat()) {
    const block = blockBehind(part.signal);
    if (block?.state !== 'undecided') continue;
    if (needsNetsToDrive(part.signal as SignalObject)) block.split();
    else credits.set(block, (credits.get(block) ?? 0) + (layoutOf(part.shape)?.size ?? 0) - MIN_CELLS_PER_NAME);
  }
  // A net that follows a cell hears of its events alone.
  const needsActivity = kernel.observesActivity || uses.asksActivity;
  for (const [block, credit] of credits) {
    const passesActivity = needsActivity && [...block.nets.values()].some(isLinked);
    if (passesActivity || (credit < 0 && !switches.eager)) block.split();
    if (block.state === 'undecided') block.keep();
  }
}
