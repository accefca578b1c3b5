// Part of `collapse-ports`. Under a default binding each port of a component only passes on to its namesake in the entity,
// and nothing else can name it. So where both may share nets, the entity's port takes over the actual:
//
//     u : lut port map (a => d);     from  d → lut.a → entity.a  comes  d → entity.a
//
// A netlist then keeps half as many ports, and no scopes of components.
import type { Bound } from '../../design';
import type { Elaboration } from './elaboration';
import { SharablePort } from './sharable-port';

function mapsEachPortToOne({ component, entity: { portMap } }: Bound): boolean {
  const locals = component?.owner.ports;
  return (
    portMap.length === locals?.length &&
    portMap.every(({ part, actual }, i) => !part && actual?.kind === 'object' && actual.object === locals[i])
  );
}

/** The ports of the instance and of its component have just been declared, from this index on. */
export function bypassComponentPorts(
  { compiler, connections }: Elaboration,
  binding: Bound,
  firstConnection: number,
): void {
  if (!compiler.optimises('collapse-ports') || !mapsEachPortToOne(binding)) return;
  const locals = new Set<object>(binding.component?.owner.ports);
  const bypassed = new Set<object>();
  for (let i = firstConnection; i < connections.length; i++) {
    const port = connections[i];
    if (!(port instanceof SharablePort) || locals.has(port.declaration)) continue;
    const local = port.connectedTo;
    if (local instanceof SharablePort && locals.has(local.declaration) && port.bypass(local)) bypassed.add(local);
  }
  let kept = firstConnection;
  for (let i = kept; i < connections.length; i++)
    if (!bypassed.has(connections[i])) connections[kept++] = connections[i];
  // To set the length would give up the room that the list has grown.
  while (connections.length > kept) connections.pop();
}
