import type { CaseStatement, Choice } from '../../semantics';
import type { Data } from '../runtime/data';
import { fail } from '../runtime/errors';
import { hasIgnored, LOGIC_BIAS, match } from '../runtime/logic';
import { toText } from '../runtime/text';
import type { Vector } from '../runtime/vectors';
import { maskOf, Meta, planes, type Word } from '../runtime/words';
import { asRow } from './access';
import { conform } from './checks';
import type { Context } from './context';
import { compileExpression } from './expressions';
import { any, js, not, type Test } from './operand';
import { equality } from './predefined/relational';
import { biasOf, contains, highOf, isLeaf, lengthOf, lowOf, wordWidth, type ArrayShape, type Shape } from './shape';
import { compileBranches, compileStatements } from './statements';
import { fromCharacters, isString, textOf } from './strings';
import { compileRange } from './subtypes';
import { decide, operandOf, snapshot, type Value } from './value';

/** A longer range is compared, not listed. */
const MAX_LISTED_RANGE = 32;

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
  const value = compileExpression(cx, choice.value, selector.shape);
  conform(cx, value.shape, selector.shape, 'the selector');
  if (!matching || !isLogic(selector.shape)) return equality(cx, selector, value);
  const [row, pattern] = [matchingRow(cx, selector), matchingRow(cx, value)];
  const length = lengthOf(row.shape);
  const known = pattern.constant !== undefined && isLeaf(row.shape) && planes(pattern.constant as Word);
  if (!known || known.unknown !== known.ignored) return decide(cx, matches, [row, pattern, length]);
  const cared = maskOf(Number(length)) & ~known.ignored;
  return decide(cx, matches, [row, { given: pattern.constant }, length], {
    fast: (word) => `(${word}&${js(cared)})===${js(known.level & cared)}`,
  });
}

/** Choices with metavalues are numbered from `first`, which is past all words of '0' and '1'. */
function labelOfWord(selector: Word, metas: readonly Meta[], first: number): number {
  if (typeof selector === 'number') return selector;
  const index = metas.findIndex((meta) => meta.difference(selector) === 0);
  return index < 0 ? -1 : first + index;
}

/** Numbers the values of the choices, for a JavaScript switch. */
interface Labeller {
  /** Nothing if the value can have no label. */
  labelOf(choice: Data): number | undefined;
  /** The code of the selector's label, once all choices have theirs. */
  selector(): string;
}

function labellerOf(cx: Context, selector: Value): Labeller | undefined {
  if (isString(selector.shape)) {
    const labels = new Map<string, number>();
    return {
      labelOf: (choice) => labels.set(toText(choice as number[]), labels.size).size - 1,
      selector: () => `${cx.ref(labels)}.get(${textOf(cx, selector)})`,
    };
  }
  if (!isLeaf(selector.shape)) return undefined;
  const metas: Meta[] = [];
  const width = wordWidth(selector.shape) ?? 32;
  return {
    labelOf(choice): number | undefined {
      if (choice instanceof Meta && width < 30) return 2 ** width + metas.push(choice) - 1;
      return typeof choice === 'number' ? choice : undefined;
    },
    selector: () =>
      metas.length === 0 ? selector.code : cx.call(labelOfWord, selector.code, cx.ref(metas), 2 ** width),
  };
}

/** The labels of a JavaScript switch for a choice, if it has such. */
function labelsOf(cx: Context, selector: Value, choice: Choice, labeller: Labeller): string[] | undefined {
  if (choice.kind === 'others') return ['default:'];
  if (choice.kind === 'value') {
    const { result: value, lines } = cx.collect(() => compileExpression(cx, choice.value, selector.shape));
    const fits = value.shape.kind === 'scalar' || lengthOf(value.shape) === lengthOf(selector.shape);
    const label =
      fits && lines.length === 0 && value.constant !== undefined ? labeller.labelOf(value.constant) : undefined;
    return label === undefined ? undefined : [`case ${label}:`];
  }
  const range = cx.collect(() => compileRange(cx, choice.range)).result;
  const [low, high] = [lowOf(range), highOf(range)];
  if (typeof low !== 'number' || typeof high !== 'number' || high - low >= MAX_LISTED_RANGE) return undefined;
  return Array.from({ length: Math.max(0, high - low + 1) }, (_, i) => `case ${low + i}:`);
}

export function compileCase(cx: Context, { selector: expression, matching, alternatives }: CaseStatement): boolean {
  const value = compileExpression(cx, expression);
  const asText = isString(value.shape) && value.constant === undefined;
  const selector = asText ? fromCharacters(cx, value.shape, cx.temp(textOf(cx, value)), true) : snapshot(cx, value);
  const labeller =
    selector.constant === undefined && cx.optimises('case-switch') ? labellerOf(cx, selector) : undefined;
  const unmatched = (): void => cx.line(`${cx.call(fail, cx.ref('no choice of the case statement has the value'))};`);
  const hasOthers = alternatives.at(-1)?.choices.some((choice) => choice.kind === 'others');
  if (matching && isLogic(selector.shape)) {
    cx.require(
      not(decide(cx, hasIgnored, [matchingRow(cx, selector)])),
      () => "the selector of a matching case has a '-'",
    );
  } else if (labeller) {
    const labels = alternatives.map(({ choices }) => choices.map((choice) => labelsOf(cx, selector, choice, labeller)));
    if (labels.every((list) => !list.includes(undefined))) {
      let leaves = true;
      cx.block(`switch(${labeller.selector()})`, () => {
        alternatives.forEach(({ statements }, i) => {
          const header = labels[i].flat().join('');
          if (header === '') return;
          cx.block(header, () => (leaves = compileStatements(cx, statements) && leaves));
          cx.line('break;');
        });
        if (!hasOthers) cx.block('default:', unmatched);
      });
      return leaves;
    }
  }
  const branches = alternatives.map(({ choices, statements }) => ({
    statements,
    test: (): Test => any(...choices.map((choice) => choiceTest(cx, selector, choice, matching))),
  }));
  return compileBranches(cx, [...branches, { statements: [], test: () => (unmatched(), true) }]);
}
