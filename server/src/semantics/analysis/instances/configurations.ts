import { designatorOf, type ast } from '../../../syntax';
import type {
  Architecture,
  Binding,
  BlockBody,
  BlockConfiguration,
  Component,
  ComponentConfiguration,
  Entity,
  EntityAspect,
  Expression,
  GenerateBody,
  Instantiation,
  Range,
} from '../../model';
import { bodiesOf } from '../../static';
import { relatedPlace } from '../../wording';
import type { Analysis } from '../context';
import { describe, whereDeclared } from '../messages/describe';
import { analyseUseClause, dependOn } from '../scopes/context-clauses';
import { opaqueRegion, Region } from '../scopes/region';
import { Scope } from '../scopes/scope';
import { resolveChoices } from '../types/ranges';
import { analyseBinding, findInstance, findLabel, instantiates } from './bindings';
import { defaultEntity, entityOfAspect, resolveComponent } from './instantiations';

/** Resolves the block configuration that names an architecture of `entity`. */
export function configureArchitecture(
  cx: Analysis,
  node: ast.BlockConfiguration,
  entity: Entity,
): { architecture: Architecture; block: BlockConfiguration } | undefined {
  const name = node.block;
  if (name.kind !== 'identifier' || name.key === '') {
    if (!cx.unit.syntax.damaged)
      cx.error(name, 'configuration', `expected the name of an architecture of ${entity.name}`);
    return undefined;
  }
  const found = cx.libraries.architecture(entity, name.key);
  if (!found || found === 'cycle') {
    if (found) cx.error(name, 'circular-dependency', `architecture ${name.text} depends on this configuration`);
    else
      cx.error(name, 'unknown-unit', `entity ${entity.name} has no architecture ${name.text}`, whereDeclared(entity));
    return undefined;
  }
  const architecture = found.unit;
  dependOn(cx, found, name);
  cx.refer(name, architecture);
  // What is visible at the end of the architecture is visible here too, but `work` stays our own library.
  const own = new Region();
  own.set('work', cx.scope.lookup('work'));
  const inherited = found.analysis.scope.chain();
  const scope = [own, ...inherited].reduceRight((outer, region) => new Scope(region, outer), cx.scope);
  return { architecture, block: cx.inScope(scope, node, () => configureBlock(cx, node, architecture)) };
}

function configureBlock(
  cx: Analysis,
  node: ast.BlockConfiguration,
  target: BlockBody | GenerateBody,
  index?: Expression | Range,
): BlockConfiguration {
  const region = target.region ?? opaqueRegion();
  const blocks: BlockConfiguration[] = [];
  const components: ComponentConfiguration[] = [];
  cx.inScope(new Scope(new Region(), new Scope(region, cx.scope)), node, () => {
    for (const clause of node.uses) analyseUseClause(cx, clause);
    for (const item of node.items) {
      if (item.kind === 'component-configuration') {
        components.push(configureComponent(cx, item, target, region, components));
        continue;
      }
      const block = configureStatement(cx, item, region);
      const earlier = block && blocks.find((each) => each.target === block.target && (!each.index || !block.index));
      if (earlier) {
        const related = [relatedPlace(earlier, 'it is first configured here')];
        cx.error(item.block, 'configuration', `${cx.quote(item.block)} is already configured`, related);
      } else if (block) blocks.push(block);
    }
  });
  return { ...cx.at(node), target, index, blocks, components };
}

/** Configures a block statement or a generate statement. */
function configureStatement(
  cx: Analysis,
  node: ast.BlockConfiguration,
  region: Region,
): BlockConfiguration | undefined {
  const applied = node.block.kind === 'applied-name' ? node.block : undefined;
  const name = designatorOf(applied?.prefix ?? node.block);
  const label = name && findLabel(cx, region, name);
  const statement = label?.statement;
  if (!label || !statement) return undefined;
  const specification = applied?.arguments.at(0)?.actual;
  const fail = (message: string): undefined =>
    void cx.error(node.block, 'configuration', message, whereDeclared(label));
  switch (statement.kind) {
    case 'block':
      return applied ? fail(`block ${label.name} takes no index`) : configureBlock(cx, node, statement);
    case 'for-generate': {
      const choice = specification?.kind === 'keyword' ? undefined : specification;
      const [index] = resolveChoices(cx, choice ? [choice] : [], statement.parameter.subtype.type);
      return configureBlock(
        cx,
        node,
        statement.body,
        index?.kind === 'value' ? index.value : index?.kind === 'range' ? index.range : undefined,
      );
    }
    case 'if-generate':
    case 'case-generate': {
      const bodies = bodiesOf(statement) as readonly GenerateBody[];
      if (!specification) return configureBlock(cx, node, bodies[0]);
      const key = specification.kind === 'identifier' ? specification.key : undefined;
      const body = bodies.find((each) => key !== undefined && each.alternativeLabel?.key === key);
      if (!body?.alternativeLabel) return fail(`${label.name} has no alternative ${cx.quote(specification)}`);
      cx.refer(specification, body.alternativeLabel);
      return configureBlock(cx, node, body);
    }
    default:
      return fail(`${label.name} is not a block or a generate statement`);
  }
}

function configureComponent(
  cx: Analysis,
  node: ast.ComponentConfiguration,
  target: BlockBody,
  region: Region,
  earlier: readonly ComponentConfiguration[],
): ComponentConfiguration {
  const { specification } = node;
  const component = resolveComponent(cx, specification.component);
  const instances: Instantiation[] = [];
  for (const name of specification.instances) {
    const named =
      name.kind === 'identifier'
        ? [findInstance(cx, region, name, component)]
        : target.statements.filter((statement) => component !== undefined && instantiates(statement, component));
    for (const instance of named) {
      if (instance?.kind !== 'instantiation') continue;
      const other = earlier.find((each) => each.instances.includes(instance));
      if (!other && !instances.includes(instance)) instances.push(instance);
      else if (name.kind === 'identifier' || name.word === 'all') {
        const related = other && [relatedPlace(other, 'it is first configured here')];
        cx.error(name, 'binding', `instance ${instance.label?.name} is already configured`, related);
      }
    }
  }
  const { scope } = cx;
  const primary = instances.find((instance) => instance.binding?.aspect)?.binding;
  const implied = (): EntityAspect | undefined => {
    if (primary?.aspect) return primary.aspect.kind === 'open' ? undefined : primary.aspect;
    return component && defaultEntity(cx.libraries, scope, component, cx.at(node));
  };
  const binding = node.binding && analyseBinding(cx, node.binding, component, implied);
  if (node.binding?.unit && primary && !sameAspect(binding?.aspect, primary.aspect)) {
    const related = [relatedPlace(primary, 'it is bound here')];
    cx.error(node.binding.unit, 'binding', 'a configuration specification has already bound this instance', related);
  }
  const aspect = binding?.aspect ?? (node.block && implied());
  const open = node.binding?.unit?.unitKind === 'open';
  const block = node.block && component && configureBound(cx, node.block, aspect, component, open);
  return { ...cx.at(node), instances, binding, block };
}

function sameAspect(a: Binding['aspect'], b: Binding['aspect']): boolean {
  return !a || !b || a.kind === 'open' || b.kind === 'open' || entityOfAspect(a) === entityOfAspect(b);
}

/** Configures the architecture that the instances of a component configuration are bound to. */
function configureBound(
  cx: Analysis,
  node: ast.BlockConfiguration,
  aspect: Binding['aspect'],
  component: Component,
  open: boolean,
): BlockConfiguration | undefined {
  if (open || (!aspect && !cx.mayBeUnseen(component.key))) {
    cx.error(node.block, 'configuration', `${describe(component)} is bound to no entity, so it has no architecture`);
  }
  if (!aspect || aspect.kind === 'open') return undefined;
  const named = aspect.kind === 'entity' ? aspect.architecture : aspect.configuration.architecture?.key;
  if (named !== undefined && node.block.kind === 'identifier' && node.block.key !== named) {
    cx.error(node.block, 'configuration', `the instances are bound to architecture ${named}, not ${node.block.text}`);
    return undefined;
  }
  return configureArchitecture(cx, node, entityOfAspect(aspect))?.block;
}
