import {
  pslFunctionOf,
  walkExpression,
  type Expression,
  type PslFunction,
  type PslTerm,
  type Type,
} from '../../semantics';
import {
  allBounds,
  baseOf,
  compileFunction,
  isKnown,
  js,
  lengthOf,
  settle,
  shapeOfType,
  type Context,
  type Shape,
} from '../codegen';
import { equal, type Data } from '../runtime/data';
import { RuntimeError, Unsupported } from '../runtime/errors';
import { unpack, type Vector } from '../runtime/vectors';
import type { Sequence, Test } from './terms';

/** A compiled expression. */
export interface Reader {
  readonly shape: Shape;
  readonly read: () => Data;
}

/** Builds the operands of the functions that take PSL. */
export interface Operands {
  test(cx: Context, term: PslTerm): Test;
  sequence(cx: Context, term: PslTerm): Sequence;
}

/** Tells by its position whether a value of BOOLEAN, BIT or STD_ULOGIC is one of some literals. */
function among(type: Type, ...keys: string[]): readonly boolean[] {
  return type.kind === 'enumeration' ? type.literals.map(({ key }) => keys.includes(key)) : [];
}

/** The VHDL in one instance of a directive, and the built-in functions that it calls. */
export class Leaves {
  /** They run before the simulation, and at the start and the end of each cycle of the directive. */
  readonly initially: (() => void)[] = [];
  readonly before: (() => void)[] = [];
  readonly after: (() => void)[] = [];

  constructor(private readonly operands: Operands) {}

  condition(cx: Context, expression: Expression): Test {
    const { read } = this.value(cx, expression);
    const holds = among(expression.type, 'true', "'1'", "'H'");
    return () => holds[read() as number];
  }

  number(cx: Context, expression: Expression): number {
    return Number(settle(cx, expression).constant);
  }

  value(outer: Context, expression: Expression): Reader {
    const cx = outer.in(outer.scope.child());
    walkExpression(expression, (part) => {
      const call = pslFunctionOf(part);
      if (!call || part.kind !== 'object') return;
      const { shape, read } = this.builtIn(cx, call, part);
      cx.scope.bindObject(part.object, { kind: 'value', shape, base: js.call(read), state: true });
    });
    const { run, shape } = compileFunction(cx, expression, (inner) => inner.expression(expression));
    return { shape: shape.kind === 'scalar' ? baseOf(shape) : shape, read: () => run(null) };
  }

  private builtIn(cx: Context, call: PslFunction, result: Expression): Reader {
    const giving = (read: () => boolean | number): Reader => ({
      shape: shapeOfType(cx, result.type),
      read: () => Number(read()),
    });
    switch (call.name) {
      case 'truth':
        return giving(this.operands.test(cx, call.term));
      case 'ended':
        return giving(this.ended(this.operands.sequence(cx, call.term)));
      case 'rose':
      case 'fell': {
        const test = this.operands.test(cx, call.term);
        const was = this.history(test, 1);
        return giving(() => test() === (call.name === 'rose') && test() !== was());
      }
      case 'prev':
      case 'stable': {
        const { shape, read } = this.withStaticBounds(cx, call.value, call.name);
        const cycles = call.cycles ? this.number(cx, call.cycles) : 1;
        if (cycles < 1) throw new RuntimeError(`prev needs a positive count of cycles, not ${cycles}`, call.cycles);
        const was = this.history(read, cycles);
        return call.name === 'prev' ? { shape, read: was } : giving(() => equal(read(), was()));
      }
      case 'isunknown': {
        const unknown = this.counter(cx, call, "'U'", "'X'", "'Z'", "'W'", "'-'");
        return giving(() => unknown() > 0);
      }
      default: {
        const ones = this.counter(cx, call, "'1'", "'H'");
        if (call.name === 'countones') return giving(ones);
        return giving(call.name === 'onehot' ? (): boolean => ones() === 1 : (): boolean => ones() <= 1);
      }
    }
  }

  private withStaticBounds(cx: Context, expression: Expression, name: string): Reader {
    const reader = this.value(cx, expression);
    if (allBounds(reader.shape).every(isKnown)) return reader;
    throw new Unsupported(`the function ${name} of PSL on a value whose bounds are not static`, expression);
  }

  /** Counts the bits of a value that are one of some literals. */
  private counter(cx: Context, { name, value }: { name: string; value: Expression }, ...keys: string[]): () => number {
    const { shape, read } = this.withStaticBounds(cx, value, name);
    const counts = among(value.type.kind === 'array' ? value.type.element.type : value.type, ...keys);
    const positions = (): readonly number[] => {
      if (shape.kind !== 'array') return [read() as number];
      return shape.bias === undefined
        ? (read() as number[])
        : unpack(read() as Vector, Number(lengthOf(shape)), shape.bias);
    };
    return () => positions().filter((position) => counts[position]).length;
  }

  /** Gives the value of some cycles ago. Before the first cycle that is the initial one. */
  private history<T>(read: () => T, cycles: number): () => T {
    const values: T[] = [];
    let oldest = 0;
    let initial: T;
    let latest: T;
    this.initially.push(() => void (initial = read()));
    this.before.push(() => void (latest = read()));
    this.after.push(() => {
      values[oldest] = latest;
      oldest = (oldest + 1) % cycles;
    });
    return () => (oldest < values.length ? values[oldest] : initial);
  }

  private ended(sequence: Sequence): Test {
    let rests: readonly Sequence[] = [];
    this.before.push(() => void (rests = [...new Set([sequence, ...rests].flatMap((rest) => rest.step()))]));
    return () => rests.some((rest) => rest.matchesEmpty);
  }
}
