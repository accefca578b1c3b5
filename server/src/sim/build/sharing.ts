// Decides which ports share the nets of their actuals, from the sources of every signal and before any net is wired.
//
//   u1 : entity work.buf port map (a => d, y => bus(0));    `a` shares the nets of `d`
//   u2 : entity work.buf port map (a => d, y => bus(1));    this `y` shares those of `bus(1)`, having it to itself
//   bus(0) <= 'Z';                                          the `y` of u1 keeps its own: it must not show this value
import { paths } from '../../host';
import type { Location } from '../../syntax';
import type { SignalObject } from '../codegen';
import { RuntimeError } from '../runtime/errors';
import { flowsOut, SharablePort, type SignalPart } from './sharable-port';
import { firstUnresolved, meets, overlapsOf, shifted, Spans, type Span } from './spans';
import type { Link } from './wiring';

/** A process or a port, as a source of a part of a signal. */
export interface Source {
  readonly part: SignalPart;
  readonly owner: object;
  readonly location: Location;
  /** Where it is less than all of `part`. */
  readonly span?: Span;
}

function isOutput({ declaration }: SignalObject): boolean {
  return declaration.kind === 'interface' && (declaration.mode === 'out' || declaration.mode === 'buffer');
}

export class Sharing {
  private readonly spans = new Spans();
  /** Most signals have one, and then no list. */
  private readonly sources = new Map<SignalObject, Source | Source[]>();
  /** The sources of each process that drives several names. */
  private readonly drivingSeveral: (readonly Source[])[] = [];
  /** An external name can drive an input, which stands for its actual then, and so must share the nets of that. */
  private readonly drivenInputs = new Set<SharablePort>();
  /** The ports of mode inout that cannot share nets. They take their values from their actuals. */
  private readonly linkedBothWays = new Set<SignalObject>();
  /** Where several sources meet, by the signal that they meet in. */
  readonly contested = new Map<SignalObject, Span[]>();

  private addSource(source: Source): void {
    const { signal } = source.part;
    if (!signal) return;
    const others = this.sources.get(signal);
    if (Array.isArray(others)) others.push(source);
    else this.sources.set(signal, others ? [others, source] : source);
    if (!(signal instanceof SharablePort) || signal.declaration.mode !== 'in') return;
    this.drivenInputs.add(signal);
    const span = this.inActual(signal, this.spanOf(source));
    this.addSource({ part: signal.connectedTo, owner: signal, location: source.location, span });
  }

  addConnection(owner: SharablePort | Link): void {
    const isPort = owner instanceof SharablePort;
    const mode = isPort ? owner.declaration.mode : owner.mode;
    if (flowsOut(mode))
      this.addSource({ part: isPort ? owner.connectedTo : owner.actual, owner, location: owner.association });
    if (!isPort && mode === 'inout' && owner.formal.signal) this.linkedBothWays.add(owner.formal.signal);
  }

  addProcess(sources: readonly Source[]): void {
    for (const source of sources) this.addSource(source);
    if (sources.length > 1) this.drivingSeveral.push(sources);
  }

  /**
   * Marks the ports that share, and fails where an unresolved signal has several sources. The outer ports come
   * first. Unless `optimises`, only those share that must.
   */
  decide(
    connections: readonly (SharablePort | Link)[],
    isForced: (signal: SignalObject) => boolean,
    optimises: boolean,
  ): void {
    this.sources.forEach((sources, signal) => Array.isArray(sources) && this.contest(signal, sources));
    for (const port of connections) {
      if (!(port instanceof SharablePort)) continue;
      const isWanted = (optimises || this.drivenInputs.has(port)) && port.state !== 'held' && !isForced(port);
      if (isWanted && (!isOutput(port) || this.hasActualToItself(port, isForced))) port.state = 'chosen';
    }
    if (this.contested.size > 0) for (const sources of this.drivingSeveral) this.separateDrivers(sources);
  }

  private spanOf({ part, span }: Source): Span {
    return span ?? this.spans.of(part);
  }

  /** From a span of a port to the same scalars in the signal of its actual. */
  private inActual(port: SharablePort, span: Span): Span {
    return shifted(span, this.spans.of(port.connectedTo).start);
  }

  private contest(signal: SignalObject, sources: readonly Source[]): void {
    if (sources.every(({ owner }) => owner === sources[0].owner)) return;
    const claims = sources.map((source) => {
      const { start, end } = this.spanOf(source);
      return { start, end, owner: source.owner, source };
    });
    const overlaps = overlapsOf(claims);
    if (overlaps.length > 0) this.contested.set(signal, overlaps);
    for (const overlap of overlaps) {
      const scalar = firstUnresolved(signal.shape, overlap);
      if (scalar === undefined) continue;
      const rivals = claims.filter(({ start, end }) => start <= scalar && scalar < end);
      const { source, start } = (rivals.find(({ owner }) => owner !== rivals[0].owner) ?? rivals[0]).source.location;
      const where = `line ${source.positionAt(start).line + 1} of ${paths.basename(source.path)}`;
      const message = `${signal.path} is not resolved, but has several sources; one is in ${where}`;
      throw new RuntimeError(message, signal.location);
    }
  }

  /**
   * An output has its own driving value, to be read or seen in the waves. So the signals that its actual takes its value from
   * must have no other source, and must not be forced. The next output above it has answered for the rest.
   */
  private hasActualToItself(output: SharablePort, isForced: (signal: SignalObject) => boolean): boolean {
    const way = [output];
    for (;;) {
      const { signal } = way[way.length - 1].connectedTo;
      if (!signal) return true;
      if (isForced(signal)) return false;
      const contested = this.contested.get(signal);
      const span = contested && way.reduce((inner, port) => this.inActual(port, inner), this.spans.of(output));
      if (span && meets(contested, span)) return false;
      if (isOutput(signal) || !(signal instanceof SharablePort)) return !this.linkedBothWays.has(signal);
      way.push(signal);
    }
  }

  /** A process that drives one scalar through two ports needs two drivers for it, and so two nets. */
  private separateDrivers(sources: readonly Source[]): void {
    const byRoot = new Map<SignalObject, (Span & { readonly owner: SignalObject })[]>();
    for (const source of sources) {
      const owner = source.part.signal;
      let [root, span] = [owner, this.spanOf(source)];
      for (; root instanceof SharablePort && root.state === 'chosen'; root = root.connectedTo.signal)
        span = this.inActual(root, span);
      if (!owner || !root) continue;
      const claims = byRoot.get(root) ?? [];
      byRoot.set(root, claims);
      claims.push({ start: span.start, end: span.end, owner });
    }
    for (const claims of byRoot.values()) {
      const overlaps = overlapsOf(claims);
      for (const claim of claims)
        if (claim.owner instanceof SharablePort && meets(overlaps, claim)) claim.owner.state = 'apart';
    }
  }
}
