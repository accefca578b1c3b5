import { paths } from '../../host';
import type { Location } from '../../syntax';
import { knownNets, lengthOf, type Place, type SignalObject } from '../codegen';
import { roots } from '../kernel/links';
import type { Leaf, Net } from '../kernel/net';
import { LogicResolver } from '../kernel/resolution';
import { forSegments, segmentsOf, type PackedNets } from '../kernel/taps';
import { scatter, valueOf, type NetTree } from '../kernel/trees';
import { RuntimeError } from '../runtime/errors';
import type { Elaboration } from './elaboration';
import { forResolved } from './signals';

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

function isOutput({ declaration }: SignalObject): boolean {
  return declaration.kind === 'interface' && (declaration.mode === 'out' || declaration.mode === 'buffer');
}

/**
 * A port of mode out has its own driving value, to be read or seen in the waves. It can share the nets of these signals
 * only while they have no other source, and are not forced. The next output above it answers for the rest.
 */
export function signalsAboveOutput(port: SignalObject): SignalObject[] {
  const above: SignalObject[] = [];
  for (let signal = isOutput(port) && port.actual; signal; signal = !isOutput(signal) && signal.actual)
    above.push(signal);
  return above;
}

const sharedLogic = new LogicResolver(false);

/**
 * Gives drivers their elements. A driver of a collapsed port drives the actual's nets directly, so the rules for the
 * sources of each port on the way are kept here: where two meet, that signal must be resolved, and a port with no
 * source is one itself, with its default value.
 */
export class Sources {
  private readonly shares = new Map<SignalObject, Map<Net, Share>>();
  private readonly resolved = new Map<SignalObject, Set<Net>>();
  /** The elements at which several sources meet, by the signal that they meet in. */
  private readonly contested = new Map<SignalObject, Map<Net, number>>();
  /** The collapsed ports that are sources, the outer ones first. */
  private readonly ports: SignalObject[] = [];

  constructor(private readonly elaboration: Elaboration) {}

  addPort(port: SignalObject): void {
    this.ports.push(port);
  }

  /** Makes `owner` a source of a static name, and tells whether the activity of any of it is observed. */
  claim(place: Place, owner: object, location: Location): boolean {
    const { signal, window, known } = place;
    if (!signal) return false;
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
    for (const port of this.ports.toReversed()) {
      for (const [net, { mask, claimed }] of this.sharesOf(port)) {
        if (mask !== claimed) this.claimNet(port, net, mask & ~claimed, port, port.location);
      }
    }
    if (this.contested.size === 0) return;
    for (const port of this.ports) if (this.isContestedAbove(port)) this.elaboration.separate(port);
  }

  private isContestedAbove(port: SignalObject): boolean {
    return signalsAboveOutput(port).some((signal) => {
      const contested = this.contested.get(signal);
      return contested && [...this.sharesOf(port)].some(([net, { mask }]) => mask & (contested.get(net) ?? 0));
    });
  }

  private sharesOf(port: SignalObject): Map<Net, Share> {
    const known = this.shares.get(port);
    if (known) return known;
    const shares = new Map<Net, Share>();
    // An input has no default here. Only an external name can drive one, and that then drives its actual.
    scatter(port.nets, port.initial ?? valueOf(port.nets), (tap, value) =>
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
    if (wanted & (net.wiring?.fed ?? 0)) this.elaboration.driveInput(origin, location);
    const isLazy = !origin.actual && wanted === net.mask && this.elaboration.compiler.optimises('lazy-drivers');
    if (isLazy && net.reserve(owner)) return;
    const driver = net.needDriver(owner);
    const own = origin.actual && (this.sharesOf(origin).get(net) as Share);
    // One process drives the element through two ports, and so needs two drivers.
    if (own && wanted & driver.mask & ~own.claimed) this.elaboration.separate(origin);
    const mask = wanted & ~driver.mask;
    if (mask === 0) return;
    let rising = mask;
    for (let signal: SignalObject | undefined = origin; signal && rising !== 0; signal = signal.actual) {
      const share = signal.actual && (this.sharesOf(signal).get(net) as Share);
      const taken = rising & (share ? share.claimed : drivenElements(net));
      if (taken !== 0) this.contest(signal, net, taken, location);
      rising &= ~taken;
      if (share) share.claimed |= rising;
    }
    driver.claim(own ? own.initial : net.value, mask);
  }

  private contest(signal: SignalObject, net: Net, mask: number, location: Location): void {
    let resolved = this.resolved.get(signal);
    if (!resolved) {
      const found = new Set<Net>();
      forResolved(signal.shape, signal.nets, (_, nets) => roots(nets).forEach((root) => found.add(root)));
      this.resolved.set(signal, (resolved = found));
    }
    if (!resolved.has(net)) {
      // With no output collapsed, the next attempt finds the association by which the second source arrives.
      for (const port of this.ports.splice(0)) this.elaboration.separate(port);
      if (this.elaboration.isRedone) return;
      const line = location.source.positionAt(location.start).line + 1;
      const message = `${signal.path} is not resolved, but has several sources; one is in line ${line} of ${paths.basename(location.source.path)}`;
      throw new RuntimeError(message, signal.location);
    }
    net.needWiring().resolver ??= sharedLogic;
    const contested = this.contested.get(signal) ?? new Map<Net, number>();
    this.contested.set(signal, contested.set(net, mask | (contested.get(net) ?? 0)));
  }
}
