import type { Call, Expression, InterfaceObject, ObjectAssociation, Type } from '../model';
import { classOf, isFormalType, isStaticName, printSource } from '../static';
import { declaredHere, describeName, describeObject } from '../wording';
import { checkConversion } from './conversions';
import { checkCoverage } from './individual-association';
import type { Place } from './place';
import { checkWritable, isUnresolved } from './read-write';

function checkActual(formal: InterfaceObject, actual: Expression, place: Place): void {
  if (formal.class === 'constant' || isUnresolved(actual)) return;
  const { findings } = place;
  // VHDL-87 has no class of files: they are variables.
  const file87 = formal.subtype.type.kind === 'file' && formal.class === 'variable';
  if (classOf(actual) !== formal.class && !file87) {
    const message = `${describeObject(formal)} is a ${formal.class}, and ${describeName(actual)} is not`;
    findings.error('actual-class', actual, message, declaredHere(formal));
  } else if (formal.class === 'signal' && !isStaticName(actual)) {
    findings.error(
      'not-static',
      actual,
      `the actual of signal ${describeObject(formal)} must be a static name, and ${printSource(actual)} is not`,
    );
  } else if ((formal.mode === 'out' || formal.mode === 'inout') && formal.subtype.type.kind !== 'file') {
    checkWritable(actual, place);
  }
}

function differ(a: Type, b: Type): boolean {
  return a !== b && [a, b].every((type) => type.kind !== 'error' && !isFormalType(type));
}

/** A conversion stands only where values flow through it, and a type conversion joins closely related types. */
export function checkConversions(association: ObjectAssociation, place: Place): void {
  const { formal, part, actual, formalConversion, actualConversion } = association;
  const report = (message: string): void =>
    place.findings.error('association-conversion', association, message, declaredHere(formal));
  if (association.inertial && formal.list !== 'port') {
    place.findings.error(
      'actual-class',
      association,
      `${describeObject(formal)} is not a port, so its actual cannot be inertial`,
    );
  }
  if (!formalConversion && !actualConversion) return;
  const formalType = part?.type ?? formal.subtype.type;
  const name = describeObject(formal);
  if (!actual) report(`${name} is open, so it cannot have a conversion`);
  else if (formal.list === 'parameter' && formal.class !== 'variable')
    report(`${formal.class} ${name} cannot be associated through a conversion`);
  else if (formalConversion && formal.mode === 'in')
    report(`${name} is of mode in, so only its actual can have a conversion`);
  else if (actualConversion && formal.mode === 'out')
    report(`${name} is of mode out, so only the formal can have a conversion`);
  else if (formal.mode === 'inout' && !(formalConversion && actualConversion) && differ(formalType, actual.type)) {
    report(`${name} is of mode inout, so both it and its actual need a conversion`);
  } else {
    if (formalConversion?.kind === 'type')
      checkConversion(formalType, formalConversion.subtype.type, association, place);
    if (actualConversion?.kind === 'type')
      checkConversion(actual.type, actualConversion.subtype.type, association, place);
  }
}

export function checkArguments({ callee, arguments: given }: Call, place: Place): void {
  callee.parameters.forEach((formal, i) => {
    const argument = given[i];
    if (argument?.kind !== 'associations') {
      if (argument && formal.class !== 'constant') checkActual(formal, argument, place);
      return;
    }
    checkCoverage(formal, argument.associations, place);
    for (const association of argument.associations) {
      checkConversions(association, place);
      if (association.actual) checkActual(formal, association.actual, place);
    }
  });
}
