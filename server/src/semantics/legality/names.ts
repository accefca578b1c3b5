import type { IndexedName, ObjectName, PredefinedAttribute, SignalAttribute, SliceName } from '../model';
import {
  boundsOf,
  boundsOfSubtype,
  evaluate,
  evaluateRange,
  evaluateScalar,
  inBounds,
  isGloballyStatic,
  isImplicitSignal,
  isNullRange,
  isStaticName,
  printBounds,
  printSource,
  printSubtype,
  printValue,
  unaliasedObject,
} from '../static';
import { interfaceOf } from './access';
import { checkRangeWithin } from './fit';
import { reportFailure, type Place } from './place';
import { declarationOf, declaredHere, describeObject } from './wording';

export function checkIndexes({ prefix, indexes }: IndexedName, place: Place): void {
  indexes.forEach((index, dimension) => {
    const value = evaluateScalar(index);
    const bounds = value === undefined ? undefined : boundsOf(prefix, dimension);
    if (value === undefined || !bounds || inBounds(value, bounds)) return;
    const message = `index ${printValue(value, index.type)} is outside the range ${printBounds(bounds, index.type)} of ${printSource(prefix)}`;
    reportFailure(place, 'index-out-of-range', index, message, ...declarationOf(prefix));
  });
}

export function checkSlice({ prefix, range }: SliceName, place: Place): void {
  const outer = boundsOf(prefix);
  const inner = outer && evaluateRange(range);
  if (!outer || !inner) return;
  if (inner.ascending === outer.ascending) {
    checkRangeWithin(range, outer, printSource(prefix), place, 'index-out-of-range');
  } else if (place.standard > 1987 || !isNullRange(inner)) {
    const message = `slice ${printBounds(inner, range.type)} runs against the range ${printBounds(outer, range.type)} of ${printSource(prefix)}`;
    reportFailure(place, 'slice-direction', range, message, ...declarationOf(prefix));
  }
}

const STEPS = ['val', 'succ', 'pred', 'leftof', 'rightof'];

/** `'val`, `'succ` and their like give a value of their prefix. */
export function checkScalarAttribute(name: PredefinedAttribute, place: Place): void {
  const { prefix, argument, attribute } = name;
  if (!STEPS.includes(attribute) || prefix.kind !== 'subtype' || !argument || name.type.kind === 'floating') return;
  const bounds = boundsOfSubtype(prefix.subtype);
  if (!bounds || evaluateScalar(argument) === undefined || evaluate(name) !== undefined) return;
  const message = `${printSource(name)} is outside the range ${printBounds(bounds, name.type)} of ${printSubtype(prefix.subtype)}`;
  place.findings.warning('out-of-range', name, message);
}

export function checkSignalAttribute(name: SignalAttribute, place: Place): void {
  const { prefix, argument, attribute } = name;
  const { findings } = place;
  const found = interfaceOf(prefix);
  const driving = attribute === 'driving' || attribute === 'driving_value';
  if (isImplicitSignal(name) && found?.object.list === 'parameter') {
    const message = `'${attribute} cannot be applied to signal parameter ${found.object.name}`;
    findings.error('signal-attribute', name, message, declaredHere(found.object));
  } else if (driving && !place.process && !place.subprogram) {
    findings.error('signal-attribute', name, `'${attribute} can stand only in a process or a subprogram`);
  } else if (driving && (found?.mode === 'in' || found?.mode === 'linkage')) {
    const message = `${describeObject(found.object)} is of mode ${found.mode}, so it has no '${attribute}`;
    findings.error('signal-attribute', name, message, declaredHere(found.object));
  } else if (isImplicitSignal(name) && !isStaticName(prefix)) {
    findings.error('not-static', prefix, `the prefix of '${attribute} must be a static signal name`);
  } else if (argument && !isGloballyStatic(argument)) {
    findings.error('not-static', argument, `the parameter of '${attribute} must be static`);
  } else if (argument && (evaluateScalar(argument) ?? 0) < 0) {
    reportFailure(place, 'illegal-delay', argument, `the parameter of '${attribute} cannot be negative`);
  }
}

/** Until its full declaration, a deferred constant may stand only in a default. */
export function checkDeferredUse(name: ObjectName, { analysed, subprogram, findings }: Place): void {
  const constant = unaliasedObject(name);
  if (constant?.kind !== 'constant' || constant.value || constant.parent !== analysed.unit || subprogram) return;
  const message = `deferred constant ${constant.name} has no value until the package body is elaborated`;
  findings.strictError('deferred-constant', name, message, declaredHere(constant));
}
