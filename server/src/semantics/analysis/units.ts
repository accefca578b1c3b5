import { designatorOf, type ast, type Span } from '../../syntax';
import { checkLegality } from '../legality';
import type { Libraries, UnitSource } from '../libraries';
import type {
  AnalysedUnit,
  Architecture,
  Configuration,
  Context,
  Entity,
  Library,
  LibraryUnit,
  Package,
  PrimaryUnit,
  Subprogram,
  SubprogramBody,
} from '../model';
import { bodyIn, localBodyOf } from '../static';
import { Analysis } from './context';
import { analyseDeclarations } from './declarations/declarations';
import { declareGenerics, declareObjects } from './declarations/interfaces';
import { LazyBodies } from './declarations/lazy-bodies';
import { analysePackage, analysePackageBody, instantiatePackage, makePackage } from './declarations/packages';
import { resolveEntity, wrongKind } from './expressions/names';
import { configureArchitecture } from './instances/configurations';
import { identifierAt } from './instances/maps';
import { withArticle } from './messages/describe';
import { withoutConsequences } from './messages/follow-on-errors';
import { analyseContextItems, findAnalysedUnit, findUnit, makeLibrary } from './scopes/context-clauses';
import { openRegion, Region } from './scopes/region';
import { Scope } from './scopes/scope';
import { analyseBlockBody } from './statements/concurrent';
import { declareOperations } from './types/predefined-operations';
import { StandardPackage } from './types/standard-package';
import type { Draft } from './types/type-facts';

export function analyse(source: UnitSource, libraries: Libraries): AnalysedUnit {
  const cx = new Analysis(source, libraries);
  const node = source.syntax.unit;
  if (node.kind === 'verification-unit') throw new Error('a PSL verification unit cannot be analysed');
  const work = enterRootScope(cx);
  const primary = findPrimary(cx, node, work);
  for (const [clause, region] of primary?.analysis.missingClauses ?? []) cx.missingClauses.set(clause, region);
  const context = new Scope(new Region(work), primary?.analysis.contextScope ?? cx.scope);
  const {
    damaged,
    unit: { name },
  } = source.syntax;
  // A clause may have been lost, or an encrypted part may declare anything.
  context.region.opaque =
    damaged && !(source.syntaxErrors.length > 0 && source.syntaxErrors.every((error) => error.start > name.end));
  cx.scope = cx.contextScope = context;
  analyseContextItems(cx, source.syntax.context);
  // The unit's own name is visible in it, but not in its context clause.
  cx.scope = new Scope(new Region(), context);
  cx.places.push({ start: source.syntax.start, end: source.syntax.end, scope: cx.scope });
  if (primary) cx.scope.region.add(primary.unit);
  // A declaration of VHDL-2019 may add operations to a region around it.
  if (
    node.kind === 'package-body' &&
    primary &&
    !damaged &&
    source.standard < 2019 &&
    !source.builtIn &&
    libraries.defersBodies?.()
  )
    cx.lazyBodies = new LazyBodies(cx, cx.scope, primary);
  const unit = analyseLibraryUnit(cx, node, primary?.unit);
  const region = unit.kind === 'package-body' ? undefined : unit.region;
  if (region && damaged) region.opaque = true;

  const analysed: Draft<AnalysedUnit> = {
    ...source,
    unit,
    analysis: cx,
    diagnostics: cx.diagnostics,
    get references() {
      // What is analysed on demand is completed by this.
      if (unit.kind === 'package' || unit.kind === 'package-body') void unit.declarations;
      return cx.references.inSourceOrder();
    },
    externalNames: [...cx.externalNames.values()],
    boxDefaults: cx.boxDefaults,
    dependencies: [...cx.dependencies],
    primary,
    bodyOf: (subprogram) => localBodyOf(subprogram) ?? bodyInPackage(libraries, subprogram),
  };
  if (cx.lazyBodies) cx.lazyBodies.analysed = analysed;
  const diagnostics = source.builtIn
    ? cx.diagnostics
    : cx.diagnostics.concat(checkLegality(analysed, (key) => cx.mayBeUnseen(key)));
  analysed.diagnostics = withoutConsequences(cx, diagnostics).sort((a, b) => a.location.start - b.location.start);
  return analysed;
}

function bodyInPackage(libraries: Libraries, subprogram: Subprogram): SubprogramBody | undefined {
  const body = subprogram.parent?.kind === 'package' ? libraries.packageBody(subprogram.parent) : undefined;
  return typeof body === 'object' ? bodyIn(body.unit, subprogram) : undefined;
}

/** Every unit starts with `library std, work; use std.standard.all;`. */
function enterRootScope(cx: Analysis): Library {
  const { syntax, library } = cx.unit;
  const nowhere = { start: syntax.start, end: syntax.start };
  const work: Library = { ...makeLibrary(cx, library, nowhere), missing: false };
  const { region } = cx.scope;
  region.add(work, 'work');
  region.add(makeLibrary(cx, 'std', nowhere));
  if (isStandard(cx)) return work;
  const standard = cx.libraries.primaryUnit('std', 'standard');
  if (!standard || standard === 'cycle') throw new Error('package STANDARD is not available');
  cx.std = standard.analysis.std;
  cx.dependencies.add(standard);
  region.use(cx.std.region);
  return work;
}

function isStandard({ unit: { library, syntax } }: Analysis): boolean {
  return library === 'std' && syntax.unit.kind === 'package' && syntax.unit.name.key === 'standard';
}

function findPrimary(cx: Analysis, node: ast.LibraryUnit, work: Library): AnalysedUnit<PrimaryUnit> | undefined {
  if (node.kind !== 'architecture' && node.kind !== 'package-body') return undefined;
  const name = node.kind === 'architecture' ? designatorOf(node.entity) : node.name;
  const kind = node.kind === 'architecture' ? 'entity' : 'package';
  if (!name && node.kind === 'architecture' && node.entity.kind !== 'missing') {
    cx.error(node.entity, 'wrong-kind', 'expected the name of an entity');
  }
  const primary = name && findAnalysedUnit(cx, work, name);
  if (!primary || primary.unit.kind === kind) return primary;
  wrongKind(cx, { kind: 'entity', entity: primary.unit }, name, withArticle(kind));
  return undefined;
}

function analyseLibraryUnit(
  cx: Analysis,
  node: Exclude<ast.LibraryUnit, ast.VerificationUnit>,
  primary: PrimaryUnit | undefined,
): LibraryUnit {
  switch (node.kind) {
    case 'entity': {
      const entity = introduce(cx, makeEntity(cx, node.name, node), node.endClause);
      cx.within(openRegion(entity), node, () => {
        entity.generics = declareGenerics(cx, node.generics);
        entity.ports = declareObjects(cx, node.ports, 'port');
        analyseBlockBody(cx, node, entity);
      });
      return entity;
    }
    case 'architecture':
      return analyseArchitecture(cx, node, primary?.kind === 'entity' ? primary : undefined);
    case 'package': {
      const declaration = introduce(cx, makePackage(cx, node));
      if (isStandard(cx)) startStandard(cx, declaration);
      return analysePackage(cx, node, declaration);
    }
    case 'package-body':
      return analysePackageBody(cx, node, primary?.kind === 'package' ? primary : undefined);
    case 'package-instantiation':
      return introduce(cx, instantiatePackage(cx, node, makePackage(cx, node)));
    case 'configuration':
      return analyseConfiguration(cx, node);
    case 'context': {
      const context = introduce<Draft<Context>>(
        cx,
        { kind: 'context', ...cx.named(node.name, node), dependencies: [] },
        node.endClause,
      );
      cx.within(openRegion(context), node, () => analyseContextItems(cx, node.items));
      context.dependencies = [...cx.dependencies];
      return context;
    }
  }
}

/** Makes a unit's name visible in it. An architecture that is named like its entity leaves the name to that. */
function introduce<Unit extends PrimaryUnit | Architecture>(cx: Analysis, unit: Unit, endClause?: ast.EndClause): Unit {
  cx.self = unit;
  if (!cx.scope.region.names.has(unit.key)) cx.scope.region.add(unit);
  cx.refer(unit, unit, 'declaration');
  cx.referAtEnd(endClause, unit);
  return unit;
}

function makeEntity(cx: Analysis, name: ast.Identifier, extent: Span): Draft<Entity> {
  return { kind: 'entity', ...cx.named(name, extent), generics: [], ports: [], declarations: [], statements: [] };
}

/** Stands for an entity that was not found, and may declare anything. */
function unknownEntity(cx: Analysis, name: ast.Name): Entity {
  const entity = makeEntity(cx, designatorOf(name) ?? identifierAt(name, ''), name);
  openRegion(entity).opaque = true;
  return entity;
}

function startStandard(cx: Analysis, declaration: Package): void {
  const region = openRegion(declaration);
  cx.std = new StandardPackage(declaration, region, cx.standard);
  const place = { ...declaration, parent: declaration };
  for (const type of [cx.std.universalInteger, cx.std.universalReal]) declareOperations(type, place, region, cx.std);
}

/** Checks the name after `of`, whose entity must be in the unit's own library. */
function referToEntity(cx: Analysis, name: ast.Name, entity: Entity): void {
  const library = name.kind === 'selected-name' ? resolveEntity(cx, name.prefix, 'library') : undefined;
  if (library && !library.missing && library.key !== cx.unit.library) {
    cx.error(name, 'wrong-library', `this unit and entity ${entity.name} must be in the same library`);
  }
  cx.refer(designatorOf(name) ?? name, entity);
}

function analyseArchitecture(cx: Analysis, node: ast.ArchitectureBody, found: Entity | undefined): Architecture {
  if (found) referToEntity(cx, node.entity, found);
  const entity = found ?? unknownEntity(cx, node.entity);
  const architecture = introduce<Architecture>(
    cx,
    { kind: 'architecture', ...cx.named(node.name, node), entity, declarations: [], statements: [] },
    node.endClause,
  );
  cx.within(new Region(architecture, entity.region), node, () => analyseBlockBody(cx, node, architecture));
  return architecture;
}

function analyseConfiguration(cx: Analysis, node: ast.ConfigurationDeclaration): Configuration {
  const name = node.entity;
  const [work] = cx.scope.lookup('work');
  const isLocal = name.kind === 'identifier' && !cx.scope.lookup(name.key).some((each) => each.kind === 'entity');
  const unit = isLocal && work.kind === 'library' ? findUnit(cx, work, name) : undefined;
  if (unit) cx.scope.region.add(unit);
  const found = isLocal && !unit ? undefined : resolveEntity(cx, name, 'entity');
  if (found && found.parent?.key !== cx.unit.library) {
    cx.lenient('configuration-elsewhere', name, `this unit and entity ${found.name} must be in the same library`);
  }
  const configuration: Draft<Configuration> = introduce<Configuration>(
    cx,
    { kind: 'configuration', ...cx.named(node.name, node), entity: found ?? unknownEntity(cx, name), declarations: [] },
    node.endClause,
  );
  cx.within(openRegion(configuration), node, () => {
    configuration.declarations = analyseDeclarations(cx, node.declarations);
    if (found && node.block) Object.assign(configuration, configureArchitecture(cx, node.block, found));
  });
  return configuration;
}
