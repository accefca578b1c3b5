import type { Expression, IfStatement, SequentialStatement } from '../../../semantics';
import type { Context } from '../context/context';
import type { Test } from '../js/tree';

/** One of several branches, of which the first whose test holds is taken. No test means always. */
export interface Branch {
  readonly test?: () => Test;
  readonly statements: readonly SequentialStatement[];
}

/**
 * Each branch breaks out of one block, so a chain of any length is flat and a test may emit statements of its own.
 * Gives true if control never reaches the end.
 */
export function compileBranches(cx: Context, branches: readonly Branch[]): boolean {
  let allLeave = true;
  let isExhaustive = false;
  cx.labelled((label) => {
    for (const branch of branches) {
      // Nothing, if the test is certain to fail.
      const test = branch.test ? cx.attempt(branch.test) : true;
      cx.if(test ?? false, () => {
        if (cx.statements(branch.statements)) return;
        allLeave = false;
        if (test !== true && branch !== branches.at(-1)) cx.break(label);
      });
      isExhaustive = test === true || test === undefined;
      if (isExhaustive) break;
    }
  });
  return allLeave && isExhaustive;
}

export function compileIf(cx: Context, { branches }: IfStatement): boolean {
  const testOfBranch = (condition: Expression, isFirst: boolean) => (): Test => {
    if (!isFirst) cx.at(condition);
    return cx.condition(condition);
  };
  return compileBranches(
    cx,
    branches.map(({ condition, statements }, i) => ({
      statements,
      test: condition && testOfBranch(condition, i === 0),
    })),
  );
}
