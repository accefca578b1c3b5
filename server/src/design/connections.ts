import { originalOf, type InterfaceObject } from '../semantics';
import type { Connected, Connection, Header } from './model';

/** Each port of a header, in the order of their declarations. */
export function connectionsOf({ owner, portMap }: Header): Connection[] {
  const { ports } = owner;
  const connections = ports.map((port: InterfaceObject) => ({ port, associations: [] as Connected[] }));
  let byPort: Map<InterfaceObject, Connected[]> | undefined;
  portMap.forEach((association, i) => {
    if (!association.actual) return;
    if (ports[i] === association.formal) return void connections[i].associations.push(association as Connected);
    // A component of a package instance is a copy, and its map may name either the copy's formals or the original's.
    byPort ??= new Map(connections.map(({ port, associations }) => [originalOf(port), associations]));
    byPort.get(originalOf(association.formal))?.push(association as Connected);
  });
  return connections;
}
