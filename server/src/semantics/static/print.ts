import type { Location } from '../../syntax';
import type { Constraint, EnumerationLiteral, Range, Scalar, Subprogram, Subtype, Type } from '../model';
import type { Bounds, StaticValue } from './values';

/** The source text of a construct on one line, cut short past a length. */
export function printSource(location: Location, limit = 60): string {
  const text = location.source.slice(location).replace(/\s+/g, ' ');
  return text.length > limit ? `${text.slice(0, limit - 1)}…` : text;
}

/** A range as it is written. */
export function printRange(range: Range): string {
  return printSource(range);
}

function printConstraint(constraint: Constraint | undefined, type: Type): string {
  if (type.kind === 'access') type = type.designated.type;
  if (constraint?.kind === 'range') return ` range ${printRange(constraint.range)}`;
  if (constraint?.kind === 'array' && type.kind === 'array') {
    const indexes = constraint.indexes?.map(printRange).join(', ') ?? 'open';
    return `(${indexes})${printConstraint(constraint.element, type.element.type)}`;
  }
  if (constraint?.kind !== 'record' || type.kind !== 'record') return '';
  const elements = type.elements
    .filter(({ position }) => constraint.elements[position])
    .map(({ name, position, subtype }) => name + printConstraint(constraint.elements[position], subtype.type));
  return `(${elements.join(', ')})`;
}

/** A subtype by its name, or else as a subtype indication. */
export function printSubtype(subtype: Subtype): string {
  return subtype.declaration?.name ?? printSubtypeDefinition(subtype);
}

/** The subtype indication that makes a subtype, even if it has a name. */
export function printSubtypeDefinition({ type, parent, constraint, resolution }: Subtype): string {
  if (constraint?.kind === 'object') return `${printSource(constraint.object)}'subtype`;
  const resolver = resolution?.kind === 'function' ? `${resolution.function.name} ` : '';
  return (
    resolver +
    (constraint ? typeMarkOf(parent ?? { type }) : parent ? printSubtype(parent) : type.name) +
    printConstraint(constraint, type)
  );
}

/** The nearest name that a subtype has. */
export function typeMarkOf(subtype: Subtype): string {
  return subtype.declaration?.name ?? (subtype.parent ? typeMarkOf(subtype.parent) : subtype.type.name);
}

/** `[integer, bit return boolean]` */
export function printSignature(overload: Subprogram | EnumerationLiteral): string {
  if (overload.kind === 'enumeration-literal') return `[return ${overload.type.name}]`;
  const parameters = overload.parameters.map(({ subtype }) => typeMarkOf(subtype)).join(', ');
  const result = overload.result ? `return ${typeMarkOf(overload.result)}` : '';
  return `[${`${parameters} ${result}`.trim()}]`;
}

function printScalar(value: Scalar, type: Type): string {
  if (type.kind === 'enumeration') return type.literals[Number(value)]?.name ?? String(value);
  if (type.kind === 'floating') return String(value).replace(/^-?\d+(?=e|$)/, '$&.0');
  if (type.kind !== 'physical' || type.units.length === 0) return String(value);
  const fits = type.units.filter((unit) => value !== 0 && unit.value > 0 && BigInt(value) % BigInt(unit.value) === 0n);
  const unit = fits.reduce((best, next) => (next.value > best.value ? next : best), type.units[0]);
  return `${BigInt(value) / BigInt(unit.value)} ${unit.name}`;
}

/** A value as a literal or an aggregate. */
export function printValue(value: StaticValue, type: Type, dimension = 0): string {
  if (typeof value !== 'object') return printScalar(value, type);
  if (type.kind === 'record') {
    const elements = type.elements.map(
      ({ name, subtype }, i) => `${name} => ${printValue(value.elements[i], subtype.type)}`,
    );
    return `(${elements.join(', ')})`;
  }
  if (type.kind !== 'array') return '';
  const last = dimension === type.indexes.length - 1;
  const elements = value.elements.map((item) =>
    last ? printValue(item, type.element.type) : printValue(item, type, dimension + 1),
  );
  if (!elements.every((text) => /^'.'$/.test(text))) return `(${elements.join(', ')})`;
  return `"${elements.map((text) => text[1].replace('"', '""')).join('')}"`;
}

/** `7 downto 0` */
export function printBounds({ left, right, ascending }: Bounds, type: Type): string {
  return `${printScalar(left, type)} ${ascending ? 'to' : 'downto'} ${printScalar(right, type)}`;
}
