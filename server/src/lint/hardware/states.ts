// Which values are the states of a machine, and what they are called.
import {
  evaluate,
  isDiscrete,
  lengthOf,
  type Expression,
  type SequentialStatement,
  type StaticValue,
} from '../../semantics';
import type { Location } from '../../syntax';
import { charactersOf } from '../checks/literals';
import { isStandard } from '../checks/units';
import { choiceValues, equalityIn, termsOf } from './conditions';
import { textOf } from './wording';

/** What a statement tests, and the values that it tells apart. */
export interface Decoder {
  readonly subject: Expression;
  readonly values: readonly Expression[];
}

/** Those of the subjects of a statement that could hold a state. */
export function decodersIn(statement: SequentialStatement): Decoder[] {
  if (statement.kind === 'case') {
    const values = statement.alternatives.flatMap(({ choices }) => choiceValues(choices));
    return mayHoldState(statement.selector) ? [{ subject: statement.selector, values }] : [];
  }
  if (statement.kind !== 'if') return [];
  return statement.branches
    .flatMap(({ condition }) => (condition ? termsOf(condition, 'and') : []))
    .flatMap((term) => termsOf(term, 'or'))
    .flatMap((term) => equalityIn(term) ?? equalityIn(term, '/=') ?? [])
    .flatMap(({ subject, value }) => (mayHoldState(subject) ? [{ subject, values: [value] }] : []));
}

/** Not a single bit, which would make every flag a machine. */
function mayHoldState({ type }: Expression): boolean {
  if (type.kind === 'enumeration') return !!type.declaration && !isStandard(type.declaration);
  return type.kind === 'integer' || (type.kind === 'array' && isDiscrete(type.element.type));
}

function imageOf(value: StaticValue | undefined): string | undefined {
  return typeof value === 'object' ? value.elements.map(imageOf).join() : value?.toString();
}

/** The states of one machine, by the images of their values: all of an enumeration, or else the codes that it uses. */
export class States {
  private readonly known = new Map<string, { name: string; location: Location; named: boolean }>();

  constructor(private readonly subject: Expression) {
    const { type } = subject;
    for (const literal of type.kind === 'enumeration' ? type.literals : [])
      this.known.set(String(literal.position), { name: literal.name, location: literal, named: true });
  }

  get images(): string[] {
    return [...this.known.keys()];
  }

  get areNamed(): boolean {
    return [...this.known.values()].filter(({ named }) => named).length > 1;
  }

  nameOf(image: string): string {
    return this.known.get(image)?.name ?? image;
  }

  locationOf(image: string): Location {
    return this.known.get(image)?.location ?? this.subject;
  }

  /** The state that a constant value is, which is added if it is new. Nothing for a metavalue. */
  add(value: Expression): string | undefined {
    const fill = this.fillOf(value);
    const bits = fill ? fill.bit.repeat(fill.length) : value.type.kind === 'array' ? charactersOf(value) : undefined;
    const image = bits ?? (value.type.kind === this.subject.type.kind ? imageOf(evaluate(value)) : undefined);
    if (image === undefined || (bits !== undefined && /[^01]/.test(bits))) return undefined;
    const named = value.kind === 'object';
    if (!this.known.has(image) || (named && !this.known.get(image)?.named)) {
      const name = named ? value.object.name : bits === undefined ? textOf(value) : `"${bits}"`;
      this.known.set(image, { name, location: named ? value.object : value, named });
    }
    return image;
  }

  /** `(others => '0')` has no value without its target. */
  private fillOf(value: Expression): { bit: string; length: number } | undefined {
    const [only, ...rest] = value.kind === 'array-aggregate' ? value.associations : [];
    if (value.kind !== 'array-aggregate' || rest.length > 0 || only.choices.at(0)?.kind !== 'others') return undefined;
    const [bit, length] = [charactersOf(only.value), lengthOf(this.subject)];
    return bit && length ? { bit, length } : undefined;
  }
}
