import {
  signalsRead,
  standardTypes,
  type Architecture,
  type Block,
  type BlockBody,
  type BlockConfiguration,
  type CaseGenerate,
  type ComponentConfiguration,
  type ConcurrentStatement,
  type Configuration,
  type EntityAspect,
  type ForGenerate,
  type GenerateBody,
  type Instantiation,
  type Label,
  type Maps,
  type ScalarType,
  type Signal,
} from '../../semantics';
import {
  any,
  bindGenerics,
  choiceTest,
  compileExpression,
  compileFunction,
  compilePlace,
  compileRange,
  constant,
  contains,
  declareAll,
  describeObject,
  evaluateWith,
  fromTest,
  knownNets,
  locate,
  placeOfValue,
  scalarBase,
  Scope,
  settle,
  shapeOfType,
  type Context,
  type GenericOverride,
  type Shape,
} from '../codegen';
import { guardSignal } from '../kernel/implicit';
import type { NetTree } from '../kernel/trees';
import { BlackBox, fail, LimitError } from '../runtime/errors';
import { image } from '../runtime/image';
import { noteAllocation } from '../runtime/memory';
import { bindComponent, type Bound } from './bindings';
import type { Elaboration } from './elaboration';
import { Instance } from './instance';
import { bindPorts } from './ports';
import { addProcess } from './processes';
import { applyTiming } from './timing';
import { topGenerics } from './top-generics';

export const MAX_HIERARCHY_DEPTH = 1000;
/** Of one generate statement. Each takes about a kilobyte, before any statement in it. */
const MAX_ITERATIONS = 2 ** 21;
const NO_MAPS: Maps = { genericMap: [], portMap: [] };

/** A design entity with the configuration of its inside. */
interface DesignEntity {
  readonly architecture: Architecture;
  readonly configuration: BlockConfiguration | undefined;
  /** The key of the component that it is bound to. */
  readonly component?: string;
}

export function elaborateTop(elaboration: Elaboration, top: Architecture | Configuration): void {
  const hierarchy = new Hierarchy(elaboration);
  elaboration.units.require(top);
  const unit =
    top.kind === 'architecture'
      ? { architecture: top, configuration: undefined }
      : hierarchy.designEntity({ kind: 'configuration', configuration: top });
  elaboration.units.require(unit.architecture);
  const override = topGenerics(elaboration, top.entity);
  locate(top, () => hierarchy.entity(elaboration.context(), undefined, undefined, unit, NO_MAPS, override));
}

class Hierarchy {
  private readonly bindings = new Map<object, Map<Instantiation, Bound | 'open' | undefined>>();

  constructor(private readonly elaboration: Elaboration) {}

  designEntity(aspect: EntityAspect, configuration?: BlockConfiguration): DesignEntity {
    const { units } = this.elaboration;
    if (aspect.kind === 'configuration') {
      units.require(aspect.configuration);
      return {
        architecture: aspect.configuration.architecture as Architecture,
        configuration: aspect.configuration.block,
      };
    }
    const { entity } = aspect;
    const configured = configuration?.target as Architecture | undefined;
    const key = aspect.architecture ?? configured?.key;
    const architecture = units.architectureOf(entity, key, configuration?.source.path ?? aspect.namedIn);
    if (!architecture) {
      units.require(entity);
      fail(`entity ${entity.name} has no architecture${aspect.architecture ? ` ${aspect.architecture}` : ''}`);
    }
    return { architecture, configuration };
  }

  entity(
    outer: Context,
    parent: Instance | undefined,
    label: Label | undefined,
    unit: DesignEntity,
    maps: Maps,
    override?: GenericOverride,
  ): void {
    const { elaboration } = this;
    const { architecture } = unit;
    const { entity } = architecture;
    elaboration.units.require(architecture);
    const name = label?.key ?? entity.key;
    const around = parent?.scope ?? outer.scope;
    const instanceName = `${around.instanceName}${label ? `${name}@` : ''}${entity.key}(${architecture.key}):`;
    const scope = new Scope(undefined, `${around.path}${name}:`, instanceName);
    for (const region of [entity, architecture]) scope.bindings.set(region, { kind: 'region', scope });
    if (label) around.bindings.set(label, { kind: 'region', scope });
    const instance = this.add(new Instance('entity', name, scope, parent, label, architecture));
    elaboration.root ??= instance;
    const inner = outer.in(scope);
    bindGenerics(outer, inner, entity.generics, maps.genericMap, override);
    bindPorts({ elaboration, outer, inner }, entity.ports, maps.portMap);
    applyTiming(inner, instance, entity, unit.component);
    declareAll(inner, entity.declarations);
    declareAll(inner, architecture.declarations);
    this.statements(instance, entity.statements, undefined);
    this.statements(instance, architecture.statements, unit.configuration);
  }

  private booleanShape(): Shape {
    const { design, top } = this.elaboration.options;
    return scalarBase(standardTypes(design.analysisOf(top)).boolean);
  }

  private add(instance: Instance): Instance {
    if (instance.depth > MAX_HIERARCHY_DEPTH) {
      throw new LimitError(`the hierarchy is more than ${MAX_HIERARCHY_DEPTH} levels deep; is a recursion endless?`);
    }
    noteAllocation();
    this.elaboration.instances.set(instance.scope, instance);
    return instance;
  }

  private region(kind: 'block' | 'generate', parent: Instance, label: Label | undefined, index = ''): Instance {
    const name = `${label?.key ?? ''}${index}`;
    const scope = parent.scope.child(name);
    if (label) (index ? scope : parent.scope).bindings.set(label, { kind: 'region', scope });
    return this.add(new Instance(kind, name, scope, parent, label));
  }

  private body(instance: Instance, body: BlockBody, configuration: BlockConfiguration | undefined): void {
    declareAll(this.elaboration.context(instance.scope), body.declarations);
    this.statements(instance, body.statements, configuration);
  }

  private statements(
    parent: Instance,
    statements: readonly ConcurrentStatement[],
    configuration: BlockConfiguration | undefined,
  ): void {
    const cx = this.elaboration.context(parent.scope);
    const components = new Map(
      configuration?.components.flatMap((item) => item.instances.map((instance) => [instance, item] as const)),
    );
    const blocks = configuration?.blocks ?? [];
    const generate = (label: Label | undefined, body: GenerateBody | undefined): void => {
      if (body)
        this.body(
          this.region('generate', parent, label),
          body,
          blocks.find(({ target }) => target === body),
        );
    };
    for (const statement of statements) {
      locate(statement, () => {
        switch (statement.kind) {
          case 'process':
            return void parent.processes.push(addProcess(this.elaboration, parent.scope, statement));
          case 'block':
            return this.block(
              cx,
              parent,
              statement,
              blocks.find(({ target }) => target === statement),
            );
          case 'instantiation':
            return this.instantiation(cx, parent, statement, components.get(statement));
          case 'for-generate':
            return this.iterate(
              cx,
              parent,
              statement,
              blocks.filter(({ target }) => target === statement.body),
            );
          case 'if-generate':
            return generate(
              statement.label,
              statement.branches.find(({ condition }) => !condition || settle(cx, condition).constant)?.body,
            );
          case 'case-generate':
            return generate(statement.label, chosenBody(cx, statement, this.booleanShape()));
          case 'psl':
            return this.elaboration.directives.add(cx, statement);
        }
      });
    }
  }

  private block(outer: Context, parent: Instance, block: Block, configuration: BlockConfiguration | undefined): void {
    const instance = this.region('block', parent, block.label);
    const inner = outer.in(instance.scope);
    bindGenerics(outer, inner, block.generics, block.genericMap);
    if (block.guard) declareGuard(inner, block.guard);
    // The generics of a block are visible in its port map.
    bindPorts({ elaboration: this.elaboration, outer: inner, inner }, block.ports, block.portMap);
    this.body(instance, block, configuration);
  }

  private iterate(
    cx: Context,
    parent: Instance,
    { label, parameter, body }: ForGenerate,
    configurations: readonly BlockConfiguration[],
  ): void {
    const range = compileRange(cx, parameter.range);
    const shape = { ...scalarBase(shapeOfType(cx, parameter.range.type).type as ScalarType), range };
    const configures = ({ index }: BlockConfiguration, value: number): boolean => {
      if (!index) return true;
      const isRange =
        index.kind === 'explicit-range' || index.kind === 'attribute-range' || index.kind === 'subtype-range';
      return isRange ? contains(compileRange(cx, index), value) === true : settle(cx, index).constant === value;
    };
    const step = range.ascending ? 1 : -1;
    if (step * (Number(range.right) - Number(range.left)) >= MAX_ITERATIONS)
      throw new LimitError(`generate statement ${label?.name} has more than ${MAX_ITERATIONS} iterations`);
    for (let value = Number(range.left); step * value <= step * Number(range.right); value += step) {
      const instance = this.region('generate', parent, label, `(${image(shape.type, value)})`);
      instance.scope.bindObject(parameter, placeOfValue(constant(cx, shape, value), describeObject(parameter)));
      this.body(
        instance,
        body,
        configurations.find((configuration) => configures(configuration, value)),
      );
    }
  }

  private instantiation(
    outer: Context,
    parent: Instance,
    statement: Instantiation,
    configuration: ComponentConfiguration | undefined,
  ): void {
    const { unit, label } = statement;
    if (unit.kind === 'unknown') throw new BlackBox('an instance of a unit from a library that is missing');
    if (unit.kind !== 'component') return this.entity(outer, parent, label, this.designEntity(unit), statement);
    const { component } = unit;
    const known = this.bindings.get(configuration ?? this) ?? new Map<Instantiation, Bound | 'open' | undefined>();
    this.bindings.set(configuration ?? this, known);
    if (!known.has(statement)) known.set(statement, bindComponent(statement, component, configuration?.binding));
    const bound = known.get(statement);
    if (!bound)
      this.elaboration.warn(
        statement,
        statement,
        'unbound-instance',
        `no entity is bound to instance ${label?.name} of ${component.name}`,
      );
    const inner = outer.in(parent.scope.child(label?.key));
    bindGenerics(outer, inner, component.generics, statement.genericMap);
    bindPorts({ elaboration: this.elaboration, outer, inner }, component.ports, statement.portMap);
    // The ports of an unbound instance drive their defaults, as in other simulators.
    if (!bound || bound === 'open') return;
    const designEntity = this.designEntity(bound.aspect, configuration?.block);
    this.entity(inner, parent, label, { ...designEntity, component: component.key }, bound);
  }
}

function chosenBody(outer: Context, { selector, alternatives }: CaseGenerate, flag: Shape): GenerateBody | undefined {
  const value = settle(outer, selector);
  return alternatives.find(
    ({ choices }) =>
      evaluateWith(outer, selector, (cx) =>
        fromTest(cx, flag, any(...choices.map((choice) => choiceTest(cx, value, choice)))),
      ).constant,
  )?.body;
}

function declareGuard(cx: Context, guard: Signal): void {
  const condition = guard.value;
  if (!condition) return;
  const reads = signalsRead(condition).map((name) => knownNets(compilePlace(cx, name)) as NetTree);
  const { run, shape } = compileFunction(cx, condition, (inner) => compileExpression(inner, condition));
  // The language evaluates it whenever one of its signals is active.
  cx.compiler.kernel.observesActivity ||= cx.compiler.effects.ofExpression(condition).size > 0;
  const owner = { path: `${cx.scope.path}guard`, location: condition };
  const net = guardSignal(cx.compiler.kernel, owner, reads, () => run(0) as number);
  cx.scope.bindObject(guard, {
    kind: 'signal',
    shape,
    base: cx.ref(net),
    known: net,
    name: 'signal guard',
    state: true,
  });
}
