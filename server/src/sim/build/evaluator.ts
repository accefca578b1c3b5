import {
  contentsOf,
  type Bound,
  type Evaluator,
  type GenerateRegion,
  type Header,
  type Instance,
  type Region,
} from '../../design';
import {
  allKnown,
  AMBIGUOUS_UNIT,
  lengthOfBounds,
  signalsRead,
  standardTypes,
  type Architecture,
  type Block,
  type Bounds,
  type CaseGenerate,
  type Expression,
  type ForGenerate,
  type Process,
  type PslDirective,
  type Range,
  type Scalar,
  type ScalarType,
  type Signal,
  type StaticValue,
} from '../../semantics';
import {
  any,
  bindGenerics,
  boundsOf,
  choiceTest,
  compileFunction,
  compileRange,
  evaluateWith,
  fromTest,
  js,
  KnownConstant,
  knownNets,
  locate,
  partFromLeft,
  placeOfValue,
  read,
  recordElement,
  scalarBase,
  settle,
  shapeOfType,
  type Context,
  type Place,
  type ScalarShape,
  type Scope,
} from '../codegen';
import { guardSignal } from '../kernel/implicit';
import type { NetTree } from '../kernel/trees';
import { AnalysisErrors, BlackBox, LimitError, RuntimeError } from '../runtime/errors';
import { noteAllocation } from '../runtime/memory';
import { bypassComponentPorts } from './component-ports';
import type { Elaboration } from './elaboration';
import { declarePorts } from './ports';
import { addProcess } from './processes';
import { RegionScope } from './region-scope';
import { applyTiming } from './timing';
import { topGenerics } from './top-generics';

const MAX_HIERARCHY_DEPTH = 1000;
/** Of one generate statement. Each takes about half a kilobyte, before any statement in it. */
const MAX_ITERATIONS = 2 ** 21;

/** Evaluates a design through the compiler, so it knows every value. It declares signals and ports, and wires none. */
export class CompilingEvaluator implements Evaluator<Scope> {
  /** The subtype of each generate parameter, while its iterations are made, by the scope around them. */
  private readonly parameterShapes = new WeakMap<Scope, ScalarShape>();

  constructor(private readonly elaboration: Elaboration) {}

  enter(region: Region<Scope>): Scope {
    return locate(region.statement ?? this.elaboration.options.top, () => this.scopeOf(region));
  }

  declare(region: Region<Scope>): void {
    const cx = this.elaboration.context(region.scope);
    for (const { declarations } of contentsOf(region)) this.elaboration.functions.declareAll(cx, declarations);
  }

  start(scope: Scope, statement: Process | PslDirective): void {
    if (statement.kind === 'process') addProcess(this.elaboration, scope, statement);
    else this.elaboration.directives.add(this.elaboration.context(scope), statement);
  }

  value(scope: Scope, expression: Expression): StaticValue | undefined {
    const cx = this.elaboration.context(scope);
    return staticValueOf(cx, placeOfValue(settle(cx, expression)));
  }

  range(scope: Scope, range: Range): Bounds {
    return knownBounds(locate(range, () => compileRange(this.elaboration.context(scope), range)));
  }

  iterations(scope: Scope, statement: ForGenerate): Bounds {
    const { label, parameter } = statement;
    const cx = this.elaboration.context(scope);
    const range = locate(statement, () => compileRange(cx, parameter.range));
    const type = shapeOfType(cx, parameter.range.type).type as ScalarType;
    this.parameterShapes.set(scope, { ...scalarBase(type), range });
    const bounds = knownBounds(range);
    if (lengthOfBounds(bounds) > MAX_ITERATIONS)
      throw new LimitError(`generate statement ${label?.name} has more than ${MAX_ITERATIONS} iterations`, statement);
    return bounds;
  }

  alternative(scope: Scope, { selector, alternatives }: CaseGenerate): number {
    const { design, top } = this.elaboration.options;
    const flag = scalarBase(standardTypes(design.analysisOf(top)).boolean);
    const outer = this.elaboration.context(scope);
    const value = settle(outer, selector);
    return alternatives.findIndex(
      ({ choices }) =>
        evaluateWith(outer, selector, (cx) =>
          fromTest(flag, any(...choices.map((choice) => choiceTest(cx, value, choice)))),
        ).constant,
    );
  }

  private scopeOf(region: Region<Scope>): Scope {
    if (region.depth > MAX_HIERARCHY_DEPTH)
      throw new LimitError(`the hierarchy is more than ${MAX_HIERARCHY_DEPTH} levels deep; is a recursion endless?`);
    noteAllocation();
    const around = this.elaboration.context(region.parent?.scope);
    if (region.kind === 'instance') return this.enterInstance(around, region);
    const scope = new RegionScope(region);
    const { label } = region.statement;
    const isIteration = region.statement.kind === 'for-generate';
    if (label) (isIteration ? scope : around.scope).bindings.set(label, scope);
    if (region.kind === 'block') this.enterBlock(around, around.in(scope), region.header);
    else this.bindParameter(around, scope, region);
    return scope;
  }

  private bindParameter(around: Context, scope: Scope, { statement, index }: GenerateRegion): void {
    if (statement.kind !== 'for-generate') return;
    const shape = this.parameterShapes.get(around.scope) as ScalarShape;
    scope.bindings.set(statement.parameter, new KnownConstant(statement.parameter, shape, index as Scalar));
  }

  private enterBlock(outer: Context, inner: Context, header: Header<Block>): void {
    const block = header.owner;
    bindGenerics(outer, inner, block.generics, header.genericMap);
    if (block.guard) declareGuard(inner, block.guard);
    // The generics of a block are visible in its port map.
    declarePorts({ elaboration: this.elaboration, outer: inner, inner }, header);
  }

  private enterInstance(around: Context, instance: Instance<Scope>): Scope {
    const { elaboration } = this;
    const { binding, name } = instance;
    this.check(instance);
    if (!binding.component)
      return binding.kind === 'bound' ? this.enterEntity(around.scope, around, instance, binding) : around.scope;
    const firstConnection = elaboration.connections.length;
    const inner = around.in(around.scope.child(name));
    bindGenerics(around, inner, binding.component.owner.generics, binding.component.genericMap);
    declarePorts({ elaboration, outer: around, inner }, binding.component);
    // The ports of an unbound instance drive their defaults, as in other simulators.
    if (binding.kind !== 'bound') return inner.scope;
    const scope = this.enterEntity(around.scope, inner, instance, binding);
    bypassComponentPorts(elaboration, binding, firstConnection);
    return scope;
  }

  /** Refuses a binding that is wrong or in doubt. */
  private check({ binding, statement }: Instance): void {
    const { elaboration } = this;
    if (binding.kind === 'unbound') {
      if (binding.cause === 'unknown') throw new BlackBox('an instance of a unit from a library that is missing');
      if (binding.cause !== 'no-entity' || !statement) return;
      const message = `no entity is bound to instance ${statement.label?.name} of ${binding.component?.owner.name}`;
      return elaboration.warn(statement, statement, 'unbound-instance', message);
    }
    if (binding.guess?.rule === AMBIGUOUS_UNIT) throw new AnalysisErrors([{ ...binding.guess, severity: 'error' }]);
    if (binding.guess) elaboration.units.warnOnce(binding.guess);
    if (!binding.fault) return;
    // An error in the unit is the likely cause.
    elaboration.units.require(binding.declaration ?? binding.entity.owner);
    throw new RuntimeError(binding.fault.message, binding.fault.location);
  }

  /** `outer` has the actuals: it is `around`, or the scope of the component. */
  private enterEntity(around: Scope, outer: Context, instance: Instance<Scope>, binding: Bound): Scope {
    const { elaboration } = this;
    const { statement } = instance;
    const entity = binding.entity.owner;
    const architecture = binding.architecture as Architecture;
    if (binding.declaration) elaboration.units.require(binding.declaration);
    elaboration.units.require(architecture, binding.isMeant);
    const scope = new RegionScope(instance);
    scope.bindings.set(entity, scope);
    scope.bindings.set(architecture, scope);
    if (statement?.label) around.bindings.set(statement.label, scope);
    if (!statement) elaboration.topScope = scope;
    const inner = outer.in(scope);
    const override = statement ? undefined : topGenerics(elaboration, entity);
    bindGenerics(outer, inner, entity.generics, binding.entity.genericMap, override);
    declarePorts({ elaboration, outer, inner }, binding.entity);
    applyTiming(elaboration.options, inner, instance, entity, binding.component?.owner.key);
    return scope;
  }
}

function knownBounds({ left, right, ascending }: ScalarShape['range']): Bounds {
  return { left: left as Scalar, right: right as Scalar, ascending: ascending === 1 };
}

/** Of a constant. Nothing if it has a pointer or the like in it. */
function staticValueOf(cx: Context, place: Place): StaticValue | undefined {
  const { shape } = place;
  if (shape.kind === 'scalar') return read(cx, place).constant as Scalar;
  const valuesOf = (count: number, part: (position: number) => Place): readonly StaticValue[] | undefined =>
    allKnown(Array.from({ length: count }, (_, position) => staticValueOf(cx, part(position))));
  if (shape.kind === 'record') {
    const elements = valuesOf(shape.elements.length, (position) => recordElement(place, position));
    return elements && { kind: 'record', elements };
  }
  if (shape.kind !== 'array') return undefined;
  const bounds = knownBounds(boundsOf(shape));
  const elements = valuesOf(lengthOfBounds(bounds), (position) => partFromLeft(cx, place, position));
  return elements && { kind: 'array', bounds, elements };
}

function declareGuard(cx: Context, guard: Signal): void {
  const condition = guard.value;
  if (!condition) return;
  const reads = signalsRead(condition).map((name) => knownNets(cx.place(name)) as NetTree);
  const { run, shape } = compileFunction(cx, condition, (inner) => inner.expression(condition));
  // The language evaluates it whenever one of its signals is active.
  cx.compiler.kernel.observesActivity ||= cx.compiler.effects.ofExpression(condition).size > 0;
  const owner = { path: `${cx.scope.path}guard`, location: condition };
  const net = guardSignal(cx.compiler.kernel, owner, reads, () => run(0) as number);
  cx.scope.bindObject(guard, {
    kind: 'signal',
    shape,
    base: js.ref(net),
    known: net,
    name: 'signal guard',
    state: true,
  });
}
