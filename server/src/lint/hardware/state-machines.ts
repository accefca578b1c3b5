import {
  allKnown,
  boundsOfSubtype,
  definitionOf,
  evaluateChoice,
  inBounds,
  subtypeOf,
  type AnalysedUnit,
  type CaseStatement,
  type Expression,
  type ObjectDeclaration,
  type SequentialStatement,
} from '../../semantics';
import type { Location } from '../../syntax';
import { cached, groupBy } from '../collections';
import { equalityIn, negation, termsOf } from './conditions';
import { isNamedReset } from './controls';
import { driversOf } from './drivers';
import { edgeOfBranch } from './edges';
import { isConcrete, isSignal, mayOverlap, partKey, partName, partOf, type Part } from './parts';
import { conditionOf, processesOf, testsOf, type Guard, type Write } from './processes';
import { decodersIn, States, type Decoder } from './states';
import { textOf } from './wording';

export interface State {
  readonly name: string;
  /** Its case alternative, or else its declaration. */
  readonly location: Location;
  /** The reset or the initial value leads here. */
  readonly initial: boolean;
}

export interface Transition {
  /** Absent where it applies in every state. */
  readonly from?: string;
  readonly to: string;
  /** Empty where there is none. */
  readonly condition: string;
  readonly location: Location;
}

export interface StateMachine {
  readonly name: string;
  /** The statement that tells the states apart. */
  readonly location: Location;
  readonly register: Part;
  readonly states: readonly State[];
  readonly transitions: readonly Transition[];
  /** False if the state is also given values that are not known here. */
  readonly complete: boolean;
}

export const stateMachines = cached((unit: AnalysedUnit): StateMachine[] => {
  const processes = processesOf(unit);
  const writesByObject = groupBy(
    processes.flatMap(({ writes }) => writes),
    ({ part }) => part.object,
  );
  const decodings = processes
    .flatMap(({ steps }) => steps)
    .flatMap(({ statement }) =>
      decodersIn(statement).flatMap((decoder) => {
        const part = partOf(decoder.subject);
        return part && isConcrete(part) ? [{ ...decoder, part, statement }] : [];
      }),
    );
  const machines = new Map<string, StateMachine>();
  for (const [first] of groupBy(decodings, ({ part }) => partKey(part)).values()) {
    const machine = new MachineBuilder(unit, writesByObject, decodings, first).build();
    if (machine && !machines.has(partKey(machine.register))) machines.set(partKey(machine.register), machine);
  }
  return [...machines.values()];
});

interface Decoding extends Decoder {
  readonly part: Part;
  readonly statement: SequentialStatement;
}

/** Follows a state through the signals and variables that it is copied between, as in `r <= rin; rin <= v; v := r`. */
class MachineBuilder {
  private readonly carriers = new Map<string, Part>();
  private readonly moves: { write: Write; to: string }[] = [];
  private register?: Part;
  private complete = true;
  private readonly states: States;

  constructor(
    private readonly unit: AnalysedUnit,
    private readonly writesByObject: ReadonlyMap<ObjectDeclaration, readonly Write[]>,
    private readonly decodings: readonly Decoding[],
    private readonly tested: Decoding,
  ) {
    this.states = new States(tested.subject);
  }

  build(): StateMachine | undefined {
    const { states, tested } = this;
    this.carriers.set(partKey(tested.part), tested.part);
    for (const carrier of this.carriers.values()) this.follow(carrier);
    const { register } = this;
    if (!register || this.moves.length === 0) return undefined;
    const own = this.decodings.filter(({ subject }) => this.isPresentState(subject));
    const cases = own.filter(({ statement }) => statement.kind === 'case');
    const choices = groupBy(
      cases.flatMap(({ values }) => values),
      (value) => states.add(value),
    );
    const compared = own.flatMap(({ values }) => values.map((value) => states.add(value)));
    // A counter is compared with codes and given codes too, but computes most of its values.
    const isClosed = this.complete && !compared.includes(undefined);
    const isDeclared = tested.subject.type.kind === 'enumeration' || (states.areNamed && cases.length > 0);
    if (!isDeclared && !(isClosed && (states.areNamed || states.images.length > 2))) return undefined;
    const isReset = ({ write }: { write: Write }): boolean =>
      this.sources(write) === undefined && resets(write, register);
    const resetting = this.moves.filter(isReset).map(({ to }) => to);
    const initial = resetting.length > 0 ? resetting : [this.initialState(register)];
    const transitions = this.moves
      .filter((move) => !isReset(move))
      .flatMap(({ write, to }) => this.transitions(write, to));
    if (!transitions.some(({ from, to }) => from && from !== to)) return undefined;
    return {
      name: partName(register),
      location: (cases.at(0) ?? tested).statement,
      register,
      states: states.images.map((image) => ({
        name: states.nameOf(image),
        location: choices.get(image)?.[0] ?? states.locationOf(image),
        initial: initial.includes(image),
      })),
      transitions,
      complete: this.complete,
    };
  }

  private follow(carrier: Part): void {
    const { object } = carrier;
    const writes = this.writesByObject.get(object) ?? [];
    if (!driversOf(this.unit).writesOf(object)) this.complete = false;
    for (const write of writes.filter(({ part }) => mayOverlap(part, carrier))) {
      if (write.clocking) this.register ??= carrier;
      const rest = carrier.steps.slice(write.part.steps.length);
      const exact = write.part.steps.length <= carrier.steps.length && isConcrete(write.part);
      const source = exact && write.value ? partOf(write.value) : undefined;
      const to = exact && write.value ? this.stateIn(write.value, rest) : undefined;
      if (to !== undefined) this.moves.push({ write, to });
      else if (source && isConcrete(source)) {
        const copied = { object: source.object, steps: [...source.steps, ...rest] };
        if (!this.carriers.has(partKey(copied))) this.carriers.set(partKey(copied), copied);
      } else this.complete = false;
    }
  }

  /** The state that a constant value holds, at some steps inside it. */
  private stateIn(value: Expression | undefined, steps: Part['steps']): string | undefined {
    if (!value) return undefined;
    const [step, ...rest] = steps;
    if (steps.length === 0) return this.states.add(value);
    if (value.kind === 'object') return this.stateIn(definitionOf(value.object), steps);
    if (value.kind === 'qualified') return this.stateIn(value.operand, steps);
    return value.kind === 'record-aggregate' && step.kind === 'element'
      ? this.stateIn(value.values[step.element.position], rest)
      : undefined;
  }

  private initialState({ object, steps }: Part): string | undefined {
    const value = 'value' in object ? object.value : undefined;
    const { subject } = this.tested;
    const leftmost = subject.type.kind === 'array' ? undefined : boundsOfSubtype(subtypeOf(subject))?.left;
    const state = value ? this.stateIn(value, steps) : this.states.images.find((image) => image === String(leftmost));
    if (state === undefined) this.complete = false;
    return state;
  }

  /** The present state is the register's value, or a variable's copy of it. */
  private isPresentState(subject: Expression): boolean {
    const part = partOf(subject);
    const key = part && partKey(part);
    return (
      !!part && !!key && (isSignal(part) ? !!this.register && key === partKey(this.register) : this.carriers.has(key))
    );
  }

  /** The states in which a test holds, if it is about the present state alone. */
  private satisfying(test: Expression): string[] | undefined {
    const lists = termsOf(test, 'or').map((term) => {
      const [equal, unequal] = [equalityIn(term), equalityIn(term, '/=')];
      const found = equal ?? unequal;
      const state = found && this.isPresentState(found.subject) ? this.stateIn(found.value, []) : undefined;
      return state === undefined ? undefined : this.states.images.filter((other) => (other === state) === !!equal);
    });
    return allKnown(lists)?.flat();
  }

  private chosen({ choices }: CaseStatement['alternatives'][number]): string[] {
    return choices.flatMap((choice) => {
      if (choice.kind === 'value') return this.stateIn(choice.value, []) ?? [];
      const bounds = evaluateChoice(choice);
      return bounds ? this.states.images.filter((state) => inBounds(Number(state), bounds)) : [];
    });
  }

  /** The states in which a write can happen; nothing where it does not depend on the state. */
  private sources({ guards }: Write): string[] | undefined {
    let from: string[] | undefined;
    const narrow = (states: readonly string[] | undefined, keep: boolean): void => {
      if (states) from = (from ?? this.states.images).filter((state) => states.includes(state) === keep);
    };
    for (const guard of guards) {
      const { statement, index } = guard;
      if (statement.kind === 'if') {
        const own = conditionOf(guard);
        for (const test of testsOf(guard)) {
          if (test !== own) narrow(this.satisfying(test), false);
          else for (const term of termsOf(test, 'and')) narrow(this.satisfying(term), true);
        }
      } else if (this.isPresentState(statement.selector)) {
        const own = statement.alternatives[index];
        if (own.choices[0].kind !== 'others') narrow(this.chosen(own), true);
        else
          narrow(
            statement.alternatives.flatMap((alternative) => this.chosen(alternative)),
            false,
          );
      }
    }
    return from;
  }

  private transitions(write: Write, to: string): Transition[] {
    const nameOfState = (image: string): string => this.states.nameOf(image);
    const terms = write.guards.flatMap((guard) => this.describe(guard, write));
    const condition = terms
      .map((term) => (terms.length > 1 && !term.startsWith('not (') && /\bor\b/i.test(term) ? `(${term})` : term))
      .join(' and ');
    const from = this.sources(write)?.map(nameOfState) ?? [undefined];
    return from.map((state) => ({ from: state, to: nameOfState(to), condition, location: write.statement }));
  }

  /** Without what is said of the state, the clock and the reset. */
  private describe(guard: Guard, { clocking }: Write): string[] {
    const { statement, index } = guard;
    if (statement.kind === 'case') {
      if (this.isPresentState(statement.selector)) return [];
      const choices = statement.alternatives[index].choices.map((choice) =>
        choice.kind === 'others' ? 'others' : textOf(choice.kind === 'value' ? choice.value : choice.range),
      );
      return [`${textOf(statement.selector)} = ${choices.join(' | ')}`];
    }
    const own = conditionOf(guard);
    if (!own) {
      if (clocking?.guards.includes(guard)) return [];
      const earlier = testsOf(guard).filter((test) => !this.satisfying(test) && !isNamedReset(test));
      return earlier.map(negation);
    }
    const terms = (edgeOfBranch(statement.branches[index])?.edge.enables ?? termsOf(own, 'and')).filter(
      (term) => !this.satisfying(term),
    );
    return terms.map((term) => textOf(term, Infinity));
  }
}

/** Under a condition that is named like a reset, or outside the clock edge. */
function resets({ part, guards, clocking }: Write, register: Part): boolean {
  if (!clocking && mayOverlap(part, register)) return true;
  return guards.flatMap((guard) => conditionOf(guard) ?? []).some(isNamedReset);
}
