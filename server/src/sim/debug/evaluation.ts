import {
  classOf,
  printSubtype,
  subtypeOf,
  type Call,
  type Expression,
  type ObjectDeclaration,
  type Type,
} from '../../semantics';
import type { SignalHandle } from '../kernel/handles';
import { Interruption } from '../runtime/errors';
import { changingCall } from './changing-calls';
import { EvaluationError } from './errors';
import { assignIn, readIn } from './evaluator';
import type { Frame } from './frames';
import type { ObjectGroup, Resolver } from './resolver';
import { readingNode, textNode, type ValueNode } from './tree';

export type AssignmentKind = 'variable' | 'force' | 'release';

/** What the user can ask of one frame, in VHDL text. */
export class Evaluation {
  constructor(
    private readonly resolver: Resolver,
    private readonly frame: Frame,
    /** Is told before a call that may change the run, and can throw to prevent it. */
    private readonly onEffect: (call: Call) => void,
  ) {}

  read(text: string): ValueNode {
    return this.node(text, this.resolve(text));
  }

  signal(text: string): SignalHandle {
    const { signal } = readIn(this.frame, this.resolve(text));
    if (!signal) throw new EvaluationError(`${text} is not a signal`);
    return signal;
  }

  /** A condition is a BOOLEAN, or else a BIT or a STD_ULOGIC. */
  holds(text: string): boolean {
    const { form, read } = readIn(this.frame, this.resolve(text));
    const key = form.kind === 'scalar' && form.type.kind === 'enumeration' && form.type.literals[read() as number].key;
    if (!key) throw new EvaluationError(`${text} is not a condition`);
    return ['true', "'1'", "'H'"].includes(key);
  }

  /** Assigns a variable, or forces a signal. The value `release` ends a force. */
  assign(name: string, text: string): AssignmentKind {
    const target = this.resolve(name);
    const objectClass = classOf(target);
    if (objectClass !== 'variable' && objectClass !== 'signal')
      throw new EvaluationError(`${name} is neither a variable nor a signal`);
    const kind = objectClass === 'variable' ? objectClass : /^\s*release\s*$/i.test(text) ? 'release' : 'force';
    assignIn(this.frame, { target, value: kind === 'release' ? undefined : this.resolve(text, target.type) });
    return kind;
  }

  objects(): Map<ObjectGroup, ObjectDeclaration[]> {
    return this.resolver.objects();
  }

  /** An object that cannot be read says why, so that the others still show. */
  objectNode(object: ObjectDeclaration): ValueNode {
    const { source, start, end, name, subtype } = object;
    try {
      return this.node(name, { kind: 'object', object, type: subtype.type, source, start, end });
    } catch (error) {
      if (!(error instanceof Interruption || error instanceof EvaluationError)) throw error;
      return textNode(name, `<${error.message}>`);
    }
  }

  private resolve(text: string, expected?: Type): Expression {
    const expression = this.resolver.resolve(text, expected);
    const call = changingCall(this.frame.routine.compiler.effects, expression);
    if (call) this.onEffect(call);
    return expression;
  }

  private node(text: string, expression: Expression): ValueNode {
    const subtype = subtypeOf(expression);
    return readingNode(
      text,
      text,
      subtype ? printSubtype(subtype) : expression.type.name,
      readIn(this.frame, expression),
    );
  }
}
