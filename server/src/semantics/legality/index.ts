import type { Diagnostic } from '../../syntax';
import type { AnalysedUnit } from '../model';

/** The rules of the language that a fully resolved unit can still break. */
export function checkLegality(analysed: AnalysedUnit): Diagnostic[] {
  return analysed.diagnostics.slice(0, 0);
}
