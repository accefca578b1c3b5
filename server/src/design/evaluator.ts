import type {
  Bounds,
  CaseGenerate,
  Expression,
  ForGenerate,
  Process,
  PslDirective,
  Range,
  StaticValue,
} from '../semantics';
import type { Region } from './model';

/**
 * Gives elaboration its values. Where it gives nothing the value is unknown, and the design says less. It is asked in
 * the order that the language defines, and once for each thing, so what it evaluates may have effects. It ends the
 * elaboration by throwing.
 */
export interface Evaluator<Scope> {
  /** Makes the scope of a region, which has none yet, with its generics and ports or its parameter. */
  enter(region: Region<Scope>): Scope;
  /** Elaborates the declarations of a region, before its statements. */
  declare?(region: Region<Scope>): void;
  /** Hears of a statement that is no region. */
  start?(scope: Scope, statement: Process | PslDirective): void;
  value(scope: Scope, expression: Expression): StaticValue | undefined;
  range(scope: Scope, range: Range): Bounds | undefined;
  /** The range of the parameter. The evaluator sets the limit to its length. */
  iterations(scope: Scope, statement: ForGenerate): Bounds | undefined;
  /** The position of the alternative that is chosen, or -1 for none. */
  alternative(scope: Scope, statement: CaseGenerate): number | undefined;
}
