import type { Location } from '../../syntax';
import type { Expression, PslDeclaration, PslDirective } from '../model';
import {
  isGloballyStatic,
  printSource,
  pslFunctionOf,
  staticPartsOf,
  walkDirective,
  walkExpression,
  walkPsl,
  type PslVisitor,
} from '../static';
import { checkExpression } from './expressions';
import type { Place } from './place';

function checker(whole: Location, outer: Place): PslVisitor {
  // The leniency 'psl-reads-output': PSL in the comments of older code follows VHDL-2008.
  const place: Place = outer.standard < 2008 ? { ...outer, standard: 2008 } : outer;
  const requireStatic = (count: Expression): void => {
    if (isGloballyStatic(count)) return;
    // An instance has parts from the file of its declaration.
    const at = count.source === whole.source ? count : whole;
    place.findings.error(
      'not-static',
      at,
      `a count or a range of PSL must be static, and ${printSource(count)} is not`,
    );
  };
  return {
    term: (term) => staticPartsOf(term).forEach(requireStatic),
    expression(expression): void {
      checkExpression(expression, place);
      walkExpression(expression, (part) => {
        const call = pslFunctionOf(part);
        if (call?.name === 'prev' && call.cycles) requireStatic(call.cycles);
      });
    },
  };
}

export function checkPslDirective(directive: PslDirective, place: Place): void {
  walkDirective(directive, checker(directive, place));
}

/** One with parameters is checked in its instances. */
export function checkPslDeclaration({ parameters, definition, extent }: PslDeclaration, place: Place): void {
  if (parameters.length === 0) walkPsl([definition], [], checker(extent, place));
}
