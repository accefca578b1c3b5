// `blocks`: a composite signal is held in typed arrays, with one set of them for all its drivers, and not in a net and a
// driver for each word. Of a signal of 2,048 words
//
//     line <= sample & line(0 to 2046);     becomes     driver.put(0, sample); driver.schedule(1, 2047, value, 0, 0, 0);
//
// which compares up to the first difference and copies the rest, as the next delta cycle then does. No scalar may have
// several sources, and nothing may need nets that are driven or that have a past: `build/blocks.ts` splits such a signal
// before its code is compiled.
import type { Data } from '../../runtime/data';
import { unboxed } from '../../runtime/layout';
import type { Kernel } from '../kernel';
import { Net, requireFewNets, type NetOwner } from '../net';
import type { NetTree } from '../trees';
import { BlockDriver } from './block-driver';
import { itemLayout, itemStart, leafAt, subtree, type Layout, type ListLayout } from './layout';
import { storeOf, type Store } from './store';
import { Follower, Mirror, Sentinel, Watchers } from './watchers';

/** A composite signal, or a part of one that is no leaf, which a port may share. */
export class BlockPart {
  readonly start: number;
  private tree: NetTree | undefined = undefined;

  constructor(
    readonly block: Block,
    start: number,
    readonly layout: ListLayout,
  ) {
    this.start = unboxed(start);
  }

  get nets(): NetTree {
    return (this.tree ??= this.block.netsAt(this.start, this.layout));
  }

  /** With no delay. */
  assign(value: Data): void {
    const { driver } = this.block;
    driver.next.save(this.layout, this.start, value);
    driver.touch(this.start, this.layout.size);
  }
}

/** What holds the value of a signal, or of a part of one. */
export type Storage = NetTree | BlockPart;

export function netsIn(storage: Storage): NetTree {
  return storage instanceof BlockPart ? storage.nets : storage;
}

/** Unless its block has been split. */
export function cellsHolding(storage: Storage): BlockPart | undefined {
  return storage instanceof BlockPart && storage.block.state !== 'split' ? storage : undefined;
}

export class Block {
  /** Until it is `kept` or `split`, nothing may drive it. */
  state: 'undecided' | 'kept' | 'split' = 'undecided';
  /** Those that have been asked for, by cell. They follow their cells, or become the nets that it is split into. */
  readonly nets = new Map<number, Net>();
  private tree: NetTree | undefined = undefined;
  private current: Store | undefined = undefined;
  private sources: BlockDriver | undefined = undefined;
  private readonly watchers: Watchers;
  private readonly sentinels = new Map<string, Sentinel>();
  private readonly mirrors = new Map<string, Mirror>();

  constructor(
    readonly kernel: Kernel,
    readonly signal: NetOwner,
    readonly layout: ListLayout,
    /** A port that comes to share its actual is seldom asked for this. */
    private readonly initial: () => Data,
  ) {
    this.watchers = new Watchers(layout.size);
  }

  get value(): Store {
    return (this.current ??= storeOf(this.layout, this.initial()));
  }

  get driver(): BlockDriver {
    return (this.sources ??= new BlockDriver(this.kernel, this.layout, this.value, this.watchers));
  }

  keep(): void {
    this.state = 'kept';
    for (const [cell, net] of this.nets) this.follow(cell, net);
  }

  split(): void {
    if (this.state !== 'undecided') return;
    this.state = 'split';
    this.tree = this.netsAt(0, this.layout);
    this.nets.clear();
    this.current = undefined;
  }

  netsAt(cell: number, layout: Layout): NetTree {
    if (this.tree !== undefined) return subtree(this.tree, this.layout, cell, layout);
    if (layout.kind === 'leaf') return this.nets.get(cell) ?? this.makeNet(cell);
    requireFewNets(layout.size, this.signal);
    return Array.from({ length: layout.length }, (_, i) =>
      this.netsAt(cell + itemStart(layout, i), itemLayout(layout, i)),
    );
  }

  /** A net that has an event whenever one of the cells has. */
  sentinelOf(cell: number, count: number): Net {
    const key = `${cell} ${count}`;
    let sentinel = this.sentinels.get(key);
    if (sentinel) return sentinel.net;
    sentinel = new Sentinel(cell, cell + count, new Net(this.kernel, this.signal, 0, 0, 0, undefined));
    this.sentinels.set(key, sentinel);
    this.watchers.add(sentinel);
    return sentinel.net;
  }

  mirrorOf(cell: number, layout: ListLayout): Mirror {
    const key = `${cell} ${layout.size} ${layout.height}`;
    let mirror = this.mirrors.get(key);
    if (!mirror) this.mirrors.set(key, (mirror = new Mirror(unboxed(cell), layout, this.value, this.watchers)));
    return mirror;
  }

  private makeNet(cell: number): Net {
    const { coding, width, bias } = leafAt(this.layout, cell);
    const net = new Net(this.kernel, this.signal, this.value.leaf(coding, cell), width, bias, undefined);
    if (this.state !== 'split') this.nets.set(cell, net);
    if (this.state === 'kept') this.follow(cell, net);
    return net;
  }

  private follow(cell: number, net: Net): void {
    this.watchers.add(new Follower(unboxed(cell), net, this.value, leafAt(this.layout, cell).coding));
  }
}
