import type { DebugProtocol } from '@vscode/debugprotocol';
import {
  EvaluationError,
  HasEffects,
  processName,
  textNode,
  timeImage,
  type Debugger,
  type FrameAddress,
  type Run,
  type ValueNode,
} from '../sim';
import { signalId } from './breakpoints';
import type { Coordinates } from './coordinates';
import { RequestError, type Handlers } from './messages';

/** A client lists and unwinds every thread at each pause, which it cannot do for a netlist. */
const MAX_THREADS = 1000;
/** For a client that does not ask for the elements of an array in pages. */
const MAX_ELEMENTS = 10_000;
const ASSIGNMENT = /^([^"]*?)(?::=|<=\s*force\b|<=\s*(?=release\b))(.*?);?\s*$/is;

interface Container {
  readonly address: FrameAddress;
  readonly node: ValueNode;
}

type Shown = Pick<DebugProtocol.Variable, 'value' | 'type' | 'variablesReference' | 'indexedVariables'>;

/** The time and the delta cycle, as they are always shown. */
export function clockOf({ kernel }: Run): string {
  return `${timeImage(kernel.now)}, delta ${kernel.delta}`;
}

/** Answers what a client asks about a paused design. A thread's id is its process's index plus 1. */
export class Inspector {
  /** In a narrow list, the paths of a deep design all look alike. */
  labelsFirst = false;
  /** The process that the run paused in. */
  private thread = 0;
  private frames: FrameAddress[] = [];
  private containers: Container[] = [];

  constructor(
    private readonly debug: Debugger,
    private readonly coordinates: Coordinates,
    private readonly pausedRun: () => Run,
    /** Tells the client that values have changed. */
    private readonly invalidate: () => void,
  ) {}

  /** The ids of frames and variables last for one pause. */
  paused(thread: number): void {
    this.thread = thread;
    this.frames = [];
    this.containers = [];
  }

  handlers(): Handlers {
    return {
      threads: () => ({ threads: this.threads() }),
      stackTrace: (request: DebugProtocol.StackTraceArguments) => this.stackTrace(request),
      scopes: ({ frameId }: DebugProtocol.ScopesArguments) => ({ scopes: this.scopes(this.address(frameId)) }),
      variables: (request: DebugProtocol.VariablesArguments) => ({ variables: this.variables(request) }),
      evaluate: ({ expression, frameId, context, format }: DebugProtocol.EvaluateArguments) => {
        const { value: result, ...rest } = this.evaluate(this.address(frameId), expression, context, format);
        return { result, ...rest };
      },
      setExpression: ({ expression, value, frameId }: DebugProtocol.SetExpressionArguments) =>
        this.assign(this.address(frameId), expression, value),
      setVariable: ({ variablesReference, name, value }: DebugProtocol.SetVariableArguments) => {
        const { address, node } = this.child(variablesReference, name);
        if (!node?.expression) throw new RequestError(`${name} cannot be set`);
        return this.assign(address, node.expression, value);
      },
      dataBreakpointInfo: (request: DebugProtocol.DataBreakpointInfoArguments) => this.signalInfo(request),
    };
  }

  private threads(): DebugProtocol.Thread[] {
    return (this.debug.run?.kernel.processes ?? []).flatMap((process, index) => {
      if (index >= MAX_THREADS && index !== this.thread) return [];
      const { path } = process.place;
      const label = `${process.name} in ${path.slice(path.lastIndexOf(':') + 1)} (${path})`;
      return { id: index + 1, name: this.labelsFirst ? label : processName(process) };
    });
  }

  private stackTrace({
    threadId,
    startFrame = 0,
    levels,
  }: DebugProtocol.StackTraceArguments): DebugProtocol.StackTraceResponse['body'] {
    const thread = threadId - 1;
    const frames = this.pausedRun().frames(thread).reverse();
    const stackFrames = frames.slice(startFrame, levels ? startFrame + levels : undefined).map((frame) => ({
      id: this.frames.push({ thread, depth: frame.depth }),
      name: frame.routine.name,
      ...this.coordinates.place(frame.location),
    }));
    return { stackFrames, totalFrames: frames.length };
  }

  private scopes(address: FrameAddress): DebugProtocol.Scope[] {
    const run = this.pausedRun();
    const frame = run.frameAt(address);
    const groups = [...run.within(frame, (evaluation) => evaluation.objects())].filter(
      ([, objects]) => objects.length > 0,
    );
    const nodes = groups.map(([name, objects]) =>
      textNode(name, '', () =>
        run.within(frame, (evaluation) => objects.map((object) => evaluation.objectNode(object))),
      ),
    );
    const { now, delta } = run.kernel;
    const clock = textNode('Simulation', '', () => [
      textNode('time', timeImage(now)),
      textNode('delta', String(delta)),
    ]);
    return [...nodes, clock].map((node) => ({
      name: node.name,
      presentationHint: node.name === 'Variables' ? 'locals' : undefined,
      variablesReference: this.containers.push({ address, node }),
      expensive: false,
    }));
  }

  private variables({
    variablesReference,
    filter,
    start = 0,
    count,
    format,
  }: DebugProtocol.VariablesArguments): DebugProtocol.Variable[] {
    const { address, node } = this.container(variablesReference);
    const members = filter === 'indexed' ? [] : (node.members?.() ?? []);
    return [...members, ...(filter === 'named' ? [] : elementsOf(node, start, count))].map((child) => ({
      name: child.name,
      evaluateName: child.expression,
      presentationHint: child.expression ? undefined : { kind: 'virtual', attributes: ['readOnly'] },
      ...this.show(address, child, format),
    }));
  }

  /** Only what is typed into the console may change the run. */
  private evaluate(address: FrameAddress, text: string, context?: string, format?: DebugProtocol.ValueFormat): Shown {
    const [, name, value] = (context === 'repl' && ASSIGNMENT.exec(text)) || [];
    let shown: Shown;
    try {
      if (!name) return this.read(address, text, format);
      shown = this.assign(address, name, value);
    } catch (error) {
      if (name || !(error instanceof HasEffects)) throw error;
      // A client shows no hover for an error.
      if (context === 'hover') return { value: `<${error.message}>`, variablesReference: 0 };
      if (context !== 'repl') throw error;
      shown = this.show(address, this.debug.execute(address, text), format);
    }
    this.invalidate();
    return shown;
  }

  private read(address: FrameAddress, text: string, format?: DebugProtocol.ValueFormat): Shown {
    const run = this.pausedRun();
    return this.show(
      address,
      run.within(run.frameAt(address), (evaluation) => evaluation.read(text)),
      format,
    );
  }

  private assign(address: FrameAddress, name: string, value: string): Shown {
    this.pausedRun();
    const kind = this.debug.assign(address, name.trim(), value);
    const shown = this.read(address, name.trim());
    if (kind === 'variable') return shown;
    return {
      ...shown,
      value: `${shown.value} (${kind === 'force' ? `forced to ${value.trim()}` : 'released'} from the next delta)`,
    };
  }

  private signalInfo({
    variablesReference,
    frameId,
    name,
  }: DebugProtocol.DataBreakpointInfoArguments): DebugProtocol.DataBreakpointInfoResponse['body'] {
    const run = this.pausedRun();
    const { address, node } = variablesReference
      ? this.child(variablesReference, name)
      : { address: this.address(frameId), node: undefined };
    const text = node?.expression ?? name;
    try {
      // The breakpoint outlasts any call, so its name must be one that the process sees.
      run.within(run.frameAt({ ...address, depth: 0 }), (evaluation) => evaluation.signal(text));
      return { dataId: signalId(address.thread, text), description: text, accessTypes: ['write'] };
    } catch (error) {
      if (!(error instanceof EvaluationError)) throw error;
      return { dataId: null, description: error.message };
    }
  }

  private show(address: FrameAddress, node: ValueNode, format?: DebugProtocol.ValueFormat): Shown {
    return {
      value: node.image(format?.hex),
      type: node.type,
      variablesReference: node.members || node.elements ? this.containers.push({ address, node }) : 0,
      indexedVariables: node.elements?.count,
    };
  }

  /** Without an id: the innermost frame of the process that the run paused in. */
  private address(frameId: number | undefined): FrameAddress {
    const run = this.pausedRun();
    const address = frameId
      ? this.frames.at(frameId - 1)
      : { thread: this.thread, depth: run.frames(this.thread).length - 1 };
    if (!address) throw new RequestError('the frame is from an earlier pause');
    return address;
  }

  private container(reference: number): Container {
    this.pausedRun();
    const container = this.containers.at(reference - 1);
    if (!container) throw new RequestError('the value is from an earlier pause');
    return container;
  }

  private child(reference: number, name: string): { address: FrameAddress; node?: ValueNode } {
    const { address, node } = this.container(reference);
    const named = (child: ValueNode): boolean => child.name === name;
    return { address, node: node.members?.().find(named) ?? elementsOf(node, 0, node.elements?.count).find(named) };
  }
}

function elementsOf({ elements }: ValueNode, start: number, count: number | undefined): ValueNode[] {
  if (!elements) return [];
  return Array.from({ length: Math.min(count || MAX_ELEMENTS, elements.count - start) }, (_, index) =>
    elements.at(start + index),
  );
}
