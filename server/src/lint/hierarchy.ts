import { Project } from '../project';
import type { AnalysedUnit, Component, Entity, Instantiation } from '../semantics';
import type { IndexedUnit } from '../syntax';
import { contentsOf } from './checks/contents';
import { entityOf, isTestbench, nameOf } from './checks/units';
import { remembered } from './collections';
import type { Hierarchy } from './linted-file';

/** Answers from the token index of the files, and analyses only those that can matter. */
export class ProjectHierarchy implements Hierarchy {
  private readonly parentsOf = remembered((entity: Entity) =>
    this.unitsMentioning(entity.name, 'architecture').filter(
      (unit) =>
        entityOf(unit) !== entity &&
        contentsOf(unit)
          .statements('instantiation')
          .some(({ unit: aspect }) => instantiatedKey(aspect) === entity.key),
    ),
  );

  constructor(private readonly project: Project) {}

  isInstantiated(entity: Entity, byTestbenches = false): boolean {
    return this.parentsOf(entity).some((unit) => byTestbenches || !isTestbench(unit));
  }

  secondaryUnits(primary: AnalysedUnit): AnalysedUnit[] {
    const { key } = nameOf(primary);
    return [...new Set([...this.project.filesCompleting(key), ...this.project.filesConfiguring(key)])]
      .flatMap(({ path }) => this.project.units(path))
      .filter((unit) => unit.unit.kind !== primary.unit.kind && (entityOf(unit)?.key ?? nameOf(unit).key) === key);
  }

  namesakes({ key, parent }: Entity): Entity[] {
    return this.project
      .filesDeclaring(key)
      .filter(({ library }) => library === parent?.key)
      .flatMap(({ path }) => this.project.units(path))
      .flatMap(({ unit }) => (unit.kind === 'entity' && unit.key === key ? [unit] : []));
  }

  isConfigured(component: Component): boolean {
    return this.unitsMentioning(component.name, 'configuration').length > 0;
  }

  private unitsMentioning(name: string, kind: IndexedUnit['kind']): AnalysedUnit[] {
    const word = new RegExp(`(?<!\\w)${name.replace(/\W/g, '\\$&')}(?!\\w)`, 'i');
    return this.project
      .files()
      .filter(({ entry }) => entry.index.some((unit) => unit.kind === kind) && word.test(entry.source.text))
      .flatMap(({ path }) => this.project.units(path))
      .filter(({ unit }) => unit.kind === kind);
  }
}

function instantiatedKey(aspect: Instantiation['unit']): string | undefined {
  if (aspect.kind === 'component') return aspect.component.key;
  return aspect.kind === 'unknown' ? undefined : (aspect.kind === 'entity' ? aspect : aspect.configuration).entity.key;
}
