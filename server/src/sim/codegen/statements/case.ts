import type { CaseStatement, Choice } from '../../../semantics';
import { hasIgnored, LOGIC_BIAS, match } from '../../runtime/logic';
import type { Vector } from '../../runtime/vectors';
import type { Context } from '../context/context';
import { biasOf, contains, lengthOf, type ArrayShape, type Shape } from '../context/shape';
import { operandOf, type Value } from '../context/value';
import { conform } from '../data/checks';
import { decide } from '../data/operate';
import { asRow } from '../data/packed-rows';
import { fromCharacters, isString, textOf } from '../data/strings';
import { snapshot } from '../data/temporaries';
import * as js from '../js/expressions';
import { any, not } from '../js/operands';
import type { Test } from '../js/tree';
import { compileSwitch } from '../optimise/case-switch';
import { equality, patternTest } from '../predefined/relational';
import { compileRange } from '../subtypes';
import { compileBranches } from './branches';

function matches(selector: Vector, choice: Vector, length: number): boolean {
  return match(selector, choice, length) === 1;
}

/** A scalar of STD_ULOGIC is matched as a row of one. */
function matchingRow(cx: Context, value: Value): Value {
  if (value.shape.kind === 'array') return value;
  return asRow(cx, value, { kind: 'array', element: value.shape, bias: LOGIC_BIAS } as Shape as ArrayShape);
}

function isLogic(shape: Shape): boolean {
  return (shape.kind === 'array' ? shape.bias : biasOf(shape)) === LOGIC_BIAS;
}

/** Whether a choice holds. The selector's code can be repeated. */
export function choiceTest(cx: Context, selector: Value, choice: Choice, matching = false): Test {
  if (choice.kind === 'others') return true;
  if (choice.kind === 'range') return contains(compileRange(cx, choice.range), operandOf(selector));
  const value = cx.expression(choice.value, selector.shape);
  conform(cx, value.shape, selector.shape, 'the selector');
  if (!matching || !isLogic(selector.shape)) return equality(cx, selector, value);
  const [row, pattern] = [matchingRow(cx, selector), matchingRow(cx, value)];
  const length = lengthOf(row.shape);
  const fast = patternTest(pattern);
  return decide(cx, matches, [row, fast ? js.ref(pattern.constant) : pattern, length], { fast });
}

/** Gives true if control never reaches its end. */
export function compileCase(cx: Context, { selector: expression, matching, alternatives }: CaseStatement): boolean {
  const value = cx.expression(expression);
  const asText = isString(value.shape) && value.constant === undefined;
  const selector = asText ? fromCharacters(value.shape, cx.temp(textOf(value)), true) : snapshot(cx, value);
  const unmatched = (): void => cx.fail('no choice of the case statement has the value');
  if (matching && isLogic(selector.shape)) {
    const hasDash = decide(cx, hasIgnored, [matchingRow(cx, selector)]);
    cx.require(not(hasDash), () => "the selector of a matching case has a '-'");
  } else {
    const leaves = compileSwitch(cx, selector, alternatives, unmatched);
    if (leaves !== undefined) return leaves;
  }
  const branches = alternatives.map(({ choices, statements }) => ({
    statements,
    test: (): Test => any(...choices.map((choice) => choiceTest(cx, selector, choice, matching))),
  }));
  return compileBranches(cx, [...branches, { statements: [], test: () => (unmatched(), true) }]);
}
