import type { AnalysedUnit, FunctionCall } from '../../../semantics';
import { operatorOf } from '../../checks/contents';
import { usedPackages } from '../../checks/units';
import { LintedFile } from '../../linted-file';
import { forSynthesis, metavalueOperand, synthesisedCalls } from '../../hardware/synthesised';
import { defineRule, replacement, type Finding } from '../../rule';

export default defineRule({
  id: 'synthesis/metavalue-compare',
  severity: 'warning',
  clause: 'IEC 4.3.2.1',
  summary: "Do not compare a signal with `'-'`, `'X'`, `'U'`, `'W'` or `'Z'`.",
  reason: "In hardware such an equality is always false, and `'-'` is a wildcard only for `Std_Match` and `?=`.",
  fix: 'quick',
  example: {
    within: 'statements',
    bad: `Y <= A when Sel = "1-" else B;`,
    good: `Y <= A when Std_Match(Sel, "1-") else B;`,
  },
  check: forSynthesis(function* (unit, file) {
    for (const call of synthesisedCalls(unit)) {
      const operator = operatorOf(call) ?? '';
      const found = /^(?:\/?=|[<>]=?)$/.test(operator) ? metavalueOperand(call) : undefined;
      if (!found) continue;
      const outcome = operator === '=' ? 'is always false' : operator === '/=' ? 'is always true' : 'has no meaning';
      const message = `a comparison with '${found.value}' ${outcome} in hardware`;
      if (found.value !== '-' || !/^\/?=$/.test(operator)) yield { at: call, message };
      else yield { at: call, message: `${message}; use std_match`, fix: matchInstead(file, unit, call) };
    }
  }),
});

function matchInstead(file: LintedFile, unit: AnalysedUnit, call: FunctionCall): Finding['fix'] {
  const written = file.nodes('binary').find(({ start, end }) => start === call.start && end === call.end);
  if (!written) return undefined;
  const context = [...unit.syntax.context, ...(unit.primary?.syntax.context ?? [])];
  const prefix = usedPackages(context).some((use) => use.package.key === 'numeric_std') ? '' : 'ieee.numeric_std.';
  const match = `${prefix}std_match(${file.source.slice(written.left)}, ${file.source.slice(written.right)})`;
  return { title: 'Use std_match', edits: [replacement(call, operatorOf(call) === '=' ? match : `not ${match}`)] };
}
