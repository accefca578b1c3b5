import type { Location } from '../../syntax';
import { knownNets, lengthOf, SmallMap, type Place, type SignalObject } from '../codegen';
import { cellsHolding, netsIn } from '../kernel/blocks/block';
import type { Leaf, Net } from '../kernel/net';
import { LogicResolver } from '../kernel/resolution';
import { forSegments, toSegment } from '../kernel/segments';
import { segmentsOf, type PackedNets } from '../kernel/taps';
import { scatter, valueOf, type NetTree } from '../kernel/trees';
import { Unsupported } from '../runtime/errors';

/** What a collapsed port has of one net of its actual. */
interface Share {
  mask: number;
  /** The port's default value, placed in the net. */
  initial: Leaf;
  /** The elements that have a source inside the port's instance. */
  claimed: number;
}

function drivenElements({ sources }: Net): number {
  let mask = 0;
  for (let i = 0; i < sources.length; i++) mask |= sources[i].mask;
  return mask;
}

const sharedLogic = new LogicResolver(false);

/**
 * Gives drivers their elements, once the ports have their nets. A driver of a collapsed port drives the actual's nets
 * directly, and starts with the port's default value. A port with no source is one itself.
 */
export class Drivers {
  private readonly shares = new Map<SignalObject, SmallMap<Net, Share>>();
  /** The scalar ports that have a source inside their instances. A netlist has one for each gate, and needs no share for it. */
  private readonly claimedScalars = new Set<SignalObject>();
  /** The collapsed ports that are sources, the outer ones first. */
  private readonly ports: SignalObject[] = [];

  addPort(port: SignalObject): void {
    this.ports.push(port);
  }

  /** Makes `owner` a source of a static name, and tells whether the activity of any of it is observed. */
  claim(place: Place, owner: object, location: Location): boolean {
    const { signal, window, known } = place;
    if (!signal) return false;
    if (place.cells) return place.cells.origin.block.driver.observed;
    let observed = false;
    const claim = (net: Net, mask: number): void => {
      observed ||= net.observed;
      this.claimNet(signal, net, mask, owner, location);
    };
    if (window?.whole.bias === undefined) {
      const claimTree = (tree: NetTree): void => {
        if (Array.isArray(tree)) tree.forEach(claimTree);
        else if (tree.segments) forSegments(tree, tree.value, (net, _, mask) => claim(net, mask));
        else claim(tree, tree.mask);
      };
      claimTree(knownNets(place) as NetTree);
      return observed;
    }
    const width = place.shape.kind === 'scalar' ? 1 : Number(lengthOf(place.shape));
    for (let done = 0; done < width; done += 32) {
      const segments = segmentsOf(known as PackedNets, Number(window.offset) + done, Math.min(32, width - done));
      for (const { net, from, to, mask } of segments) claim(net, (mask >>> to) << from);
    }
    return observed;
  }

  finish(): void {
    // In a block each scalar has one source, so it starts with the default of the innermost port that it lies in.
    for (const { storage, initial } of this.ports) cellsHolding(storage)?.assign(initial);
    for (const port of this.ports.toReversed()) {
      if (cellsHolding(port.storage) || this.claimedScalars.has(port)) continue;
      for (const [net, { mask, claimed }] of this.sharesOf(port)) {
        if (mask !== claimed) this.claimNet(port, net, mask & ~claimed, port, port.location);
      }
    }
    this.shares.clear();
    this.claimedScalars.clear();
    this.ports.length = 0;
  }

  private sharesOf(port: SignalObject): SmallMap<Net, Share> {
    const known = this.shares.get(port);
    if (known) return known;
    const shares = new SmallMap<Net, Share>();
    // An input has no default here. Only an external name can drive one, and that then drives its actual.
    const nets = netsIn(port.storage);
    scatter(nets, port.initial ?? valueOf(nets), (tap, value) =>
      forSegments(tap, value, (net, initial, mask) => {
        const share = shares.get(net);
        if (!share) shares.set(net, { mask, initial, claimed: 0 });
        else [share.mask, share.initial] = [share.mask | mask, net.merged(share.initial, initial, mask)];
      }),
    );
    this.shares.set(port, shares);
    return shares;
  }

  private claimNet(origin: SignalObject, net: Net, wanted: number, owner: object, location: Location): void {
    if (wanted & (net.wiring?.fed ?? 0)) refuseLinkedInput(origin, location);
    const driver = net.needDriver(owner);
    const mask = wanted & ~driver.mask;
    if (mask === 0) return;
    // Sources meet only where a signal is resolved, and any function but STD_LOGIC's is in place already.
    if (!net.wiring?.resolver && net.hasSeveralSources && mask & drivenElements(net))
      net.needWiring().resolver = sharedLogic;
    for (let port = origin; port.actual; port = port.actual) {
      if (port.shape.kind === 'scalar') this.claimedScalars.add(port);
      else (this.sharesOf(port).get(net) as Share).claimed |= mask;
    }
    driver.claim(origin.actual ? this.defaultIn(origin, net) : net.value, mask);
  }

  private defaultIn(port: SignalObject, net: Net): Leaf {
    if (port.shape.kind !== 'scalar') return (this.sharesOf(port).get(net) as Share).initial;
    const own = port.storage as Net;
    const value = (port.initial ?? own.value) as Leaf;
    return own.segments ? toSegment(own, own.segments[0], value) : value;
  }
}

/** An input that an external name drives stands for its actual, which it cannot with nets of its own. */
function refuseLinkedInput(driven: SignalObject, location: Location): void {
  let port = driven;
  while (port.actual) port = port.actual;
  if (port.declaration.kind === 'interface' && port.declaration.mode === 'in')
    throw new Unsupported(`a driver for the input ${port.path}, which is forced or converted on its way`, location);
}
