// `share-processes`: a process with many instances is compiled once, as a function of what differs between them. Of
//
//     y <= table(to_integer(a)) after delay;
//
// comes `function (y_driver, a_net, table, delay) { return function () { … }; }`, which each instance then only calls.
//
// It is compiled in a scope of stand-ins, which notes all that the compiler asks of the instance. The code serves another
// instance if that has the same answers: equal shapes, the same subprograms, and equal constants but for those that are
// passed.
import type { Expression, Process } from '../../../semantics';
import type { Process as KernelProcess } from '../../kernel/process';
import { unboxed } from '../../runtime/layout';
import type { Context } from '../context/context';
import { compileProcess } from '../statements/processes';
import { inputOfDeclaration, inputOfName, type Input } from './inputs';
import { namesOfProcess, type ProcessNames } from './process-names';
import { TemplateCompiler, type Example, type Need, type Template } from './templates';

/** Fewer are compiled each for itself. */
const MIN_INSTANCES = 8;
/** A constant with more values than these is passed. */
const MAX_VALUES = 4;
/** Of one process. Instances that none of them serves are compiled each for itself. */
const MAX_TEMPLATES = 24;
const MAX_NAMES = 2000;

type Inputs = (Input | undefined)[];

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
    if (!template && templates.length < MAX_TEMPLATES) {
      const compiler = new TemplateCompiler(this.example(cx, names, inputs), names);
      templates.unshift((template = compiler.compile(this.process, this.sensitivity)));
    }
    if (!template?.make) return undefined;
    const passed: unknown[] = [];
    for (const { index, passesValue } of template.needs) {
      const { object, value } = inputs[index] as Input;
      if (object !== undefined) passed.push(object);
      if (passesValue) passed.push(unboxed(value));
    }
    for (const { index, of } of template.counterparts) passed.push(of((inputs[index] as Input).place, process));
    return template.make(process, ...passed);
  }

  private inputsOf(cx: Context, { signals }: ProcessNames): Inputs | undefined {
    const inputs: Inputs = [];
    for (const { occurrences, use } of signals) {
      const input = inputOfName(cx, occurrences[0], use);
      if (!input) return undefined;
      inputs.push(input);
    }
    for (const declaration of this.declarations) inputs.push(inputOfDeclaration(cx.scope, declaration));
    return inputs;
  }

  /** It adds the declarations that it is the first to be asked for. */
  private example(cx: Context, { signals }: ProcessNames, inputs: Inputs): Example {
    const { declarations } = this;
    const indexOf = (declaration: object): number | undefined => {
      if (!cx.scope.bindingOf(declaration)) return undefined;
      if (!declarations.includes(declaration)) {
        declarations.push(declaration);
        inputs.push(inputOfDeclaration(cx.scope, declaration));
      }
      return signals.length + declarations.indexOf(declaration);
    };
    const varies = (index: number): boolean => cx.compiler.switches.eager || this.varies(index, inputs[index] as Input);
    return { cx, inputs, indexOf, varies };
  }

  /** Whether so many templates have compiled in other values that this one is better passed. */
  private varies(index: number, input: Input): boolean {
    const values = [input];
    for (const need of this.templates.flatMap(({ needs }) => needs)) {
      if (need.index !== index) continue;
      if (need.passesValue) return true;
      if (!values.some((value) => value.hasValueOf(need.input))) values.push(need.input);
    }
    return values.length > MAX_VALUES;
  }
}

function areMet(needs: readonly Need[], inputs: Inputs): boolean {
  for (const { index, input, passesValue } of needs) {
    const given = inputs[index];
    if (!given?.isLike(input) || !(passesValue || given.hasValueOf(input))) return false;
  }
  return true;
}
