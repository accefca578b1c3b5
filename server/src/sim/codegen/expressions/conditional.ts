import type { ConditionalExpression, Expression } from '../../../semantics';
import type { Context } from '../context/context';
import { closeShape, type Shape } from '../context/shape';
import type { Value } from '../context/value';
import { closeFrom, flatBounds } from '../data/bounds';
import { compileAs } from '../data/checks';
import { owned } from '../data/copying';
import type { Local } from '../js/tree';

export function compileConditional(cx: Context, expression: ConditionalExpression, target: Shape): Value {
  const { alternatives } = expression;
  let first = 0;
  for (; alternatives[first].condition; first++) {
    const test = cx.collect(() => cx.condition(alternatives[first].condition as Expression)).result;
    if (test === true) break;
    if (test !== false) return compileChoice(cx, { ...expression, alternatives: alternatives.slice(first) }, target);
  }
  return cx.expression(alternatives[first].value, target);
}

function compileChoice(cx: Context, expression: ConditionalExpression, target: Shape): Value {
  const result = cx.variable();
  // The bounds that the context leaves open are those of the alternative that is taken.
  const bounds: Local[] = [];
  closeShape(target, () => {
    bounds.push(cx.variable(), cx.variable(), cx.variable());
    return { left: 0, right: 0, ascending: 1, length: 1 };
  });
  cx.labelled((label) => {
    for (const { condition, value } of expression.alternatives) {
      cx.if(!condition || cx.condition(condition), () => {
        cx.attempt(() => {
          const taken = compileAs(cx, value, target);
          flatBounds(target, taken.shape).forEach((bound, i) => cx.assign(bounds[i], bound));
          cx.assign(result, owned(cx, taken));
          cx.break(label);
        });
      });
    }
  });
  return { shape: closeFrom(cx, target, (index) => bounds[index]), code: result, fresh: true };
}
