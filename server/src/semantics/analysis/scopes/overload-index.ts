import type { NamedEntity, Type } from '../../model';
import type { Operand } from '../expressions/operands';
import { ERROR_TYPE, isUniversal } from '../types/type-facts';
import { denoted, isOverloadable } from './region';

/** So few are tried sooner than looked up. */
const FEW = 8;

/** What is asked again and again of the declarations that a lookup gives, of which there may be thousands. */
class Index {
  overloadable = true;
  /** The functions that can be called without arguments. */
  readonly bare: NamedEntity[] = [];
  private entities: readonly NamedEntity[] = [];
  /** For a position: the subprograms that take each type there, among the first `count`. */
  private readonly columns: ({ count: number; readonly byType: Map<Type, NamedEntity[]> } | undefined)[] = [];

  /** Takes on a list that starts as its own does, and says whether this one does. */
  extend(entities: readonly NamedEntity[]): boolean {
    for (let i = 0; i < this.entities.length; i++) if (entities[i] !== this.entities[i]) return false;
    for (let i = this.entities.length; i < entities.length; i++) {
      this.overloadable &&= isOverloadable(entities[i]);
      if (isBare(entities[i])) this.bare.push(entities[i]);
    }
    indexes.delete(this.entities);
    indexes.set((this.entities = entities), this);
    return true;
  }

  taking(position: number, type: Type): readonly NamedEntity[] {
    const column = (this.columns[position] ??= { count: 0, byType: new Map<Type, NamedEntity[]>() });
    for (; column.count < this.entities.length; column.count++) {
      const entity = this.entities[column.count];
      const target = denoted(entity);
      const wanted = target.kind === 'subprogram' ? target.parameters.at(position)?.subtype.type : undefined;
      const others = wanted && column.byType.get(wanted);
      if (others) others.push(entity);
      else if (wanted) column.byType.set(wanted, [entity]);
    }
    // A parameter of an unknown type takes anything.
    return column.byType.has(ERROR_TYPE) ? this.entities : (column.byType.get(type) ?? []);
  }
}

/** By the list that a lookup gives, which stays the same while the same overloads are visible. */
const indexes = new WeakMap<readonly NamedEntity[], Index>();
/** By the first of a list, since a further declaration mostly adds to its end. */
const latest = new WeakMap<NamedEntity, WeakRef<Index>>();

function indexOf(entities: readonly NamedEntity[]): Index {
  let index = indexes.get(entities);
  if (index) return index;
  index = latest.get(entities[0])?.deref();
  if (!index?.extend(entities)) {
    latest.set(entities[0], new WeakRef((index = new Index())));
    index.extend(entities);
  }
  return index;
}

export function areOverloadable(entities: readonly NamedEntity[]): boolean {
  return entities.length > FEW ? indexOf(entities).overloadable : entities.every(isOverloadable);
}

export function callableWithoutArguments(overloads: readonly NamedEntity[]): readonly NamedEntity[] {
  return overloads.length > FEW ? indexOf(overloads).bare : overloads.filter(isBare);
}

function isBare(entity: NamedEntity): boolean {
  const target = denoted(entity);
  return target.kind === 'subprogram' && !!target.result && target.parameters.every(({ value }) => value);
}

/** The overloads worth trying with some positional operands: one of a known type leaves only a few. */
export function overloadsFor(visible: readonly NamedEntity[], operands: readonly Operand[]): readonly NamedEntity[] {
  let fewest = visible;
  for (let i = 0; i < operands.length && fewest.length > FEW; i++) {
    const type = onlyType(operands[i]);
    const taking = type && type.kind !== 'error' && !isUniversal(type) ? indexOf(visible).taking(i, type) : visible;
    if (taking.length < fewest.length) fewest = taking;
  }
  return fewest;
}

function onlyType(operand: Operand): Type | undefined {
  if (operand.kind === 'resolved') return operand.expression.type;
  return operand.kind === 'overloaded' && operand.readings.length === 1 ? operand.readings[0].type : undefined;
}
