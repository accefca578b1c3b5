import { originalOf, type InterfaceObject } from '../semantics';
import type { Connected, Connection, Header } from './model';

/** Each port of a header, in the order of their declarations. */
export function connectionsOf({ owner, portMap }: Header): Connection[] {
  const connections = owner.ports.map((port: InterfaceObject) => ({ port, associations: [] as Connected[] }));
  // A component of a package instance is a copy, and its map may name either the copy's formals or the original's.
  const byPort = new Map(connections.map(({ port, associations }) => [originalOf(port), associations]));
  for (const association of portMap)
    if (association.actual) byPort.get(originalOf(association.formal))?.push(association as Connected);
  return connections;
}
