// `share-processes`: a process with many instances is compiled once, as a function of what differs between them. Of
//
//     y <= table(to_integer(a)) after delay;
//
// comes `function (y_driver, a_net, table, delay) { return function () { … }; }`, which each instance then only calls.
//
// It is compiled in a scope of stand-ins, which has noted all that the compiler asked of the instance. The code serves
// another instance if that has the same answers: equal shapes, the same subprograms, and equal constants but for those
// that are passed. Each static name of a signal must lie in one net.
import type { Expression, Process } from '../../../semantics';
import type { Process as KernelProcess } from '../../kernel/process';
import { unboxed } from '../../runtime/layout';
import { Context } from '../context/context';
import { LastingVariable } from '../context/lasting-objects';
import type { Place } from '../context/place';
import { Code } from '../context/routine';
import { Scope, type Binding } from '../context/scope';
import type { Block, Local, Node } from '../js/tree';
import { freeNames } from '../js/walk';
import { compileProcess, emitProcess, linkProcess } from '../statements/processes';
import { inputOfDeclaration, inputOfName, partIn, variableBehind, type Input } from './inputs';
import { namesOfProcess, type ProcessNames } from './process-names';

/** Fewer are compiled each for itself. */
const MIN_INSTANCES = 8;
/** A constant with more values than these is passed. */
const MAX_VALUES = 4;
/** Of one process. Instances that none of them serves are compiled each for itself. */
const MAX_TEMPLATES = 24;
const MAX_NAMES = 2000;

/** The nets of a signal that is named in some other way. Code that uses them is of no use. */
const UNKNOWN_NETS: Local = { kind: 'local', name: 'unknown', role: 'constant' };

type Maker = (process: KernelProcess, ...passed: unknown[]) => () => void;

/** One input that some code has used, as the instance had it that it was compiled for. */
interface Need {
  readonly index: number;
  readonly input: Input;
  readonly passesValue: boolean;
}

interface Template {
  readonly needs: readonly Need[];
  readonly skipsIdle: boolean;
  readonly make: Maker | undefined;
}

/** Binds each declaration when it is first looked up. */
class StandIns extends Scope {
  constructor(private readonly standInFor: (declaration: object) => Binding | undefined) {
    super(undefined);
  }

  override bindingOf(declaration: object): Binding | undefined {
    const binding = this.bindings.get(declaration) ?? this.standInFor(declaration);
    if (binding) this.bindings.set(declaration, binding);
    return binding;
  }

  override ownerOf(declaration: object): Scope | undefined {
    return this.bindingOf(declaration) && this;
  }
}

/** The instances of one process statement. Their inputs are numbered: the names of signals, then the declarations. */
export class ProcessFamily {
  instances = 0;
  private names: ProcessNames | null | undefined = undefined;
  private readonly declarations: object[] = [];
  /** The latest first, as it is the most general. */
  private readonly templates: Template[] = [];

  constructor(
    private readonly process: Process,
    private readonly sensitivity: readonly Expression[] | undefined,
  ) {}

  /** Gives the function that runs the instance whose declarations `cx` has. */
  compile(cx: Context): () => void {
    const isWanted = cx.optimises('share-processes') && (this.instances >= MIN_INSTANCES || cx.compiler.switches.eager);
    return (isWanted ? this.shared(cx) : undefined) ?? compileProcess(cx, this.process, this.sensitivity);
  }

  private shared(cx: Context): (() => void) | undefined {
    if (this.names === undefined) this.names = namesOfProcess(this.process) ?? null;
    const { names, templates } = this;
    const inputs = names && names.signals.length <= MAX_NAMES && this.inputsOf(cx, names);
    if (!inputs) return undefined;
    const process = cx.scope.process as KernelProcess;
    let template = templates.find(({ skipsIdle, needs }) => skipsIdle === !!process.edge && areMet(needs, inputs));
    if (!template && templates.length < MAX_TEMPLATES) templates.unshift((template = this.lower(cx, names, inputs)));
    if (!template?.make) return undefined;
    const passed: unknown[] = [];
    for (const { index, passesValue } of template.needs) {
      const { object, value } = inputs[index] as Input;
      if (object !== undefined) passed.push(object);
      if (passesValue) passed.push(unboxed(value));
    }
    return template.make(process, ...passed);
  }

  private inputsOf(cx: Context, { signals }: ProcessNames): (Input | undefined)[] | undefined {
    const inputs: (Input | undefined)[] = [];
    for (const { occurrences, use } of signals) {
      const input = inputOfName(cx, occurrences[0], use);
      if (!input) return undefined;
      inputs.push(input);
    }
    for (const declaration of this.declarations) inputs.push(inputOfDeclaration(cx.scope, declaration));
    return inputs;
  }

  /** Whether so many templates have compiled in other values that this one is better passed. */
  private varies(index: number, input: Input): boolean {
    const earlier = this.templates.flatMap(({ needs }) => needs.filter((need) => need.index === index));
    const values = earlier.filter(
      (need, i) => !earlier.slice(0, i).some((other) => other.input.hasValueOf(need.input)),
    );
    return (
      earlier.some(({ passesValue }) => passesValue) ||
      values.filter((need) => !need.input.hasValueOf(input)).length >= MAX_VALUES
    );
  }

  /** Adds the inputs that it is the first to ask for. */
  private lower(outer: Context, { signals, pinned }: ProcessNames, inputs: (Input | undefined)[]): Template {
    const { compiler } = outer;
    const code = new Code();
    const needs: Need[] = [];
    const parameter = (): Local => code.passed[code.passed.push(code.local('constant')) - 1];
    const self = parameter();
    /** Gives the parameters for its object and its value, where those are passed. */
    const use = (index: number, isPinned: boolean): [Local | undefined, Local | undefined] => {
      const input = inputs[index] as Input;
      const passesValue =
        input.value !== undefined && !isPinned && (compiler.switches.eager || this.varies(index, input));
      needs.push({ index, input, passesValue });
      return [input.object === undefined ? undefined : parameter(), passesValue ? parameter() : undefined];
    };
    code.places = new Map();
    for (const [index, { occurrences }] of signals.entries()) {
      const place = signalStandIn(inputs[index] as Input, ...use(index, false));
      for (const name of occurrences) code.places.set(name, place);
    }
    const storages = new Map<object, Local | undefined>();
    const scope: Scope = new StandIns((declaration) => {
      const input = inputOfDeclaration(outer.scope, declaration);
      if (!input) return undefined;
      if (!this.declarations.includes(declaration)) this.declarations.push(declaration);
      const index = signals.length + this.declarations.indexOf(declaration);
      inputs[index] = input;
      const [storage, data] = use(index, pinned.has(declaration));
      const variable = variableBehind(declaration);
      if (variable) scope.bindingOf(variable);
      else storages.set(declaration, storage);
      return declarationStandIn(input, storages.get(variable ?? declaration), data);
    });
    const skipsIdle = !!outer.scope.process?.edge;
    const premature = compiler.prematureUses;
    emitProcess(new Context(compiler, scope, code), this.process, this.sensitivity, self, skipsIdle);
    const name = code.local('constant');
    const block: Block = [
      { kind: 'function', name, generator: false, parameters: code.passed, body: code.statements },
      { kind: 'return', value: name },
    ];
    const isGeneral = compiler.prematureUses === premature && !freeNames(block).includes(UNKNOWN_NETS);
    return { needs, skipsIdle, make: isGeneral ? (linkProcess(outer, block) as Maker) : undefined };
  }
}

function areMet(needs: readonly Need[], inputs: readonly (Input | undefined)[]): boolean {
  for (const { index, input, passesValue } of needs) {
    const given = inputs[index];
    if (!given?.isLike(input) || !(passesValue || given.hasValueOf(input))) return false;
  }
  return true;
}

function signalStandIn({ binding, mark, value }: Input, net?: Local, offset?: Local): Place {
  const { shape, window, name } = (binding as Binding & { kind: 'object' }).place;
  const part = window && value !== undefined ? { whole: window.whole, offset: offset ?? window.offset } : undefined;
  return {
    kind: 'signal',
    shape,
    base: net as Local,
    window: part,
    name,
    state: true,
    passed: { isPlain: mark === true },
  };
}

function declarationStandIn({ binding, mark }: Input, storage?: Local, data?: Local): Binding {
  if (binding.kind !== 'object') return binding;
  const { kind, shape, name } = binding.place;
  if (kind === 'signal') return { kind: 'object', place: { kind, shape, base: UNKNOWN_NETS, name } };
  if (storage && binding instanceof LastingVariable) return { kind: 'object', place: binding.placeIn(storage) };
  if (storage && mark !== binding)
    return { kind: 'object', place: { ...binding.place, base: partIn(storage, binding.place.base as Node) } };
  return data ? { kind: 'object', place: { kind, shape, base: data, name } } : binding;
}
