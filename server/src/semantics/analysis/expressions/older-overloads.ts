import type { NamedEntity, Subprogram, Subtype } from '../../model';
import { subtypeOf } from '../../static';
import { denoted } from '../scopes/region';
import { isStandard, logicVectorOf, type LogicVector } from '../types/logic-vectors';
import type { Operand } from './operands';

/** One meaning of a call. */
export interface Candidate {
  readonly callee: NamedEntity;
  /** By parameter. */
  readonly operands?: () => readonly (Operand | undefined)[];
}

/** Of meanings that fit equally well, those that would fit with [two types of vector](../types/logic-vectors.ts). */
export function fittingVectors<Each extends Candidate>(all: readonly Each[], expected?: Subtype): readonly Each[] {
  if (!all.some(({ callee }) => subprogramOf(callee)?.hasTwoVectors)) return all;
  const fitting = all.filter(({ callee, operands }) => {
    const subprogram = subprogramOf(callee);
    if (!subprogram) return true;
    const takes = (formal: Subtype | undefined, actual: LogicVector | undefined): boolean => {
      const own = logicVectorOf(formal);
      return !own || !actual || own === actual || servesBoth(subprogram, own);
    };
    const actuals = operands?.() ?? [];
    return (
      takes(subprogram.result, logicVectorOf(expected)) &&
      subprogram.parameters.every(({ subtype }, i) => takes(subtype, vectorOf(actuals[i])))
    );
  });
  return fitting.length > 0 ? fitting : all;
}

function subprogramOf(entity: NamedEntity): Subprogram | undefined {
  const target = denoted(entity);
  return target.kind === 'subprogram' ? target : undefined;
}

/** VHDL-2008 has kept one of each pair of standard subprograms: that for STD_ULOGIC_VECTOR. */
function servesBoth(subprogram: Subprogram, vector: LogicVector): boolean {
  return isStandard(subprogram) && vector === 'std_ulogic_vector';
}

/** Nothing for a literal, and where the readings disagree. */
function vectorOf(operand: Operand | undefined): LogicVector | undefined {
  if (!operand || operand.kind === 'contextual') return undefined;
  if (operand.kind === 'resolved') return logicVectorOf(subtypeOf(operand.expression));
  const results = new Set(
    fittingVectors(operand.readings).flatMap(({ callee }) => {
      const subprogram = subprogramOf(callee);
      // That of an implicit operation is the base type, which has no name.
      const result = logicVectorOf(subprogram?.result) ?? logicVectorOf(subprogram?.result?.type.declaration?.subtype);
      if (!subprogram || !result) return [];
      return servesBoth(subprogram, result) && subprogram.key !== 'to_stdulogicvector' ? 'as its operands' : result;
    }),
  );
  const [only] = results;
  if (results.size !== 1) return undefined;
  return only === 'as its operands' ? operand.parts.map(vectorOf).find(Boolean) : only;
}
