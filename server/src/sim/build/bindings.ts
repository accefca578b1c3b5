import {
  isFormalType,
  type Binding,
  type Component,
  type Entity,
  type EntityAspect,
  type Generic,
  type GenericAssociation,
  type Instantiation,
  type InterfaceObject,
  type Maps,
  type ObjectAssociation,
} from '../../semantics';
import type { Location } from '../../syntax';
import { AnalysisErrors, RuntimeError } from '../runtime/errors';

/** The design entity of a component instance, and how the component's generics and ports reach it. */
export interface Bound extends Maps {
  readonly aspect: EntityAspect;
}

export function entityOf(aspect: EntityAspect): Entity {
  return aspect.kind === 'entity' ? aspect.entity : aspect.configuration.entity;
}

function objectAssociation(formal: InterfaceObject, local: InterfaceObject, place: Location): ObjectAssociation {
  const { type } = local.subtype;
  const other = formal.subtype.type;
  // A generic type stands for any, and two instances of one package have types of the same name.
  const open = [type, other].some(isFormalType) || (!!type.declaration?.origin && type.name === other.name);
  if (type !== other && !open) {
    throw new RuntimeError(
      `${local.list} ${local.name} is of type ${type.name} in the component, but ${other.name} in the entity`,
      place,
    );
  }
  if (local.mode === 'in' && formal.mode !== 'in' && formal.mode !== 'linkage') {
    throw new RuntimeError(
      `port ${local.name} is of mode in in the component, but ${formal.mode} in the entity`,
      place,
    );
  }
  const { source, start, end } = place;
  const actual = { source, start, end, kind: 'object', type, object: local } as const;
  return { source, start, end, kind: 'object-association', formal, actual, named: true, inertial: false };
}

function associationByName(formal: Generic, local: Generic, place: Location): GenericAssociation {
  const { source, start, end } = place;
  if (formal.kind === 'interface' && local.kind === 'interface') return objectAssociation(formal, local, place);
  if (formal.kind === 'type' && local.kind === 'type')
    return { source, start, end, kind: 'type-association', formal, actual: local.subtype };
  if (formal.kind === 'subprogram' && local.kind === 'subprogram') {
    return { source, start, end, kind: 'subprogram-association', formal, actual: local };
  }
  if (formal.kind === 'package' && local.kind === 'package')
    return { source, start, end, kind: 'package-association', formal, actual: local };
  throw new RuntimeError(`generic ${local.name} is of another kind in the entity than in the component`, place);
}

function defaultMap(
  formals: readonly Generic[],
  locals: readonly Generic[],
  entity: Entity,
  place: Location,
): GenericAssociation[] {
  const unused = [...formals];
  return locals.map((local) => {
    const index = unused.findIndex(({ key }) => key === local.key);
    const list = local.kind === 'interface' ? local.list : 'generic';
    if (index < 0)
      throw new RuntimeError(`entity ${entity.name} has no ${list} ${local.name}, which the component has`, place);
    return associationByName(unused.splice(index, 1)[0], local, place);
  });
}

/** An incremental binding replaces the associations of the formals that it names. */
function overlay<T extends GenericAssociation>(
  primary: readonly T[] | undefined,
  incremental: readonly T[] | undefined,
): readonly T[] | undefined {
  if (!primary || !incremental) return incremental ?? primary;
  return [...primary.filter(({ formal }) => !incremental.some((item) => item.formal === formal)), ...incremental];
}

/** `configured` comes from a component configuration. Nothing if the instance is unbound. */
export function bindComponent(
  statement: Instantiation,
  component: Component,
  configured: Binding | undefined,
): Bound | 'open' | undefined {
  const { binding } = statement;
  const aspect = configured?.aspect ?? binding?.aspect ?? statement.defaultEntity();
  if (!aspect) return undefined;
  if (aspect.kind === 'open') return 'open';
  if (aspect.kind === 'entity' && aspect.guess) throw new AnalysisErrors([{ ...aspect.guess, severity: 'error' }]);
  const entity = entityOf(aspect);
  const place = configured ?? binding ?? statement;
  const mapOf = <T extends GenericAssociation>(
    first: readonly T[] | undefined,
    second: readonly T[] | undefined,
    list: 'generics' | 'ports',
  ): readonly T[] => {
    const usual = (locals: readonly Generic[]): T[] => defaultMap(entity[list], locals, entity, place) as T[];
    if (!binding || first || !second) return overlay(first, second) ?? usual(component[list]);
    const shared = component[list].filter((local) => entity[list].some(({ key }) => key === local.key));
    return overlay(usual(shared), second) ?? [];
  };
  const portMap = mapOf(binding?.portMap, configured?.portMap, 'ports');
  const missing = entity.ports.find(
    (port) => port.mode === 'in' && !port.value && !portMap.some(({ formal }) => formal === port),
  );
  if (missing)
    throw new RuntimeError(
      `port ${missing.name} of entity ${entity.name} is of mode in, but has no actual and no default`,
      place,
    );
  return { aspect, genericMap: mapOf(binding?.genericMap, configured?.genericMap, 'generics'), portMap };
}
