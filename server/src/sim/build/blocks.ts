// Decides which blocks (`kernel/blocks/block.ts`) are kept, and splits the others into nets. That is done once the ports
// are wired, and before a process is compiled.
import { layoutOf, type Compiler, type SignalObject } from '../codegen';
import { BlockPart, type Block } from '../kernel/blocks/block';
import type { Layout } from '../kernel/blocks/layout';
import { flowsOut, SharablePort } from './sharable-port';
import type { Source } from './sharing';
import { isLinked, type SignalUses } from './signal-uses';
import { MIN_BLOCK_SIZE } from './signals';

/** The block that has its values, also where it is a port with nets that follow the cells. */
function blockBehind(signal: SignalObject | undefined): Block | undefined {
  while (signal && !(signal.storage instanceof BlockPart)) signal = signal.actual;
  return (signal?.storage as BlockPart | undefined)?.block;
}

export function splitBehind(signal: SignalObject): void {
  blockBehind(signal)?.split();
}

/** It is a port that has nets, or an input: one that an external name drives does not start with its actual's default. */
function needsNetsToDrive({ storage, declaration, actual }: SignalObject): boolean {
  return !(storage instanceof BlockPart) || (!!actual && declaration.kind === 'interface' && declaration.mode === 'in');
}

/** A block pays where many cells are assigned at once. Of the scalars of a record few change at a time, which suits nets. */
function weightOf(layout: Layout | undefined): number {
  if (layout?.kind === 'record') return layout.elements.reduce((sum, element) => sum + weightOf(element), 0);
  return layout?.kind === 'array' ? layout.size : -1 / 2;
}

/** `contested` are the signals in which several sources meet, and `sources` those of each process. */
export function decideBlocks(
  { signals, kernel, switches }: Compiler,
  uses: SignalUses,
  contested: Iterable<SignalObject>,
  sources: readonly (readonly Source[])[],
): void {
  // By how much the names of its drivers outweigh as many of the smallest blocks.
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
    else credits.set(block, (credits.get(block) ?? 0) + weightOf(layoutOf(part.shape)) - MIN_BLOCK_SIZE);
  }
  // A net that follows a cell hears of its events alone.
  const needsActivity = kernel.observesActivity || uses.asksActivity;
  for (const [block, credit] of credits) {
    const passesActivity = needsActivity && [...block.nets.values()].some(isLinked);
    if (passesActivity || (credit < 0 && !switches.eager)) block.split();
    if (block.state === 'undecided') block.keep();
  }
}
