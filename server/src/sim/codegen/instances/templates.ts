// Compiles a process as a function of what differs between its instances. See `share-processes.ts`.
import type { Expression, Process } from '../../../semantics';
import { Process as KernelProcess } from '../../kernel/process';
import { Context } from '../context/context';
import { LastingVariable } from '../context/lasting-objects';
import type { Place } from '../context/place';
import { Code } from '../context/routine';
import { Scope, type Binding } from '../context/scope';
import type { Block, Capture, Js, Local, Node } from '../js/tree';
import { freeNames, withCaptures } from '../js/walk';
import { emitProcess, linkProcess } from '../statements/processes';
import { Dummies, type Counterpart } from './dummies';
import { partIn, variableBehind, type Input } from './inputs';
import type { ProcessNames, SignalName } from './process-names';

/** The nets of a signal that is named in some other way than `ProcessNames` has it. Code that uses them is of no use. */
const UNKNOWN_NETS: Local = { kind: 'local', name: 'unknown', role: 'constant' };

/** One input that some code has used, as the instance had it that it was compiled for. */
export interface Need {
  readonly index: number;
  readonly input: Input;
  readonly passesValue: boolean;
}

export interface Template {
  readonly needs: readonly Need[];
  readonly counterparts: readonly Counterpart[];
  readonly skipsIdle: boolean;
  /** It takes the object and the value of each need, as far as they are passed, and then the counterparts. */
  readonly make: ((process: KernelProcess, ...passed: unknown[]) => () => void) | undefined;
}

/** The instance that a template is compiled for. */
export interface Example {
  readonly cx: Context;
  /** Those of the names of signals come first. */
  readonly inputs: readonly (Input | undefined)[];
  /** Of a declaration's input, if it has one. */
  indexOf(declaration: object): number | undefined;
  varies(index: number): boolean;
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

export class TemplateCompiler {
  private readonly code = new Code();
  private readonly scope = new StandIns((declaration) => this.declarationStandIn(declaration));
  private readonly needs: Need[] = [];
  private readonly storages = new Map<object, Local | undefined>();
  private readonly real: KernelProcess;
  private readonly dummies: Dummies;

  constructor(
    private readonly example: Example,
    private readonly names: ProcessNames,
  ) {
    const { scope, compiler } = example.cx;
    this.real = scope.process as KernelProcess;
    const { place } = this.real;
    this.scope.process = new KernelProcess(compiler.kernel, false, place);
    this.dummies = new Dummies(compiler.kernel, { path: '', location: place.location }, this.scope.process);
  }

  compile(process: Process, sensitivity: readonly Expression[] | undefined): Template {
    const { code, scope, needs, dummies } = this;
    const { compiler } = this.example.cx;
    const self = this.parameter();
    code.places = new Map();
    for (const [index, name] of this.names.signals.entries()) {
      const place = this.signalStandIn(index, name);
      for (const occurrence of name.occurrences) code.places.set(occurrence, place);
    }
    const skipsIdle = !!this.real.edge;
    const premature = compiler.prematureUses;
    emitProcess(new Context(compiler, scope, code), process, sensitivity, self, skipsIdle);
    const shared = new Set<unknown>();
    const parameters = new Map<Counterpart, Local>();
    const replace = (capture: Capture): Js => {
      if (capture.object === scope.process) return self;
      const counterpart = dummies.counterparts.get(capture.object as object);
      if (counterpart && !parameters.has(counterpart)) parameters.set(counterpart, this.parameter());
      if (!counterpart) shared.add(capture.object);
      return (counterpart && parameters.get(counterpart)) ?? capture;
    };
    const body = withCaptures(code.statements, replace);
    const name = code.local('constant');
    const block: Block = [
      { kind: 'function', name, generator: false, parameters: code.passed, body },
      { kind: 'return', value: name },
    ];
    const isGeneral =
      compiler.prematureUses === premature &&
      !freeNames(block).includes(UNKNOWN_NETS) &&
      !dummies.areAmong([...shared]);
    const make = isGeneral ? (linkProcess(this.example.cx, block) as Template['make']) : undefined;
    return { needs, counterparts: [...parameters.keys()], skipsIdle, make };
  }

  private parameter(): Local {
    const { code } = this;
    return code.passed[code.passed.push(code.local('constant')) - 1];
  }

  /** Gives an input with the parameters for its object and its value, where those are passed. */
  private need(index: number, isPinned: boolean): [Input, Local | undefined, Local | undefined] {
    const input = this.example.inputs[index] as Input;
    const passesValue = input.value !== undefined && !isPinned && this.example.varies(index);
    this.needs.push({ index, input, passesValue });
    return [
      input,
      input.object === undefined ? undefined : this.parameter(),
      passesValue ? this.parameter() : undefined,
    ];
  }

  private signalStandIn(index: number, { root, use }: SignalName): Place {
    const [{ place, mark, value }, net, offset] = this.need(index, false);
    if (!net && place.cells) return this.dummies.inBlock(index, place, root, offset ?? place.base);
    if (!net) return this.dummies.inNets(index, place, use === 'target' ? this.real : undefined);
    const { shape, name } = place;
    const window =
      place.window && value !== undefined ? { ...place.window, offset: offset ?? place.window.offset } : undefined;
    return { kind: 'signal', shape, base: net, window, name, state: true, passed: { isPlain: mark === true } };
  }

  private declarationStandIn(declaration: object): Binding | undefined {
    const index = this.example.indexOf(declaration);
    if (index === undefined) return undefined;
    const [{ binding, mark }, own, data] = this.need(index, this.names.pinned.has(declaration));
    if (binding.kind !== 'object') return binding;
    const bound = (place: Place): Binding => ({ kind: 'object', place });
    const { kind, shape, name, base } = binding.place;
    if (kind === 'signal') return bound({ kind, shape, base: UNKNOWN_NETS, name });
    if (data) return bound({ kind, shape, base: data, name });
    this.storages.set(declaration, own);
    if (own && binding instanceof LastingVariable) return bound(binding.placeIn(own));
    const variable = mark === binding ? undefined : variableBehind(declaration);
    const storage = variable && this.scope.bindingOf(variable) && this.storages.get(variable);
    return storage ? bound({ ...binding.place, base: partIn(storage, base as Node) }) : binding;
  }
}
