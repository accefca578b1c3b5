import { walkExpression, type Call, type EffectAnalysis, type Expression } from '../../semantics';

/**
 * The first call in an expression that may change the run. What a call reads or allocates leaves no trace, and a report
 * is caught if it comes, so that a function which only checks its argument can still be watched.
 */
export function changingCall(analysis: EffectAnalysis, expression: Expression): Call | undefined {
  let found: Call | undefined;
  walkExpression(expression, (part) => {
    // The value of an attribute is evaluated where it is named.
    if (part.kind === 'user-attribute') found ??= changingCall(analysis, part.specification.value);
    if (part.kind !== 'call') return;
    const effects = analysis.ofCall(part);
    if (effects.has('writes') || effects.has('waits')) found ??= part;
  });
  return found;
}
