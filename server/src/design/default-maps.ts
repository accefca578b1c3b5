// The maps of a binding that has none of its own: each generic and port of the component goes to its namesake.
import {
  isFormalType,
  isScalar,
  rangeOf,
  type Entity,
  type Generic,
  type GenericAssociation,
  type InterfaceObject,
} from '../semantics';
import type { Location } from '../syntax';

/** Gives a message where the two do not fit. */
function objectAssociation(
  formal: InterfaceObject,
  local: InterfaceObject,
  { source, start, end }: Location,
): GenericAssociation | string {
  const { type } = local.subtype;
  const other = formal.subtype.type;
  // A generic type stands for any, and two instances of one package have types of the same name.
  const open = [type, other].some(isFormalType) || (!!type.declaration?.origin && type.name === other.name);
  if (type !== other && !open)
    return `${local.list} ${local.name} is of type ${type.name} in the component, but ${other.name} in the entity`;
  if (local.mode === 'in' && formal.mode !== 'in' && formal.mode !== 'linkage')
    return `port ${local.name} is of mode in in the component, but ${formal.mode} in the entity`;
  const actual = { source, start, end, kind: 'object', type, object: local } as const;
  return { source, start, end, kind: 'object-association', formal, actual, named: true, inertial: false };
}

function associationOf(formal: Generic, local: Generic, place: Location): GenericAssociation | string {
  const { source, start, end } = place;
  if (formal.kind === 'interface' && local.kind === 'interface') return objectAssociation(formal, local, place);
  if (formal.kind === 'type' && local.kind === 'type')
    return { source, start, end, kind: 'type-association', formal, actual: local.subtype };
  if (formal.kind === 'subprogram' && local.kind === 'subprogram')
    return { source, start, end, kind: 'subprogram-association', formal, actual: local };
  if (formal.kind === 'package' && local.kind === 'package')
    return { source, start, end, kind: 'package-association', formal, actual: local };
  return `generic ${local.name} is of another kind in the entity than in the component`;
}

/** Of a default map: both sides have the same values, whatever the generics are. */
export function cannotFail(association: GenericAssociation): boolean {
  if (association.kind !== 'object-association' || association.actual?.kind !== 'object') return false;
  const [formal, local] = [association.formal.subtype, association.actual.object.subtype];
  if (formal.type !== local.type || isFormalType(formal.type)) return false;
  return formal === local || (isScalar(formal.type) && rangeOf(formal) === rangeOf(local));
}

/** `locals` are generics or ports of the component. One that does not fit the entity adds a message to `faults`. */
export function defaultMap(
  entity: Entity,
  list: 'generics' | 'ports',
  locals: readonly Generic[],
  place: Location,
  faults: string[],
): GenericAssociation[] {
  const unused: Generic[] = [...entity[list]];
  return locals.flatMap((local) => {
    const index = unused.findIndex(({ key }) => key === local.key);
    const found =
      index < 0
        ? `entity ${entity.name} has no ${list === 'ports' ? 'port' : 'generic'} ${local.name}, which the component has`
        : associationOf(unused.splice(index, 1)[0], local, place);
    if (typeof found !== 'string') return found;
    faults.push(found);
    return [];
  });
}
