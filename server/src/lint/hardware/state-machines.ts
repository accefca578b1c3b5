import {
  allKnown,
  definitionOf,
  evaluate,
  evaluateChoice,
  inBounds,
  isBuiltInType,
  operandsOf,
  printSource,
  type AnalysedUnit,
  type CaseStatement,
  type Expression,
  type NamedEntity,
  type ObjectDeclaration,
  type SequentialStatement,
  type StaticValue,
} from '../../semantics';
import type { Location } from '../../syntax';
import { operatorOf } from '../checks/contents';
import { isStandard } from '../checks/units';
import { usageOf } from '../checks/usage';
import { cached, groupBy } from '../collections';
import { contains } from '../text';
import { bare, choiceValues, edgeIn, equalityIn, termsOf } from './conditions';
import { isConcrete, isSignal, mayOverlap, partKey, partName, partOf, type Part } from './parts';
import { conditionOf, processesOf, testsOf, type Guard, type Write } from './processes';
import { isNamedReset } from './storage';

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
  const machines = new Map<string, StateMachine>();
  const tried = new Set<string>();
  for (const { statement } of processes.flatMap(({ steps }) => steps)) {
    const { subject, states } = decoded(statement) ?? {};
    const part = subject && partOf(subject);
    if (!part || !states || !isConcrete(part) || tried.has(partKey(part))) continue;
    tried.add(partKey(part));
    const machine = new MachineBuilder(unit, writesByObject, states).build(part, statement);
    if (machine && !machines.has(partKey(machine.register))) machines.set(partKey(machine.register), machine);
  }
  return [...machines.values()];
});

/** The declarations that name the states, by the image of their values. */
type States = ReadonlyMap<string, NamedEntity>;

function imageOf(value: StaticValue | undefined): string | undefined {
  return typeof value === 'object' ? value.elements.map(imageOf).join() : value?.toString();
}

/** What a statement tests, if that is of an enumeration type of the design or is told apart by named constants. */
function decoded(statement: SequentialStatement): { subject: Expression; states: States } | undefined {
  const condition = statement.kind === 'if' ? statement.branches[0].condition : undefined;
  const subject =
    statement.kind === 'case' ? statement.selector : condition && equalityIn(termsOf(condition, 'and')[0])?.subject;
  if (!subject) return undefined;
  const { type } = subject;
  if (type.kind === 'enumeration' && type.declaration && !isStandard(type.declaration)) {
    return { subject, states: new Map(type.literals.map((literal) => [String(literal.position), literal])) };
  }
  const values =
    statement.kind === 'case' ? statement.alternatives.flatMap(({ choices }) => choiceValues(choices)) : [];
  const named = values.flatMap((value) => {
    const image = imageOf(evaluate(value));
    return value.kind === 'object' && image ? [[image, value.object] as const] : [];
  });
  return named.length >= 2 && named.length === values.length ? { subject, states: new Map(named) } : undefined;
}

/** Follows a state through the signals and variables that it is copied between, as in `r <= rin; rin <= v; v := r`. */
class MachineBuilder {
  private readonly carriers = new Map<string, Part>();
  private readonly moves: { write: Write; to: string }[] = [];
  private register?: Part;
  private complete = true;

  constructor(
    private readonly unit: AnalysedUnit,
    private readonly writesByObject: ReadonlyMap<ObjectDeclaration, readonly Write[]>,
    private readonly states: States,
  ) {}

  build(tested: Part, location: Location): StateMachine | undefined {
    this.carriers.set(partKey(tested), tested);
    for (const carrier of this.carriers.values()) this.follow(carrier);
    const { register } = this;
    if (!register) return undefined;
    const isReset = ({ write }: { write: Write }): boolean => this.sources(write) === undefined && resets(write);
    const resetting = this.moves.filter(isReset).map(({ to }) => to);
    const transitions = this.moves
      .filter((move) => !isReset(move))
      .flatMap(({ write, to }) => this.transitions(write, to));
    if (!transitions.some(({ from, to }) => from && from !== to)) return undefined;
    const initial = resetting.length > 0 ? resetting : [this.initialState(register)];
    const states = [...this.states].map(([image, declaration]) => ({
      name: declaration.name,
      location: this.choiceOf(image) ?? declaration,
      initial: initial.includes(image),
    }));
    return { name: partName(register), location, register, states, transitions, complete: this.complete };
  }

  private follow(carrier: Part): void {
    const { object } = carrier;
    const writes = this.writesByObject.get(object) ?? [];
    const known = usageOf(this.unit)
      .uses(object)
      .filter(({ role }) => role === 'write' || role === 'update');
    if (writes.length === 0 || !known.every((use) => writes.some(({ target }) => contains(target, use))))
      this.complete = false;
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
    if (steps.length === 0)
      return [imageOf(evaluate(value))].find((image) => image !== undefined && this.states.has(image));
    if (value.kind === 'object') return this.stateIn(definitionOf(value.object), steps);
    if (value.kind === 'qualified') return this.stateIn(value.operand, steps);
    return value.kind === 'record-aggregate' && step.kind === 'element'
      ? this.stateIn(value.values[step.element.position], rest)
      : undefined;
  }

  private initialState({ object, steps }: Part): string | undefined {
    const value = 'value' in object ? object.value : undefined;
    const state = value ? this.stateIn(value, steps) : [...this.states.keys()].find((image) => image === '0');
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
      return state === undefined ? undefined : [...this.states.keys()].filter((other) => (other === state) === !!equal);
    });
    return allKnown(lists)?.flat();
  }

  private chosen({ choices }: CaseStatement['alternatives'][number]): string[] {
    return choices.flatMap((choice) => {
      if (choice.kind === 'value') return this.stateIn(choice.value, []) ?? [];
      const bounds = evaluateChoice(choice);
      return bounds ? [...this.states.keys()].filter((state) => inBounds(Number(state), bounds)) : [];
    });
  }

  /** The states in which a write can happen; nothing where it does not depend on the state. */
  private sources({ guards }: Write): string[] | undefined {
    let from: string[] | undefined;
    const narrow = (states: readonly string[] | undefined, keep: boolean): void => {
      if (states) from = (from ?? [...this.states.keys()]).filter((state) => states.includes(state) === keep);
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
    const nameOfState = (image: string): string => this.states.get(image)?.name ?? image;
    const terms = write.guards.flatMap((guard) => this.describe(guard));
    const condition = terms
      .map((term) => (terms.length > 1 && !term.startsWith('not (') && /\bor\b/i.test(term) ? `(${term})` : term))
      .join(' and ');
    const from = this.sources(write)?.map(nameOfState) ?? [undefined];
    return from.map((state) => ({ from: state, to: nameOfState(to), condition, location: write.statement }));
  }

  /** Without what is said of the state, the clock and the reset. */
  private describe(guard: Guard): string[] {
    const { statement, index } = guard;
    if (statement.kind === 'case') {
      if (this.isPresentState(statement.selector)) return [];
      const choices = statement.alternatives[index].choices.map((choice) =>
        choice.kind === 'others' ? 'others' : printSource(choice.kind === 'value' ? choice.value : choice.range),
      );
      return [`${printSource(statement.selector)} = ${choices.join(' | ')}`];
    }
    const own = conditionOf(guard);
    if (!own) {
      const earlier = testsOf(guard).filter((test) => !this.satisfying(test) && !isNamedReset(test));
      return earlier.map(negation);
    }
    const terms = (edgeIn(own)?.enables ?? termsOf(own, 'and')).filter((term) => !this.satisfying(term));
    return terms.map((term) => printSource(term, Infinity));
  }

  private choiceOf(state: string): Location | undefined {
    return processesOf(this.unit)
      .flatMap(({ steps }) => steps)
      .flatMap(({ statement }) =>
        statement.kind === 'case' && this.isPresentState(statement.selector) ? statement.alternatives : [],
      )
      .flatMap(({ choices }) => choiceValues(choices))
      .find((value) => this.stateIn(value, []) === state);
  }
}

/** Under a condition that is named like a reset, or that takes priority over the clock. */
function resets({ guards }: Write): boolean {
  return guards.some((guard) => {
    const { statement, index } = guard;
    const condition = conditionOf(guard);
    if (!condition || statement.kind !== 'if') return false;
    return (
      isNamedReset(condition) ||
      statement.branches.slice(index + 1).some((later) => later.condition && edgeIn(later.condition))
    );
  });
}

const OPPOSITES: Readonly<Record<string, string | undefined>> = {
  '=': '/=',
  '/=': '=',
  '<': '>=',
  '>=': '<',
  '>': '<=',
  '<=': '>',
};

function negation(test: Expression): string {
  const condition = bare(test);
  const operator = operatorOf(condition);
  const [left, right] = operandsOf(condition).map((operand) => printSource(operand, Infinity));
  if (operator === 'not') return left;
  const opposite = OPPOSITES[operator ?? ''];
  if (!opposite)
    return operator ? `not (${printSource(condition, Infinity)})` : `not ${printSource(condition, Infinity)}`;
  // In hardware a bit that is not one level is the other.
  const other = { "'0'": "'1'", "'1'": "'0'" }[right];
  return operator === '=' && other && !isBuiltInType(operandsOf(condition)[1].type, 'character')
    ? `${left} = ${other}`
    : `${left} ${opposite} ${right}`;
}
