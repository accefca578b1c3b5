import { aspectOf } from '../../design';
import type { AnalysedUnit, Component, Entity, NamedEntity, Package, Subtype } from '../../semantics';
import type { ast, Standard } from '../../syntax';
import { cached } from '../collections';
import { LintedFile } from '../linted-file';
import type { ModelKind } from '../conventions';
import { contentsOf } from './contents';

/** The package that declares something, however deeply. */
export function packageOf(entity: NamedEntity | undefined): Package | undefined {
  while (entity && entity.kind !== 'package') entity = entity.parent;
  return entity;
}

export function libraryOf(entity: NamedEntity): string {
  while (entity.parent) entity = entity.parent;
  return entity.key;
}

/** Whether something belongs to the library STD or IEEE. */
export function isStandard(entity: NamedEntity): boolean {
  return packageOf(entity)?.builtIn === true || ['std', 'ieee'].includes(libraryOf(entity));
}

/** The unit's own name; for a package body, that of its package. */
export function nameOf({ syntax }: AnalysedUnit): ast.Identifier {
  return syntax.unit.name;
}

export function entityOf({ unit }: AnalysedUnit): Entity | undefined {
  if (unit.kind === 'entity') return unit;
  return unit.kind === 'architecture' || unit.kind === 'configuration' ? unit.entity : undefined;
}

export const TESTBENCH_NAME = /(?:^|_)(?:tb|testbench)(?:_|\d*$)/;
const VERIFICATION_LIBRARY = /^(?:vunit_lib|osvvm\w*|uvvm\w*|bitvis\w*)$/;

/** Verification code, by its name, its library or the framework that it uses. */
export const isVerification = cached((analysed: AnalysedUnit): boolean => {
  const entity = entityOf(analysed);
  return (
    [entity?.key ?? nameOf(analysed).key, analysed.library].some((name) => TESTBENCH_NAME.test(name)) ||
    VERIFICATION_LIBRARY.test(analysed.library) ||
    analysed.syntax.context.some(
      (item) => item.kind === 'library-clause' && item.names.some(({ key }) => VERIFICATION_LIBRARY.test(key)),
    ) ||
    (!!analysed.primary && isVerification(analysed.primary))
  );
});

/** Verification code, or a unit whose name says that it is for simulation only. */
export function isSimulationOnly(unit: AnalysedUnit): boolean {
  return isVerification(unit) || /(?:^|_)(?:sim|simulation|bfm)(?:_|$)/.test(entityOf(unit)?.key ?? '');
}

/** Verification code, or a design entity without ports. */
export function isTestbench(unit: AnalysedUnit): boolean {
  return entityOf(unit)?.ports.length === 0 || isVerification(unit);
}

/** Named by `top` in the project file, or else instantiated by nothing but testbenches. */
export function isTop({ conventions, target }: LintedFile, unit: AnalysedUnit): boolean {
  const entity = entityOf(unit);
  if (!entity) return false;
  if (conventions.top.length > 0)
    return conventions.top.includes(entity.key) || conventions.top.includes(`${unit.library}.${entity.key}`);
  return !isTestbench(unit) && target.relations.usersOf(entity).every(isTestbench);
}

/** The top-level entities of a file, where the model is of one of some kinds. */
export function topEntities(file: LintedFile, ...kinds: ModelKind[]): AnalysedUnit<Entity>[] {
  return isModel(file, ...kinds) ? file.unitsOf('entity').filter((unit) => isTop(file, unit)) : [];
}

export function isModel({ conventions }: LintedFile, ...kinds: ModelKind[]): boolean {
  return kinds.some((kind) => kind === conventions.model);
}

/** The units of a file that are part of the model rather than of its testbench. */
export function modelUnits(file: LintedFile): AnalysedUnit[] {
  return file.units.filter((unit) => !isTestbench(unit));
}

/** `use library.package…` */
export interface UsedPackage {
  readonly clause: ast.UseClause;
  readonly name: ast.Name;
  readonly library: string;
  readonly package: ast.Identifier;
}

export function usedPackages(items: readonly (ast.ContextItem | ast.Declaration)[]): UsedPackage[] {
  return items.flatMap((clause) =>
    clause.kind !== 'use-clause'
      ? []
      : clause.names.flatMap((name) => {
          let head = name;
          while (head.kind === 'selected-name' && head.prefix.kind === 'selected-name') head = head.prefix;
          if (head.kind !== 'selected-name' || head.prefix.kind !== 'identifier') return [];
          return head.suffix.kind === 'identifier'
            ? [{ clause, name, library: head.prefix.key, package: head.suffix }]
            : [];
        }),
  );
}

const IEEE_PACKAGE =
  /^(?:std_logic_1164|numeric_(?:std|bit)(?:_unsigned)?|math_(?:real|complex)|vital_(?:timing|primitives|memory)|(?:fixed|float)_(?:generic_)?pkg|fixed_float_types|ieee_(?:std|bit)_context)$/;

/** Whether the IEEE has approved a unit of this name for its library. */
export function isIeeeUnit(key: string, standard: Standard): boolean {
  return IEEE_PACKAGE.test(key) || (key === 'std_logic_textio' && standard >= 2008);
}

/** The subtypes that a subtype derives from, itself first, by their keys. */
export function subtypeNames(subtype: Subtype | undefined): string[] {
  const names: string[] = [];
  for (; subtype; subtype = subtype.parent) if (subtype.declaration) names.push(subtype.declaration.key);
  return names;
}

/** The entity that a component stands for: the one that its instances are bound to by default, or its namesake. */
export function entityFor(file: LintedFile, unit: AnalysedUnit, component: Component): Entity | undefined {
  const instances = contentsOf(unit)
    .statements('instantiation')
    .filter((instance) => instance.unit.kind === 'component' && instance.unit.component === component);
  if (instances.some(({ binding }) => binding)) return undefined;
  const aspect = instances.length > 0 && aspectOf(instances[0]);
  if (typeof aspect === 'object' && aspect.kind === 'entity') return aspect.entity;
  const namesake = file.target.design.primaryUnit(unit.library, component.key)?.unit;
  return namesake?.kind === 'entity' ? namesake : undefined;
}
