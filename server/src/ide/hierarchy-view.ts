import {
  contentsOf,
  Hierarchy,
  instantiatedBy,
  STATIC_EVALUATOR,
  type GenerateRegion,
  type Instance,
  type Region,
  type StaticScope,
} from '../design';
import { resolveTop, type Project } from '../project';
import {
  printValue,
  walkConcurrent,
  type BlockBody,
  type Configuration,
  type Entity,
  type NamedEntity,
  type StaticValue,
} from '../semantics';
import type { Location } from '../syntax';
import type { Document } from './document';
import { locationOf } from './entities';
import type { Task } from './task';

/** A region of a design: its top, by file and key, and then its position among its siblings at each level. */
export interface RegionPath {
  readonly file: string;
  readonly top: string;
  readonly steps: readonly number[];
}

export interface HierarchyNode {
  readonly kind: 'top' | 'instance' | 'unbound' | 'block';
  readonly label: string;
  readonly detail: string;
  /** The values of an instance's generics that are known, each as `Width = 8`. */
  readonly generics: readonly string[];
  /** Of its statement, or of the unit that is a top. */
  readonly location: Location;
  readonly entity?: Location;
  readonly architecture?: Location;
  /** What to ask `nodesIn` for, where there may be instances in it. */
  readonly inside?: RegionPath;
}

/** A generic with more scalars is shown without its value. */
const MOST_SCALARS = 128;

const UNBOUND_DETAILS = {
  open: 'open',
  'no-entity': 'unbound',
  unknown: 'unknown',
  undecided: 'binding not evaluated',
};

/** The designs of some projects, for as long as no source changes. It elaborates only the regions that are asked for. */
export class HierarchyView {
  private readonly tops = new Map<Entity | Configuration, Top>();
  private readonly withInstances = new Map<BlockBody, boolean>();

  /** The entities and configurations that nothing instantiates. A project's own top comes first, even under a testbench, and then those with instances. */
  *topNodes(documents: readonly Document[]): Task<HierarchyNode[]> {
    const nameOf = ({ parent, key }: NamedEntity): string => `${parent?.key}.${key}`;
    const used = new Set<string>();
    const candidates: [Project, Entity | Configuration][] = [];
    for (const { project, units } of documents) {
      for (const { unit } of units) {
        for (const each of instantiatedBy(unit))
          if (each.kind !== 'component') used.add(`${project.root} ${nameOf(each)}`);
        if ((unit.kind === 'entity' || unit.kind === 'configuration') && unit.key) candidates.push([project, unit]);
      }
      yield;
    }
    const named = [...new Set(documents.map(({ project }) => project))].flatMap(namedTop);
    const others = candidates
      .filter(
        ([project, unit]) => !used.has(`${project.root} ${nameOf(unit)}`) && !named.some(([, top]) => top === unit),
      )
      .map(([project, unit]) => this.topNode(project, unit))
      .sort(
        (a, b) =>
          Number(!a.inside) - Number(!b.inside) || a.detail.localeCompare(b.detail) || a.label.localeCompare(b.label),
      );
    return [...named.map(([project, unit]) => this.topNode(project, unit)), ...others];
  }

  /** The instances in a region, and the blocks and generate statements that have some. */
  nodesIn(project: Project, path: RegionPath): HierarchyNode[] {
    const unit = project
      .units(path.file)
      .flatMap(({ unit }) => (unit.kind === 'entity' || unit.kind === 'configuration' ? unit : []))
      .find(({ key }) => key === path.top);
    if (!unit) return [];
    const { hierarchy, root } = this.topOf(project, unit);
    let region: Region<StaticScope> | undefined = root;
    for (const step of path.steps) region = region && hierarchy.expand(region).at(step);
    return (region ? hierarchy.expand(region) : []).flatMap((child, step) =>
      child.kind === 'instance' || this.hasInstances(child)
        ? this.nodeOf(child, child.statement ?? unit, { ...path, steps: [...path.steps, step] })
        : [],
    );
  }

  private topNode(project: Project, unit: Entity | Configuration): HierarchyNode {
    const node = this.nodeOf(this.topOf(project, unit).root, unit, {
      file: unit.source.path,
      top: unit.key,
      steps: [],
    });
    const library = unit.parent?.key ?? '';
    const detail = unit.kind === 'entity' ? library : `${library}, configuration of ${node.detail}`;
    return { ...node, kind: 'top', label: unit.name, detail };
  }

  private topOf(project: Project, unit: Entity | Configuration): Top {
    let top = this.tops.get(unit);
    if (top) return top;
    const hierarchy = new Hierarchy(project.designSeenFrom(unit.source.path), STATIC_EVALUATOR);
    this.tops.set(unit, (top = { hierarchy, root: hierarchy.top(unit) }));
    return top;
  }

  private hasInstances(region: Region): boolean {
    return contentsOf(region).some((body) => {
      let found = this.withInstances.get(body);
      if (found !== undefined) return found;
      found = false;
      walkConcurrent(body.statements, ({ kind }) => !(found ||= kind === 'instantiation'));
      this.withInstances.set(body, found);
      return found;
    });
  }

  private nodeOf(region: Region, place: Location, path: RegionPath): HierarchyNode {
    const label = region.statement?.label;
    return {
      kind: 'block',
      // The name has the key of the label, and then any index.
      label: label ? label.name + region.name.slice(label.key.length) : region.name,
      detail: region.kind === 'generate' ? describeGenerate(region) : 'block',
      generics: [],
      location: locationOf(label ?? place),
      inside: this.hasInstances(region) ? path : undefined,
      ...(region.kind === 'instance' && describeInstance(region)),
    };
  }
}

interface Top {
  readonly hierarchy: Hierarchy<StaticScope>;
  readonly root: Instance<StaticScope>;
}

/** None if it is not found, as a top in Verilog is not. */
function namedTop(project: Project): [Project, Entity | Configuration][] {
  const found = project.top === undefined ? undefined : resolveTop(project, project.top);
  if (found?.kind !== 'found') return [];
  return [[project, found.top.kind === 'configuration' ? found.top : found.top.entity]];
}

function describeGenerate({ statement, body, isDecided }: GenerateRegion): string {
  const alternative = body.alternativeLabel ? ` ${body.alternativeLabel.name}` : '';
  return `${statement.kind.replace('-', ' ')}${alternative}${isDecided ? '' : ', not evaluated'}`;
}

/** It stops past the limit: a short aggregate with `others` can stand for millions. */
function scalarsIn(value: StaticValue): number {
  if (typeof value !== 'object') return 1;
  let count = 0;
  for (const element of value.elements) if (count <= MOST_SCALARS) count += Math.max(1, scalarsIn(element));
  return count;
}

function describeInstance({ binding, generics }: Instance): Partial<HierarchyNode> {
  if (binding.kind === 'unbound') {
    const cause = UNBOUND_DETAILS[binding.cause];
    return { kind: 'unbound', detail: binding.component ? `${binding.component.owner.name} (${cause})` : cause };
  }
  const { architecture } = binding;
  const entity = binding.entity.owner;
  return {
    kind: 'instance',
    detail: architecture ? `${entity.name}(${architecture.name})` : entity.name,
    generics: [...generics].map(
      ([{ name, subtype }, value]) =>
        `${name} = ${scalarsIn(value) > MOST_SCALARS ? '…' : printValue(value, subtype.type)}`,
    ),
    entity: locationOf(entity),
    architecture: architecture && locationOf(architecture),
  };
}
