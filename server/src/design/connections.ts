import type { InterfaceObject, NamedEntity } from '../semantics';
import type { Connected, Connection, Header } from './model';

/** A component of a package instance is a copy, and its map may name either the copy's formals or the original's. */
export function originalFormal(formal: NamedEntity): NamedEntity {
  return formal.origin ? originalFormal(formal.origin.declaration) : formal;
}

/** Each port of a header, in the order of their declarations. */
export function connectionsOf({ owner, portMap }: Header): Connection[] {
  const connections = owner.ports.map((port: InterfaceObject) => ({ port, associations: [] as Connected[] }));
  const byPort = new Map(connections.map(({ port, associations }) => [originalFormal(port), associations]));
  for (const association of portMap)
    if (association.actual) byPort.get(originalFormal(association.formal))?.push(association as Connected);
  return connections;
}
