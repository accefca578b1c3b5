import {
  entityOfAspect,
  type Architecture,
  type Binding,
  type BlockBody,
  type BlockConfiguration,
  type Component,
  type ComponentConfiguration,
  type Configuration,
  type Design,
  type Entity,
  type EntityAspect,
  type GenericAssociation,
  type Instantiation,
  type Maps,
} from '../semantics';
import type { Location } from '../syntax';
import { cannotFail, defaultMap } from './default-maps';
import type { Bound, Fault, Header, InstanceBinding, Unbound } from './model';

const NO_MAPS: Maps = { genericMap: [], portMap: [] };

/**
 * What a statement instantiates, or why that is nothing. A component configuration goes before a configuration
 * specification, and that before the default binding.
 */
export function aspectOf(statement: Instantiation, configured?: Binding): EntityAspect | Unbound['cause'] {
  const { unit, binding } = statement;
  if (unit.kind !== 'component') return unit.kind === 'unknown' ? 'unknown' : unit;
  const aspect = configured?.aspect ?? binding?.aspect ?? statement.defaultEntity();
  return aspect?.kind === 'open' ? 'open' : (aspect ?? 'no-entity');
}

/** An incremental binding replaces the associations of the formals that it names. */
function overlay<T extends GenericAssociation>(
  primary: readonly T[] | undefined,
  incremental: readonly T[] | undefined,
): readonly T[] | undefined {
  if (!primary || !incremental) return incremental ?? primary;
  const without = (map: readonly T[], others: readonly T[]): T[] =>
    map.filter(({ formal }) => !others.some((item) => item.formal === formal));
  const isImplied = (item: GenericAssociation): boolean => item.kind === 'subprogram-association' && !!item.implied;
  const kept = without(
    primary,
    incremental.filter((item) => !isImplied(item)),
  );
  return [...kept, ...without(incremental, kept)];
}

/** How the generics and ports of a component reach those of its entity. */
function mapsBetween(
  component: Component,
  entity: Entity,
  statement: Instantiation,
  configured: Binding | undefined,
): { maps: Maps; fault: Fault | undefined } {
  const specified = statement.binding;
  const location = configured ?? specified ?? statement;
  const faults: string[] = [];
  const mapOf = <T extends GenericAssociation>(
    list: 'generics' | 'ports',
    first: readonly T[] | undefined,
    second: readonly T[] | undefined,
  ): readonly T[] => {
    if (!specified || first || !second)
      return overlay(first, second) ?? (defaultMap(entity, list, component[list], location, faults) as T[]);
    // The incremental map may well be there because the default one does not fit.
    const shared = component[list].filter((local) => entity[list].some(({ key }) => key === local.key));
    return overlay(defaultMap(entity, list, shared, location, faults) as T[], second) ?? [];
  };
  const portMap = mapOf('ports', specified?.portMap, configured?.portMap);
  const missing = entity.ports.find(
    (port) => port.mode === 'in' && !port.value && !portMap.some(({ formal }) => formal === port),
  );
  if (missing)
    faults.push(`port ${missing.name} of entity ${entity.name} is of mode in, but has no actual and no default`);
  const genericMap = mapOf('generics', specified?.genericMap, configured?.genericMap);
  return { maps: { genericMap, portMap }, fault: faults.length > 0 ? { message: faults[0], location } : undefined };
}

function componentOf({ unit, genericMap, portMap }: Instantiation): Header<Component> | undefined {
  return unit.kind === 'component' ? { owner: unit.component, genericMap, portMap } : undefined;
}

/** Of a default binding: no message will name the place of the statement that it was made for. */
function suitsAnyStatement({ entity, guess, fault }: Bound): boolean {
  return !guess && !fault && entity.genericMap.every(cannotFail) && entity.portMap.every(cannotFail);
}

/** Binds instances to design entities. A binding depends on no value, so all instances of a statement share theirs. */
export class Binder {
  private readonly bindings = new Map<ComponentConfiguration | undefined, Map<Instantiation, InstanceBinding>>();
  private readonly usualBindings = new Map<BlockBody, Map<Component, Bound>>();
  private readonly architectures = new Map<Entity, Map<string, Architecture | undefined>>();

  constructor(private readonly libraries: Design) {}

  bindTop(top: Entity | Architecture | Configuration): Bound {
    if (top.kind === 'configuration') return this.bound({ kind: 'configuration', configuration: top }, NO_MAPS, top);
    if (top.kind === 'entity') return this.bound({ kind: 'entity', entity: top }, NO_MAPS, top);
    return {
      kind: 'bound',
      component: undefined,
      entity: { owner: top.entity, ...NO_MAPS },
      architecture: top,
      declaration: undefined,
      configuration: undefined,
      isMeant: false,
      guess: undefined,
      fault: undefined,
    };
  }

  /** `body` has the statement. */
  bind(
    statement: Instantiation,
    configuration?: ComponentConfiguration | 'undecided',
    body?: BlockBody,
  ): InstanceBinding {
    if (configuration === 'undecided') {
      const component = componentOf(statement);
      return component ? { kind: 'unbound', component, cause: 'undecided' } : this.bind(statement);
    }
    let known = this.bindings.get(configuration);
    if (!known) this.bindings.set(configuration, (known = new Map<Instantiation, InstanceBinding>()));
    let binding = known.get(statement);
    if (binding) return binding;
    binding =
      body && !configuration && !statement.binding
        ? this.bindUsually(statement, body)
        : this.bindAnew(statement, configuration);
    known.set(statement, binding);
    return binding;
  }

  /** Without a configuration, the instances of a component in one body are bound alike. */
  private bindUsually(statement: Instantiation, body: BlockBody): InstanceBinding {
    const component = componentOf(statement);
    let known = this.usualBindings.get(body);
    const usual = component && known?.get(component.owner);
    if (usual) return { ...usual, component };
    const binding = this.bindAnew(statement, undefined);
    if (!known) this.usualBindings.set(body, (known = new Map<Component, Bound>()));
    if (component && binding.kind === 'bound' && suitsAnyStatement(binding)) known.set(component.owner, binding);
    return binding;
  }

  private bindAnew(statement: Instantiation, configuration: ComponentConfiguration | undefined): InstanceBinding {
    const component = componentOf(statement);
    const aspect = aspectOf(statement, configuration?.binding);
    if (typeof aspect === 'string') return { kind: 'unbound', component, cause: aspect };
    if (aspect.kind === 'configuration' && !this.hasEntity(aspect.configuration))
      return { kind: 'unbound', component, cause: 'unknown' };
    if (!component) return this.bound(aspect, statement, statement);
    const { maps, fault } = mapsBetween(component.owner, entityOfAspect(aspect), statement, configuration?.binding);
    const bound = this.bound(aspect, maps, statement, configuration?.block);
    return { ...bound, component, fault: (this.blackBoxOf(bound.entity.owner) ? undefined : fault) ?? bound.fault };
  }

  /** `block` configures the architecture, and so says which one it is unless the aspect does. */
  private bound(aspect: EntityAspect, maps: Maps, location: Location, block?: BlockConfiguration): Bound {
    const owner = entityOfAspect(aspect);
    const declaration = aspect.kind === 'configuration' ? aspect.configuration : undefined;
    const named = aspect.kind === 'entity' ? aspect : undefined;
    const namedIn = named && (block?.source.path ?? named.namedIn);
    const key = named?.architecture ?? (block?.target as Architecture | undefined)?.key;
    const architecture = declaration ? declaration.architecture : this.architectureOf(owner, key, namedIn);
    const message = this.blackBoxOf(owner) ?? `entity ${owner.name} has no architecture${key ? ` ${key}` : ''}`;
    const fault = architecture ? undefined : { message, location };
    return {
      kind: 'bound',
      component: undefined,
      entity: { owner, genericMap: maps.genericMap, portMap: maps.portMap },
      architecture,
      declaration,
      configuration: declaration ? declaration.block : block,
      isMeant: !!architecture && architecture.source.path === namedIn,
      guess: named?.guess,
      fault,
    };
  }

  /** After an error a configuration has a stand-in for its entity, which is in no library. */
  private hasEntity(configuration: Configuration): boolean {
    return this.libraries.analysisOf(configuration).dependencies.some(({ unit }) => unit === configuration.entity);
  }

  /** Why an entity has neither ports nor an architecture, if it is a black box. */
  private blackBoxOf(entity: Entity): string | undefined {
    const { standsFor } = this.libraries.analysisOf(entity).syntax;
    return standsFor && `${entity.name} cannot be simulated: it is in ${standsFor}`;
  }

  /** A netlist asks for each of its cells. */
  private architectureOf(entity: Entity, key?: string, namedIn?: string): Architecture | undefined {
    let known = this.architectures.get(entity);
    if (!known) this.architectures.set(entity, (known = new Map<string, Architecture | undefined>()));
    const request = key === undefined ? '' : `${key} ${namedIn}`;
    if (!known.has(request)) known.set(request, this.libraries.architecture(entity, key, namedIn)?.unit);
    return known.get(request);
  }
}
