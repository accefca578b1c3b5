import { paths } from '../host';
import type { PlacedUnit, Project, ProjectFile } from '../project';
import { tokenize, walk, type ast, type IndexedUnit, type Location } from '../syntax';

export type Framework = 'plain' | 'vunit' | 'osvvm' | 'uvvm';

/** A design that runs by itself: an entity without ports, or a configuration of one. */
export interface Testbench {
  /** `library.unit`, with the architecture or the file where that alone does not tell it from another. */
  readonly id: string;
  /** As `dvhdl run` takes it. */
  readonly top: string;
  readonly library: string;
  /** The name of the entity or the configuration. */
  readonly location: Location;
  readonly framework: Framework;
  /** The keys of the entity's generics. */
  readonly generics: readonly string[];
  /** VUnit's `run("name")` calls. */
  readonly cases: readonly { readonly name: string; readonly location: Location }[];
  /** The words of its `-- vunit:` comments. */
  readonly pragmas: readonly string[];
}

const TESTBENCH_NAME = /(^|_)(tb|test|testbench|bench)(\d*_|\d*$)|tb$/;
/** A testbench that takes only randomisation or coverage from OSVVM checks by plain assertions, and has no verdict. */
const OSVVM_CALLS = /^(endoftest(reports|summary)|reportalerts|settestname|setalertlogname|affirmif\w*)$/;

/** The testbenches whose entity or configuration is in a file. It needs no analysis, and parses few other files. */
export function testbenchesIn(project: Project, path: string): Testbench[] {
  const file = project.file(path);
  if (!file?.active || file.thirdParty) return [];
  if (!file.entry.index.some(({ kind }) => kind === 'entity' || kind === 'configuration')) return [];
  return file.entry.parsed.units.flatMap((syntax) => {
    const { unit } = syntax;
    if (unit.kind === 'entity') return ofEntity(project, { file, syntax }, unit);
    return unit.kind === 'configuration' ? ofConfiguration(project, { file, syntax }, unit) : [];
  });
}

function ofEntity(project: Project, placed: PlacedUnit, entity: ast.EntityDeclaration): Testbench[] {
  const generics = genericsOf(entity);
  const vunit = generics.some(({ key }) => key === 'runner_cfg');
  if (!vunit) {
    const { key } = entity.name;
    if (hasPorts(entity) || isUsed(project, placed.file, key)) return [];
    const needsValues = generics.some(({ hasDefault }) => !hasDefault);
    if (needsValues && (!TESTBENCH_NAME.test(key) || isComponent(project, key))) return [];
  }
  const architectures = project
    .secondariesOf(placed)
    .filter(({ file, syntax: { unit } }) => file.active && unit.kind === 'architecture' && unit.statements.length > 0);
  return architectures.map((architecture) => {
    const suffix = architectures.length > 1 ? `(${architecture.syntax.unit.name.key})` : '';
    return {
      ...identify(project, placed, suffix),
      framework: vunit ? 'vunit' : frameworkOf([placed, architecture]),
      generics: generics.map(({ key }) => key),
      cases: vunit ? casesOf(architecture) : [],
      pragmas: vunit ? [placed, architecture].flatMap(pragmasOf) : [],
    };
  });
}

function ofConfiguration(project: Project, placed: PlacedUnit, unit: ast.ConfigurationDeclaration): Testbench[] {
  const { file } = placed;
  const name = unit.entity.kind === 'selected-name' ? unit.entity.suffix : unit.entity;
  const primary = name.kind === 'identifier' ? project.findPrimary(file.library, name.key, file.path) : undefined;
  const entity = primary?.syntax.unit;
  if (!primary || entity?.kind !== 'entity' || hasPorts(entity)) return [];
  const generics = genericsOf(entity).map(({ key }) => key);
  if (generics.includes('runner_cfg')) return [];
  // OSVVM keeps a test's sequencer in the file of its configuration.
  const beside = file.entry.parsed.units.map((syntax) => ({ file, syntax }));
  const framework = frameworkOf([primary, ...project.secondariesOf(primary), ...beside]);
  return [{ ...identify(project, placed, ''), framework, generics, cases: [], pragmas: [] }];
}

function identify(
  project: Project,
  { file, syntax }: PlacedUnit,
  suffix: string,
): Pick<Testbench, 'id' | 'top' | 'library' | 'location'> {
  const { key, start, end } = syntax.unit.name;
  const { library, path } = file;
  const top = `${library}.${key}${suffix}`;
  const twice = project
    .filesDeclaring(key)
    .some((other) => other.active && other.library === library && other.path !== path);
  const id = twice ? `${top}@${paths.relative(project.root, path)}` : top;
  return { id, top, library, location: { source: file.entry.source, start, end } };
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
function isUsed(project: Project, home: ProjectFile, key: string): boolean {
  const uses = (unit: IndexedUnit): boolean =>
    unit.kind === 'configuration'
      ? unit.entity === key
      : unit.kind === 'architecture' && unit.entity !== key && unit.references.some((named) => named.unit === key);
  return project
    .files()
    .some((file) => file.entry.index.some(uses) && project.findPrimary(home.library, key, file.path)?.file === home);
}

/** The generics of a testbench that is declared as a component get their values from its instances. */
function isComponent(project: Project, key: string): boolean {
  if (!/^\w+$/.test(key)) return false;
  const declaration = new RegExp(`^\\s*component\\s+${key}\\b`, 'im');
  return project.files().some(({ entry }) => declaration.test(entry.source.text));
}

function frameworkOf(units: readonly PlacedUnit[]): Framework {
  const keys = new Set<string>();
  for (const { syntax } of units)
    walk(syntax, (node) => (node.kind === 'identifier' && keys.add(node.key)) || undefined);
  if (keys.has('uvvm_util') || keys.has('uvvm_util_context')) return 'uvvm';
  const osvvm = keys.has('osvvmcontext') || keys.has('alertlogpkg') || keys.has('osvvm');
  return osvvm && [...keys].some((key) => OSVVM_CALLS.test(key)) ? 'osvvm' : 'plain';
}

function casesOf({ file: { entry }, syntax }: PlacedUnit): Testbench['cases'] {
  const cases = new Map<string, Location>();
  const tokens = tokenize(entry.source.slice(syntax), entry.standard).filter(({ kind }) => kind !== 'comment');
  tokens.forEach((token, index) => {
    if (token.key !== 'run' || tokens[index + 1]?.key !== '(' || tokens[index + 3]?.key !== ')') return;
    const { kind, text, start, end } = tokens[index + 2];
    if (kind !== 'string-literal') return;
    const location = { source: entry.source, start: syntax.start + start, end: syntax.start + end };
    cases.set(text.slice(1, -1).replaceAll('""', '"'), location);
  });
  return [...cases].map(([name, location]) => ({ name, location }));
}

function pragmasOf({ file }: PlacedUnit): string[] {
  return [...file.entry.source.text.matchAll(/--.*?\bvunit(?::\s*|_pragma\s+)(\w+)/gi)].map((match) =>
    match[1].toLowerCase(),
  );
}
