import type { Project } from '../project';
import type { ConcurrentStatement, EntityAspect, Instantiation } from '../semantics';
import { walk, type Location } from '../syntax';
import { finalIdentifier, type Document } from './document';
import { locationOf } from './entities';
import type { Task } from './task';

/** An entity and its architecture, by their keys. */
export interface DesignName {
  readonly library: string;
  readonly entity: string;
  readonly architecture?: string;
}

export interface HierarchyNode {
  readonly kind: 'top' | 'instance' | 'unbound' | 'block';
  readonly label: string;
  readonly detail: string;
  readonly location: Location;
  /** What is inside a block or a generate statement. */
  readonly children: readonly HierarchyNode[];
  /** What to ask `instancesIn` for, where an entity has instances of its own. */
  readonly design?: DesignName;
}

/** The entities that nothing instantiates. Those with instances of their own come first. */
export function* topEntities(documents: readonly Document[]): Task<HierarchyNode[]> {
  const instantiated = new Set<string>();
  const instantiating = new Set<string | undefined>();
  const tops = new Map<HierarchyNode, string>();
  for (const { parsed, source, library } of documents) {
    for (const { unit } of parsed.units) {
      if (unit.kind === 'entity' && unit.name.key) {
        const design = { library, entity: unit.name.key };
        const location = locationOf({ ...unit.name, source });
        tops.set(
          { kind: 'top', label: unit.name.text, detail: library, location, children: [], design },
          unit.name.key,
        );
      }
      if (unit.kind !== 'architecture') continue;
      walk(unit, (node) => {
        const name = node.kind === 'unit-aspect' && node.name && finalIdentifier(node.name)?.key;
        if (name) instantiating.add(finalIdentifier(unit.entity)?.key);
        if (name && name !== finalIdentifier(unit.entity)?.key) instantiated.add(name);
        return /^(?:architecture|block|instantiation|configuration-specification|binding-indication)$|generate/.test(
          node.kind,
        );
      });
    }
    yield;
  }
  return [...tops]
    .flatMap(([node, key]) =>
      instantiated.has(key) ? [] : [instantiating.has(key) ? node : { ...node, design: undefined }],
    )
    .sort(
      (a, b) =>
        Number(!a.design) - Number(!b.design) || a.detail.localeCompare(b.detail) || a.label.localeCompare(b.label),
    );
}

export function instancesIn(project: Project, name: DesignName): HierarchyNode[] {
  const entity = project.design.primaryUnit(name.library, name.entity)?.unit;
  const architecture = entity?.kind === 'entity' ? project.design.architecture(entity, name.architecture) : undefined;
  return nodesOf(project, architecture?.unit.statements ?? []);
}

function bodiesOf(statement: ConcurrentStatement): readonly { statements: readonly ConcurrentStatement[] }[] {
  if (statement.kind === 'block') return [statement];
  if (statement.kind === 'for-generate') return [statement.body];
  if (statement.kind === 'if-generate') return statement.branches.map(({ body }) => body);
  return statement.kind === 'case-generate' ? statement.alternatives.map(({ body }) => body) : [];
}

function hasInstances(statements: readonly ConcurrentStatement[]): boolean {
  return statements.some(
    (statement) =>
      statement.kind === 'instantiation' || bodiesOf(statement).some((body) => hasInstances(body.statements)),
  );
}

function nodesOf(project: Project, statements: readonly ConcurrentStatement[]): HierarchyNode[] {
  return statements.flatMap((statement): HierarchyNode[] => {
    const label = statement.label?.name ?? '';
    const location = locationOf(statement.label ?? statement);
    if (statement.kind === 'instantiation') return [{ label, location, children: [], ...boundTo(project, statement) }];
    const children = bodiesOf(statement).flatMap((body) => nodesOf(project, body.statements));
    const detail = statement.kind.replace('-', ' ');
    return children.length > 0 ? [{ kind: 'block', label, detail, location, children }] : [];
  });
}

function aspectOf(instance: Instantiation): EntityAspect | undefined {
  if (instance.unit.kind === 'unknown') return undefined;
  if (instance.unit.kind !== 'component') return instance.unit;
  const aspect = instance.binding?.aspect ?? instance.defaultEntity();
  return aspect?.kind === 'open' ? undefined : aspect;
}

function boundTo(project: Project, instance: Instantiation): Pick<HierarchyNode, 'kind' | 'detail' | 'design'> {
  const aspect = aspectOf(instance);
  if (!aspect) {
    return {
      kind: 'unbound',
      detail: instance.unit.kind === 'component' ? `${instance.unit.component.name} (unbound)` : 'unknown',
    };
  }
  const { entity } = aspect.kind === 'entity' ? aspect : aspect.configuration;
  const key = aspect.kind === 'entity' ? aspect.architecture : aspect.configuration.architecture?.key;
  const architecture = project.design.architecture(entity, key);
  if (!architecture) return { kind: 'instance', detail: entity.name };
  const design = { library: architecture.library, entity: entity.key, architecture: architecture.unit.key };
  return {
    kind: 'instance',
    detail: `${entity.name}(${architecture.unit.name})`,
    design: hasInstances(architecture.unit.statements) ? design : undefined,
  };
}
