import { paths } from '../host';
import type { PlacedUnit, Project, ProjectFile } from '../project';
import { designatorOf, type ast, type Location } from '../syntax';
import { casesOf, pragmasOf, type VunitCase } from './frameworks';
import { unitUsesIn } from './unit-uses';

/** A design that runs by itself: an entity without ports, or a configuration of one. */
export interface Testbench {
  /** `library.unit`, with the architecture or the file where that alone does not tell it from another. */
  readonly id: string;
  /** As `dvhdl run` takes it. */
  readonly top: string;
  readonly library: string;
  /** Of OSVVM's scripts, with which the id starts in place of the library. */
  readonly suite?: string;
  /** Of the entity or the configuration, and the place of its name. */
  readonly key: string;
  readonly location: Location;
  /** It has a generic `runner_cfg`. Any other framework shows only in the elaborated design. */
  readonly vunit: boolean;
  /** The keys of the entity's generics. */
  readonly generics: readonly string[];
  readonly cases: readonly VunitCase[];
  /** The words of its `-- vunit:` comments. */
  readonly pragmas: readonly string[];
}

const TESTBENCH_NAME = /(^|_)(tb|test|testbench|bench)(\d*_|\d*$)|tb$/;
const SURELY_A_TESTBENCH = /^tb(_|$)|_tb$/;

/** A unit that has the form of a testbench, and what comes of it. */
type Candidate = { readonly kind: 'testbench'; readonly testbench: Testbench } | PassedOver;

export interface PassedOver {
  readonly kind: 'no-architecture' | 'no-values' | 'has-ports' | 'unconfigured' | 'configures-vunit';
  readonly unit: PlacedUnit;
}

/** What the files of one search for testbenches share. */
export interface Search {
  /** Tells whether the project file asks for a testbench by its name, or gives it these generics. */
  named(testbench: Pick<Testbench, 'id' | 'library' | 'top' | 'key'>, generics: readonly string[]): boolean;
  /** The files that are known to lend no cases to a VUnit testbench, nor does any file that they use. */
  readonly caseless: Set<string>;
}

/** Those whose entity or configuration is in a file. It needs no analysis, and parses few other files. */
export function candidatesIn(project: Project, path: string, search: Search): Candidate[] {
  const file = project.file(path);
  if (!file?.active || file.thirdParty) return [];
  if (!file.entry.index.some(({ kind }) => kind === 'entity' || kind === 'configuration')) return [];
  return file.entry.parsed.units.flatMap((syntax) => {
    const { unit } = syntax;
    if (unit.kind === 'entity') return ofEntity(project, { file, syntax }, unit, search);
    return unit.kind === 'configuration' ? ofConfiguration(project, { file, syntax }, unit) : [];
  });
}

function ofEntity(project: Project, placed: PlacedUnit, entity: ast.EntityDeclaration, search: Search): Candidate[] {
  const generics = genericsOf(entity);
  const vunit = takesRunner(entity);
  const { key } = entity.name;
  if (hasPorts(entity)) {
    if ((!vunit && !SURELY_A_TESTBENCH.test(key)) || isPart(project, placed.file, key)) return [];
    if (!vunit) return [{ kind: 'has-ports', unit: placed }];
  } else if (!vunit && isUsed(project, placed.file, key)) return unconfigured(project, placed);
  const needed = generics.filter(({ hasDefault }) => !hasDefault).map((generic) => generic.key);
  if (!vunit && needed.length > 0 && !search.named(identify(project, placed, ''), needed)) {
    if (isComponent(project, key)) return [];
    if (!TESTBENCH_NAME.test(key)) return [{ kind: 'no-values', unit: placed }];
  }
  const architectures = architecturesOf(project, placed);
  if (architectures.length === 0) return isComponent(project, key) ? [] : [{ kind: 'no-architecture', unit: placed }];
  // An empty architecture beside others is a stand-in, which is no test and must not change their names.
  const filled = architectures.filter(isFilled);
  const chosen = filled.length > 0 && entity.statements.length === 0 ? filled : architectures;
  return chosen.map((architecture) => {
    const suffix = `(${architecture.syntax.unit.name.key})`;
    const identity = identify(project, placed, chosen.length > 1 ? suffix : '');
    const top = `${identity.library}.${key}${architectures.length > 1 ? suffix : ''}`;
    const testbench = {
      ...identity,
      top,
      vunit,
      generics: generics.map((generic) => generic.key),
      cases: vunit
        ? casesOf(project, top, architecture, sharesItsFile(project, architecture), search.caseless, (file) =>
            standsAlone(project, file),
          )
        : [],
      pragmas: vunit ? [placed, architecture].flatMap(pragmasOf) : [],
    };
    return { kind: 'testbench', testbench };
  });
}

function architecturesOf(project: Project, entity: PlacedUnit): PlacedUnit[] {
  return project.secondariesOf(entity).filter(({ file, syntax }) => file.active && syntax.unit.kind === 'architecture');
}

function isFilled({ syntax: { unit } }: PlacedUnit): boolean {
  return unit.kind === 'architecture' && unit.statements.length + unit.declarations.length > 0;
}

/** The architectures that no configuration names, of a harness that is run only through its configurations. */
function unconfigured(project: Project, entity: PlacedUnit): Candidate[] {
  const { key } = entity.syntax.unit.name;
  const architectures = architecturesOf(project, entity).filter(isFilled);
  if (architectures.length < 2 || isUsed(project, entity.file, key, false) || isComponent(project, key)) return [];
  const named = project.filesConfiguring(key).flatMap((file) =>
    file.entry.parsed.units.flatMap(({ unit }) => {
      const isOwn = unit.kind === 'configuration' && entityOf(project, file, unit) === entity.syntax.unit;
      return isOwn && unit.block?.block.kind === 'identifier' ? unit.block.block.key : [];
    }),
  );
  return architectures
    .filter(({ syntax }) => !named.includes(syntax.unit.name.key))
    .map((unit) => ({ kind: 'unconfigured', unit }));
}

function ofConfiguration(project: Project, placed: PlacedUnit, unit: ast.ConfigurationDeclaration): Candidate[] {
  const entity = entityOf(project, placed.file, unit);
  if (!entity || hasPorts(entity)) return [];
  if (takesRunner(entity)) return [{ kind: 'configures-vunit', unit: placed }];
  const generics = genericsOf(entity).map(({ key }) => key);
  return [
    {
      kind: 'testbench',
      testbench: { ...identify(project, placed, ''), vunit: false, generics, cases: [], pragmas: [] },
    },
  ];
}

function entityOf(
  project: Project,
  file: ProjectFile,
  unit: ast.ConfigurationDeclaration | ast.ArchitectureBody,
): ast.EntityDeclaration | undefined {
  const name = designatorOf(unit.entity);
  const entity = name && project.findPrimary(file.library, name.key, file.path)?.syntax.unit;
  return entity?.kind === 'entity' ? entity : undefined;
}

function takesRunner(entity: ast.EntityDeclaration | undefined): boolean {
  return entity !== undefined && genericsOf(entity).some(({ key }) => key === 'runner_cfg');
}

/** With the architecture of another VUnit testbench. */
function sharesItsFile(project: Project, { file, syntax }: PlacedUnit): boolean {
  return file.entry.parsed.units.some(
    ({ unit }) => unit !== syntax.unit && unit.kind === 'architecture' && takesRunner(entityOf(project, file, unit)),
  );
}

function standsAlone(project: Project, file: ProjectFile): boolean {
  return file.entry.parsed.units.every(({ unit }) => {
    if (unit.kind === 'configuration') return true;
    const entity =
      unit.kind === 'entity' ? unit : unit.kind === 'architecture' ? entityOf(project, file, unit) : undefined;
    return entity && takesRunner(entity) && !hasPorts(entity) && !isUsed(project, file, entity.name.key, false);
  });
}

function isPart(project: Project, home: ProjectFile, key: string): boolean {
  return isUsed(project, home, key) || isComponent(project, key);
}

function identify(
  project: Project,
  { file, syntax }: PlacedUnit,
  suffix: string,
): Pick<Testbench, 'id' | 'top' | 'library' | 'key' | 'location'> {
  const { key, start, end } = syntax.unit.name;
  const { library, path } = file;
  const top = `${library}.${key}${suffix}`;
  const twice = project
    .filesDeclaring(key)
    .some((other) => other.active && other.library === library && other.path !== path);
  const id = twice ? `${top}@${paths.relative(project.root, path)}` : top;
  return { id, top, library, key, location: { source: file.entry.source, start, end } };
}

/** Of an entity, or of the entity of a configuration. */
export function genericKeysOf(project: Project, { file, syntax: { unit } }: PlacedUnit): string[] {
  const entity = unit.kind === 'configuration' ? entityOf(project, file, unit) : unit;
  return entity?.kind === 'entity' ? genericsOf(entity).map(({ key }) => key) : [];
}

function hasPorts(entity: ast.EntityDeclaration): boolean {
  return (entity.ports?.elements.length ?? 0) > 0;
}

function genericsOf(entity: ast.EntityDeclaration): { key: string; hasDefault: boolean }[] {
  return (entity.generics?.elements ?? []).flatMap((generic) =>
    generic.kind === 'interface-object'
      ? generic.names.map(({ key }) => ({ key, hasDefault: generic.value !== undefined }))
      : [{ key: '', hasDefault: false }],
  );
}

/** A harness that another unit instantiates or configures is run through that unit. */
function isUsed(project: Project, home: ProjectFile, key: string, orConfigured = true): boolean {
  const users = [unitUsesIn(project).naming.get(key) ?? [], orConfigured ? project.filesConfiguring(key) : []];
  return users.some((files) => files.some(({ path }) => project.filesMeant(home.library, key, path).includes(home)));
}

/** The generics of a testbench that is declared as a component get their values from its instances. */
function isComponent(project: Project, key: string): boolean {
  return unitUsesIn(project).components.has(key);
}
