// The compiler spells a composite signal out from its nets or its block. So shared code is compiled for a dummy of the
// same layout, and each object of the dummy that it then captures is replaced by a parameter.
import { Block, BlockPart, type Storage } from '../../kernel/blocks/block';
import { arrayLayout, itemLayout, type Layout } from '../../kernel/blocks/layout';
import type { Kernel } from '../../kernel/kernel';
import { Net, type NetOwner } from '../../kernel/net';
import type { Process } from '../../kernel/process';
import type { NetTree } from '../../kernel/trees';
import type { Data } from '../../runtime/data';
import type { Cells, Place, SignalObject } from '../context/place';
import * as js from '../js/expressions';
import type { Operand } from '../js/tree';
import { isPlainFor } from '../optimise/plain-drivers';

/** Gives what an instance has for one object of a dummy, from its place of the input with that index. */
export interface Counterpart {
  readonly index: number;
  readonly of: (place: Place, process: Process) => unknown;
}

const partOf = ({ cells }: Place): BlockPart => (cells as Cells).origin;

/** What shared code can take from a block. */
const OF_BLOCKS: readonly ((part: BlockPart) => object)[] = [
  (part) => part,
  ({ block }) => block,
  ({ block }) => block.value,
  ({ block }) => block.value.low,
  ({ block }) => block.value.high,
  ({ block }) => block.driver,
  ({ block }) => block.driver.next,
  ({ block }) => block.driver.stage,
];

const isLayout = (object: object): boolean => 'scalars' in object && 'height' in object;

function zeros(layout: Layout): Data {
  return layout.kind === 'leaf' ? 0 : Array.from({ length: layout.length }, (_, i) => zeros(itemLayout(layout, i)));
}

function objectsIn(object: object): object[] {
  const values: unknown[] =
    object instanceof Map ? [...object.values()] : ArrayBuffer.isView(object) ? [] : Object.values(object);
  return values.filter((value) => typeof value === 'object' && value !== null);
}

/** Those of one compilation. */
export class Dummies {
  readonly counterparts = new Map<object, Counterpart>();
  private readonly parts = new Map<object, BlockPart>();

  /** `process` is a dummy too. */
  constructor(
    private readonly kernel: Kernel,
    private readonly owner: NetOwner,
    private readonly process: Process,
  ) {}

  /** For a place in a block. The names of one `root` have one origin, and share a dummy. */
  inBlock(index: number, place: Place, root: object, base: Operand): Place {
    const { origin, layout } = place.cells as Cells;
    let part = this.parts.get(root);
    if (!part) {
      const whole = origin.layout.size === origin.block.layout.size ? origin.layout : arrayLayout(2, origin.layout);
      part = new BlockPart(new Block(this.kernel, this.owner, whole, () => zeros(whole)), 0, origin.layout);
      part.block.keep();
      this.parts.set(root, part);
      for (const take of OF_BLOCKS) this.counterparts.set(take(part), { index, of: (real) => take(partOf(real)) });
    }
    return { ...place, base, cells: { origin: part, layout }, signal: this.signal(place, part) };
  }

  /** For a place with a tree of nets. `driving` is the process of a target. */
  inNets(index: number, place: Place, driving: Process | undefined): Place {
    const copy = (tree: NetTree, find: (place: Place) => NetTree): NetTree => {
      const dummy = Array.isArray(tree)
        ? tree.map((part, i) => copy(part, (real) => (find(real) as NetTree[])[i]))
        : new Net(this.kernel, this.owner, 0, tree.width, tree.bias, undefined);
      this.counterparts.set(dummy, { index, of: find });
      if (Array.isArray(dummy)) return dummy;
      dummy.observed = !driving || !isPlainFor(tree as Net, driving);
      const of = (real: Place, process: Process): unknown => (find(real) as Net).drivableBy(process);
      if (driving) this.counterparts.set(dummy.needDriver(this.process), { index, of });
      return dummy;
    };
    const known = copy(place.known as NetTree, (real) => real.known as NetTree);
    return { ...place, known, base: js.ref(known), signal: this.signal(place, known) };
  }

  /**
   * Whether one of some captures belongs to a dummy or refers to one, as a tap, a mirror or a list of drivers would. It is
   * found by a search, so that what the compiler may come to take from a signal is never taken for shared.
   */
  areAmong(captures: readonly unknown[]): boolean {
    const shared: object[] = [this.kernel, this.owner, this.process];
    const own = new Set(this.counterparts.keys());
    for (const object of own)
      for (const inner of objectsIn(object)) if (!shared.includes(inner) && !isLayout(inner)) own.add(inner);
    const leadsToOne = (object: object): boolean =>
      own.has(object) ||
      objectsIn(object).some((inner) => (Array.isArray(object) ? leadsToOne(inner) : own.has(inner)));
    return (
      own.size > 0 && captures.some((object) => typeof object === 'object' && object !== null && leadsToOne(object))
    );
  }

  private signal({ signal }: Place, storage: Storage): SignalObject | undefined {
    return signal && { ...this.owner, declaration: signal.declaration, shape: signal.shape, initial: null, storage };
  }
}
