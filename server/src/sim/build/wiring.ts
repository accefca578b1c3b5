import type { Connected } from '../../design';
import type { Conversion, Mode } from '../../semantics';
import {
  coerce,
  compileFunction,
  convert,
  covers,
  locate,
  type Context,
  type Shape,
  type SignalObject,
} from '../codegen';
import { linkDown, linkUp, PortSource, roots, type Converter } from '../kernel/links';
import { CompositeResolver } from '../kernel/resolution';
import { splitBehind } from './blocks';
import type { Elaboration } from './elaboration';
import { flowsIn, flowsOut, netsOfPart, placeOfPart, SharablePort, type SignalPart } from './sharable-port';
import { installResolvers, noteCallsOnActivity } from './signals';

/** Passes values between a port with nets of its own, or a part of one, and its actual. */
export interface Link {
  /** Where the conversions are named. */
  readonly outer: Context;
  readonly association: Connected;
  readonly mode: Mode;
  readonly formal: SignalPart;
  readonly actual: SignalPart;
}

export function needsCheck(from: Shape, to: Shape): boolean {
  return from.kind === 'scalar' && to.kind === 'scalar' && to.range !== from.range && !covers(to.range, from.range);
}

/** `connections` are in the order of elaboration, which is that in which values pass down. */
export function wire(elaboration: Elaboration, connections: readonly (SharablePort | Link)[]): void {
  const outer = elaboration.context();
  // Every port has its last nets before a conversion is compiled, which may name any.
  for (const port of connections) {
    if (!(port instanceof SharablePort)) continue;
    if (port.state === 'chosen') port.shareNets();
    else installResolvers(outer, port);
  }
  for (const item of connections) {
    if (!(item instanceof SharablePort)) link(elaboration, item);
    else if (item.state !== 'shared') {
      const { association, declaration, connectedTo } = item;
      link(elaboration, { outer, association, mode: declaration.mode, formal: item, actual: connectedTo });
    } else if (flowsOut(item.declaration.mode)) elaboration.drivers.addPort(item);
  }
}

function link({ compiler: { kernel }, drivers }: Elaboration, joining: Link): void {
  const { association, mode, formal, actual } = joining;
  locate(association, () => {
    for (const { signal } of flowsOut(mode) ? [formal, actual] : [formal]) if (signal) splitBehind(signal);
    const [inside, outside] = [netsOfPart(formal), netsOfPart(actual)];
    if (flowsIn(mode))
      linkDown(kernel, inside, outside, converter(joining, association.actualConversion, actual.shape, formal));
    if (!flowsOut(mode)) return;
    // Each part of a port is a source, but a function that resolves a whole record needs them together.
    const isWhole = roots(outside).some((net) => net.wiring?.resolver instanceof CompositeResolver);
    const owner = isWhole ? (formal.signal as SignalObject) : new PortSource();
    drivers.claim(placeOfPart(actual), owner, association);
    linkUp(kernel, inside, outside, owner, converter(joining, association.formalConversion, formal.shape, actual));
  });
}

function converter(
  { outer, association }: Link,
  conversion: Conversion | undefined,
  from: Shape,
  target: SignalPart,
): Converter | undefined {
  if (!conversion && !needsCheck(from, target.shape)) return undefined;
  if (conversion?.kind === 'function') noteCallsOnActivity(outer, conversion.function);
  const to = placeOfPart(target);
  return compileFunction(outer, association, (cx, code) => {
    return coerce(cx, convert(cx, conversion, { shape: from, code }, association), to.shape, to.name);
  }).run;
}
