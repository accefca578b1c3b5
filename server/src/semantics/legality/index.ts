import type { Diagnostic } from '../../syntax';
import type { AnalysedUnit, LibraryUnit, SubprogramBody } from '../model';
import { declarationsIn, SIZES } from '../static';
import { checkCompletion } from './bodies';
import { checkBlockBody, checkBlockConfiguration, checkStatements } from './concurrent';
import { checkPlacement } from './declaration-placement';
import { checkDeclarations, checkDeclarativePart, checkInside, checkInterfaceList, checkPackage } from './declarations';
import { Findings } from './findings';
import { encloses, type Place } from './place';
import { checkContext } from './written-forms';

function checkUnit(unit: LibraryUnit, place: Place): void {
  switch (unit.kind) {
    case 'entity':
      checkInterfaceList(unit.generics, place);
      checkInterfaceList(unit.ports, place);
      // An entity and its architecture are one declarative region, so the bodies may come later.
      checkDeclarations(unit.declarations, place);
      return checkStatements(unit, place);
    case 'architecture':
      checkCompletion(
        unit.entity.declarations,
        { ...unit.extent, declarations: unit.declarations },
        unit.entity.name,
        place,
      );
      return checkBlockBody(unit, place);
    case 'package':
      return checkPackage(unit, place);
    case 'package-body':
      checkCompletion(unit.package.declarations, unit, unit.package.name, place);
      return checkDeclarativePart(unit.declarations, place);
    case 'configuration':
      checkDeclarations(unit.declarations, place);
      return checkBlockConfiguration(unit.block, place);
    case 'context':
  }
}

function placeIn(analysed: AnalysedUnit, mayBeUnseen: Place['mayBeUnseen']): Place {
  return {
    analysed,
    standard: analysed.standard,
    findings: new Findings(analysed),
    work: { pending: [], draining: false },
    // A copy that adds a property may get a layout of its own, and a netlist has a process for each gate.
    process: undefined,
    loops: [],
    mayBeDead: false,
    sizes: SIZES,
    mayBeUnseen,
  };
}

/** The rules of the language that a fully resolved unit can still break, in source order. */
export function checkLegality(analysed: AnalysedUnit, mayBeUnseen: Place['mayBeUnseen']): Diagnostic[] {
  const place = placeIn(analysed, mayBeUnseen);
  checkPlacement(analysed.syntax.unit, place);
  if (analysed.syntax.unit.kind === 'context') checkContext(analysed.syntax.unit, place);
  checkUnit(analysed.unit, place);
  return place.findings.diagnostics.sort((a, b) => a.location.start - b.location.start);
}

/** The errors within a lazy body, which `checkLegality` has passed over. */
export function checkLazyBody(
  analysed: AnalysedUnit,
  body: SubprogramBody,
  mayBeUnseen: Place['mayBeUnseen'],
): Diagnostic[] {
  const around = declarationsIn(analysed.unit).filter((item) => item.kind === 'protected-body');
  const place = { ...placeIn(analysed, mayBeUnseen), protectedBody: around.find((item) => encloses(item, body)) };
  checkInside(body, place);
  return place.findings.diagnostics.filter(({ severity }) => severity === 'error');
}
