import type { Lowering } from './context/context';
import { declare } from './declarations/declarations';
import { bindGenerics } from './declarations/generics';
import { compileExpression } from './expressions/expressions';
import { compilePlace } from './names/names';
import { compileStatements } from './statements/statements';
import { newProtectedObject } from './subprograms/protected-objects';

export const LOWERING: Lowering = {
  expression: compileExpression,
  place: compilePlace,
  statements: compileStatements,
  declaration: declare,
  genericMap: bindGenerics,
  protectedObject: newProtectedObject,
};
