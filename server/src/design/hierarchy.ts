import {
  inBounds,
  lengthOfBounds,
  offset,
  type Architecture,
  type Block,
  type BlockBody,
  type BlockConfiguration,
  type CaseGenerate,
  type ComponentConfiguration,
  type ConcurrentStatement,
  type Configuration,
  type Design,
  type Entity,
  type ForGenerate,
  type GenerateBody,
  type IfGenerate,
  type Instantiation,
  type InterfaceObject,
  type Process,
  type PslDirective,
  type Scalar,
  type StaticValue,
} from '../semantics';
import { Binder } from './binder';
import type { Evaluator } from './evaluator';
import type {
  BlockRegion,
  Bound,
  Configured,
  GenerateRegion,
  Header,
  Instance,
  InstanceBinding,
  Region,
} from './model';

/** What all kinds of region have. A netlist has several for each gate, so they keep only what they must. */
abstract class Node<Scope> {
  scope!: Scope;
  readonly depth: number;
  /** An only child needs no list. */
  private inner: Region<Scope> | Region<Scope>[] | undefined = undefined;

  constructor(readonly parent: Region<Scope> | undefined) {
    this.depth = parent ? parent.depth + 1 : 0;
  }

  get children(): readonly Region<Scope>[] {
    return Array.isArray(this.inner) ? this.inner : this.inner ? [this.inner] : [];
  }

  add(child: Region<Scope>): void {
    if (Array.isArray(this.inner)) this.inner.push(child);
    else this.inner = this.inner ? [this.inner, child] : child;
  }

  get processes(): Process[] {
    const contents = contentsOf(this as unknown as Region);
    return contents.flatMap(({ statements }) => statements.filter((statement) => statement.kind === 'process'));
  }
}

class BlockNode<Scope> extends Node<Scope> implements BlockRegion<Scope> {
  readonly kind = 'block';
  readonly header: Header<Block>;

  constructor(
    parent: Region<Scope>,
    readonly statement: Block,
    readonly configuration: Configured,
  ) {
    super(parent);
    this.header = { owner: statement, genericMap: statement.genericMap, portMap: statement.portMap };
  }

  get name(): string {
    return this.statement.label?.key ?? '';
  }
}

class GenerateNode<Scope> extends Node<Scope> implements GenerateRegion<Scope> {
  readonly kind = 'generate';

  constructor(
    parent: Region<Scope>,
    readonly statement: GenerateRegion['statement'],
    readonly body: GenerateBody,
    readonly configuration: Configured,
    readonly index: Scalar | undefined,
    readonly isDecided: boolean,
  ) {
    super(parent);
  }

  get name(): string {
    const { statement, index } = this;
    const label = statement.label?.key ?? '';
    if (statement.kind !== 'for-generate' || index === undefined) return label;
    const { type } = statement.parameter.range;
    return `${label}(${type.kind === 'enumeration' ? type.literals[Number(index)].key : index})`;
  }
}

class InstanceNode<Scope> extends Node<Scope> implements Instance<Scope> {
  readonly kind = 'instance';

  constructor(
    parent: Region<Scope> | undefined,
    readonly statement: Instantiation | undefined,
    readonly binding: InstanceBinding,
    private readonly evaluator: Evaluator<Scope>,
  ) {
    super(parent);
  }

  get name(): string {
    return this.statement ? (this.statement.label?.key ?? '') : (this.binding as Bound).entity.owner.key;
  }

  /** They are read from the scope when they are asked for, so that the cells of a netlist do not hold them twice. */
  get generics(): Map<InterfaceObject, StaticValue> {
    const values = new Map<InterfaceObject, StaticValue>();
    for (const object of this.binding.kind === 'bound' ? this.binding.entity.owner.generics : []) {
      if (object.kind !== 'interface') continue;
      const { source, start, end, subtype } = object;
      const value = this.evaluator.value(this.scope, {
        kind: 'object',
        object,
        type: subtype.type,
        source,
        start,
        end,
      });
      if (value !== undefined) values.set(object, value);
    }
    return values;
  }
}

type OpenRegion<Scope> = Region<Scope> & Node<Scope>;

/** The declarative parts and statements of a region: of an instance, those of its entity and of its architecture. */
export function contentsOf(region: Region): readonly BlockBody[] {
  if (region.kind !== 'instance') return [region.kind === 'block' ? region.statement : region.body];
  const { binding } = region;
  return binding.kind === 'bound' && binding.architecture ? [binding.entity.owner, binding.architecture] : [];
}

export function isUnbound(region: Region): boolean {
  return region.kind === 'instance' && region.binding.kind === 'unbound';
}

function configurationOf(region: Region): Configured {
  if (region.kind !== 'instance') return region.configuration;
  return region.binding.kind === 'bound' ? region.binding.configuration : undefined;
}

/** The one walk from a top to its regions. */
export class Hierarchy<Scope> {
  private readonly binder: Binder;
  private readonly expanded = new WeakSet<Region<Scope>>();
  private readonly componentsOf = new Map<BlockConfiguration, Map<Instantiation, ComponentConfiguration>>();

  constructor(
    libraries: Design,
    private readonly evaluator: Evaluator<Scope>,
  ) {
    this.binder = new Binder(libraries);
  }

  /** The whole design, depth first as the language has it. It is for the evaluator to end an endless recursion. */
  elaborate(top: Entity | Architecture | Configuration): Instance<Scope> {
    const root = this.top(top);
    const underWay = [this.fill(root)];
    while (underWay.length > 0) {
      const next = underWay[underWay.length - 1].next();
      if (next.done) underWay.pop();
      else underWay.push(this.fill(next.value));
    }
    return root;
  }

  /** The top alone, to be expanded as far as somebody looks. */
  top(unit: Entity | Architecture | Configuration): Instance<Scope> {
    const binding = this.binder.bindTop(unit);
    return this.enter(new InstanceNode(undefined, undefined, binding, this.evaluator));
  }

  /** Gives a region that came from `top` its children, and goes no deeper. */
  expand(region: Region<Scope>): readonly Region<Scope>[] {
    if (!this.expanded.has(region)) {
      this.expanded.add(region);
      Array.from(this.fill(region));
    }
    return region.children;
  }

  private enter<Entered extends OpenRegion<Scope>>(region: Entered): Entered {
    region.scope = this.evaluator.enter(region);
    return region;
  }

  /** Yields each child before it goes on to the next statement. */
  private *fill(region: Region<Scope>): Generator<Region<Scope>, void> {
    const { evaluator } = this;
    const open = region as OpenRegion<Scope> as Node<Scope>;
    evaluator.declare?.(region);
    for (const body of contentsOf(region)) {
      for (const statement of body.statements) {
        if (statement.kind === 'process' || statement.kind === 'psl') evaluator.start?.(region.scope, statement);
        else if (statement.kind === 'instantiation') {
          const binding = this.binder.bind(statement, this.componentConfiguration(region, statement), body);
          const child = this.enter(new InstanceNode(region, statement, binding, evaluator));
          open.add(child);
          yield child;
        } else {
          for (const child of this.regionsOf(region, statement)) {
            open.add(this.enter(child));
            yield child;
          }
        }
      }
    }
  }

  private *regionsOf(
    parent: Region<Scope>,
    statement: Exclude<ConcurrentStatement, Process | PslDirective | Instantiation>,
  ): Generator<OpenRegion<Scope>, void> {
    switch (statement.kind) {
      case 'block':
        return yield new BlockNode(parent, statement, this.blockConfiguration(parent, statement));
      case 'for-generate':
        return yield* this.iterate(parent, statement);
      case 'if-generate':
      case 'case-generate': {
        const { bodies, isDecided } =
          statement.kind === 'if-generate' ? this.branches(parent, statement) : this.alternatives(parent, statement);
        for (const body of bodies) {
          const configuration = this.blockConfiguration(parent, body);
          yield new GenerateNode(parent, statement, body, configuration, undefined, isDecided);
        }
      }
    }
  }

  /** The branch that is taken, if any, or else all that may be. */
  private branches({ scope }: Region<Scope>, { branches }: IfGenerate): Choice {
    const bodies: GenerateBody[] = [];
    let isDecided = true;
    for (const { condition, body } of branches) {
      const holds = condition ? this.evaluator.value(scope, condition) : 1;
      if (holds !== 0) bodies.push(body);
      if (holds === undefined) isDecided = false;
      else if (holds !== 0) break;
    }
    return { bodies, isDecided };
  }

  private alternatives({ scope }: Region<Scope>, statement: CaseGenerate): Choice {
    const chosen = this.evaluator.alternative(scope, statement);
    const possible = statement.alternatives.filter((_, position) => chosen === undefined || position === chosen);
    return { bodies: possible.map(({ body }) => body), isDecided: chosen !== undefined };
  }

  private *iterate(parent: Region<Scope>, statement: ForGenerate): Generator<OpenRegion<Scope>, void> {
    const { body } = statement;
    const iteration = (index: Scalar | undefined): OpenRegion<Scope> => {
      const configuration = this.blockConfiguration(parent, body, index);
      return new GenerateNode(parent, statement, body, configuration, index, index !== undefined);
    };
    const bounds = this.evaluator.iterations(parent.scope, statement);
    if (!bounds) return yield iteration(undefined);
    const length = lengthOfBounds(bounds);
    for (let i = 0; i < length; i++) yield iteration(offset(bounds.left, bounds.ascending ? i : -i));
  }

  private componentConfiguration(
    parent: Region<Scope>,
    statement: Instantiation,
  ): ComponentConfiguration | 'undecided' | undefined {
    const around = configurationOf(parent);
    if (typeof around !== 'object') return around;
    let components = this.componentsOf.get(around);
    if (!components) {
      components = new Map(around.components.flatMap((item) => item.instances.map((each) => [each, item] as const)));
      this.componentsOf.set(around, components);
    }
    return components.get(statement);
  }

  /** Of a block or a generate body in `parent`. `value` is that of the iteration, where it is one and is known. */
  private blockConfiguration(parent: Region<Scope>, body: BlockBody, value?: Scalar): Configured {
    const around = configurationOf(parent);
    if (typeof around !== 'object') return around;
    for (const configuration of around.blocks) {
      const applies = configuration.target === body && this.covers(parent.scope, configuration, value);
      if (applies !== false) return applies ? configuration : 'undecided';
    }
    return undefined;
  }

  private covers(scope: Scope, { index }: BlockConfiguration, value: Scalar | undefined): boolean | undefined {
    if (!index) return true;
    if (value === undefined) return undefined;
    if (index.kind === 'explicit-range' || index.kind === 'attribute-range' || index.kind === 'subtype-range') {
      const bounds = this.evaluator.range(scope, index);
      return bounds && inBounds(value, bounds);
    }
    const named = this.evaluator.value(scope, index);
    return named === undefined ? undefined : named === value;
  }
}

/** The bodies of an if or case generate that make regions. */
interface Choice {
  readonly bodies: readonly GenerateBody[];
  readonly isDecided: boolean;
}
