import type { Location } from '../../syntax';
import type { Constraint, Subtype, Type, TypeDeclaration } from '../model';
import {
  boundsOfSubtype,
  containsType,
  designatedSubtype,
  elementSubtype,
  indexRangesOf,
  isFullyConstrained,
  isLocallyStaticRange,
  printSubtype,
  recordElementSubtype,
} from '../static';
import { declaredHere } from '../wording';
import type { Place } from './place';
import { checkRangeWithin } from './value-fit';

function checkConstraint(constraint: Constraint | undefined, parent: Subtype, place: Place): void {
  const { type } = parent;
  if (constraint?.kind === 'range') {
    checkRangeWithin(constraint.range, boundsOfSubtype(parent), printSubtype(parent), place);
  } else if (constraint?.kind === 'record' && type.kind === 'record') {
    constraint.elements.forEach((element, i) => checkConstraint(element, recordElementSubtype(parent, i), place));
  } else if (constraint?.kind === 'array' && type.kind === 'array') {
    const { indexes = [] } = constraint;
    if (indexes.length > 0 && indexRangesOf(parent)) {
      const related = parent.declaration ? [declaredHere(parent.declaration)] : [];
      place.findings.error(
        'already-constrained',
        indexes[0],
        `${printSubtype(parent)} is already constrained`,
        ...related,
      );
      return;
    }
    for (let i = 0; i < indexes.length && i < type.indexes.length; i++) {
      checkRangeWithin(indexes[i], boundsOfSubtype(type.indexes[i]), `the index of ${type.name}`, place);
    }
    if (constraint.element) checkConstraint(constraint.element, elementSubtype(parent), place);
  }
}

/** What a subtype indication adds is compatible with its type mark. */
export function checkConstraints({ parent, constraint, resolution, type }: Subtype, at: Location, place: Place): void {
  if (parent) checkConstraint(constraint, designatedSubtype(parent), place);
  if (resolution?.kind !== 'function') return;
  if (type.kind === 'access' || type.kind === 'file' || type.kind === 'protected') {
    place.findings.error('illegal-resolution', at, `${type.kind} type ${type.name} cannot have a resolution function`);
    return;
  }
  const { name, impure, parameters } = resolution.function;
  const [sources] = parameters;
  const report = (message: string): void =>
    place.findings.lenient('resolution-profile', at, message, declaredHere(resolution.function));
  if (impure) report(`resolution function ${name} must be pure`);
  else if (sources.class !== 'constant') report(`the parameter of resolution function ${name} must be a constant`);
  else if (indexRangesOf(sources.subtype)) report(`the parameter of resolution function ${name} must be unconstrained`);
}

/** The first of some kinds of type that a type is, or has a subelement of, in words. */
export function forbiddenType(type: Type, kinds: readonly Type['kind'][]): string | undefined {
  if (kinds.includes(type.kind)) return `${type.kind} type ${type.name}`;
  if (!containsType(type, ({ kind }) => kinds.includes(kind))) return undefined;
  const inner = kinds.find((kind) => containsType(type, (part) => part.kind === kind));
  return inner && `type ${type.name}, which has an element of ${inner === 'access' ? 'an' : 'a'} ${inner} type`;
}

function checkElement(element: Subtype, at: Location, name: string, { standard, findings }: Place): void {
  const { kind } = element.type;
  if (standard < 2019 && (kind === 'file' || kind === 'protected')) {
    findings.error('element-type', at, `${name} cannot be of ${kind} type ${element.type.name}`);
  } else if (standard < 2008 && !isFullyConstrained(element)) {
    findings.error(
      'unconstrained',
      at,
      `before VHDL-2008 ${name} must be constrained, and ${printSubtype(element)} is not`,
    );
  }
}

export function checkTypeDefinition(declaration: TypeDeclaration, place: Place): void {
  const { type, constraint } = declaration.subtype;
  const { findings, standard } = place;
  if (constraint?.kind === 'range' && !isLocallyStaticRange(constraint.range)) {
    findings.error('not-static', constraint.range, `the range of type ${declaration.name} must be locally static`);
  } else if (type.kind === 'array') {
    checkElement(type.element, declaration, `an element of ${declaration.name}`, place);
  } else if (type.kind === 'record') {
    for (const element of type.elements) checkElement(element.subtype, element, `element ${element.name}`, place);
  } else if (type.kind === 'access' && standard < 2019) {
    const { kind, name } = type.designated.type;
    if (kind === 'file' || kind === 'protected') {
      findings.error(
        'element-type',
        declaration,
        `access type ${declaration.name} cannot designate ${kind} type ${name}`,
      );
    }
  } else if (type.kind === 'file') {
    const element = type.element.type;
    const matrix =
      element.kind === 'array' && element.indexes.length > 1
        ? `multidimensional array type ${element.name}`
        : undefined;
    const fault = forbiddenType(element, ['access', 'file', 'protected']) ?? matrix;
    if (fault)
      findings.error('element-type', declaration, `file type ${declaration.name} cannot hold values of ${fault}`);
  }
}
