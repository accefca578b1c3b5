// `case-switch`: a case statement whose choices are constants becomes a `switch`, which V8 makes a jump table of, and not
// a chain of comparisons. A word of '0' and '1' is its own label; strings and words with metavalues are numbered.
//
//     case op is when "00" => A; when "01" | "10" => B; when others => C; end case;
//
// becomes
//
//     switch (op) { case 0: A; break; case 1: case 2: B; break; default: C; }
import type { CaseStatement, Choice } from '../../../semantics';
import type { Data } from '../../runtime/data';
import { toText } from '../../runtime/text';
import { Meta } from '../../runtime/words';
import type { Context } from '../context/context';
import { highOf, isLeaf, lengthOf, lowOf, wordWidth } from '../context/shape';
import type { Value } from '../context/value';
import { isString, textOf } from '../data/strings';
import * as js from '../js/expressions';
import type { Case, Operand } from '../js/tree';
import { compileRange } from '../subtypes';

/** A longer range is compared, not listed. */
const MAX_LISTED_RANGE = 32;
const MAX_COMPARED_LABELS = 64;
/** The span of the labels over their count, up to which V8 makes a jump table. */
const MAX_SPREAD = 3;

/** Choices with metavalues are numbered from `first`, which is past all words of '0' and '1'. */
function labelOfWord(selector: number | Meta, metas: readonly Meta[], first: number): number {
  if (typeof selector === 'number') return selector;
  const index = metas.findIndex((meta) => meta.difference(selector) === 0);
  return index < 0 ? -1 : first + index;
}

/** Numbers the values of the choices. */
interface Labeller {
  /** Nothing if the value can have no label. */
  labelOf(choice: Data): number | undefined;
  /** The code of the selector's label, once all choices have theirs. */
  selector(): Operand;
}

function labellerOf(selector: Value): Labeller | undefined {
  if (isString(selector.shape)) {
    const labels = new Map<string, number>();
    return {
      labelOf: (choice) => labels.set(toText(choice as number[]), labels.size).size - 1,
      selector: () => js.method(js.ref(labels), 'get', textOf(selector)),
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
      metas.length === 0 ? selector.code : js.call(labelOfWord, selector.code, js.ref(metas), 2 ** width),
  };
}

function labelsOfChoice(cx: Context, selector: Value, choice: Choice, labeller: Labeller): number[] | undefined {
  if (choice.kind === 'others') return [];
  if (choice.kind === 'value') {
    const { result: value, statements } = cx.collect(() => cx.expression(choice.value, selector.shape));
    const fits = value.shape.kind === 'scalar' || lengthOf(value.shape) === lengthOf(selector.shape);
    const label =
      fits && statements.length === 0 && value.constant !== undefined ? labeller.labelOf(value.constant) : undefined;
    return label === undefined ? undefined : [label];
  }
  const range = cx.collect(() => compileRange(cx, choice.range)).result;
  const [low, high] = [lowOf(range), highOf(range)];
  if (typeof low !== 'number' || typeof high !== 'number' || high - low >= MAX_LISTED_RANGE) return undefined;
  return Array.from({ length: Math.max(0, high - low + 1) }, (_, i) => low + i);
}

/** V8 compares with one label after another where they lie far apart. So many such are looked up in a map. */
function withDenseLabels(selector: Operand, cases: Case[], eager: boolean): { selector: Operand; cases: Case[] } {
  const entries = cases.flatMap(({ labels }, i) =>
    labels === 'default' ? [] : labels.map((label) => [label, i] as const),
  );
  const sorted = entries.map(([label]) => label).sort((a, b) => a - b);
  const isSparse = sorted[sorted.length - 1] - sorted[0] >= MAX_SPREAD * sorted.length;
  if (!isSparse || (sorted.length <= MAX_COMPARED_LABELS && !eager)) return { selector, cases };
  return {
    selector: js.method(js.ref(new Map(entries.toReversed())), 'get', selector),
    cases: cases.map(({ labels, body }, i) => ({ labels: labels === 'default' ? labels : [i], body })),
  };
}

/** Gives nothing if it has emitted no switch, and else whether control never reaches its end. */
export function compileSwitch(
  cx: Context,
  selector: Value,
  alternatives: CaseStatement['alternatives'],
  unmatched: () => void,
): boolean | undefined {
  const labeller = selector.constant === undefined && cx.optimises('case-switch') && labellerOf(selector);
  if (!labeller) return undefined;
  const lists = alternatives.map(({ choices }) =>
    choices.map((choice) => labelsOfChoice(cx, selector, choice, labeller)),
  );
  if (lists.some((list) => list.includes(undefined))) return undefined;
  let allLeave = true;
  const cases = alternatives.flatMap(({ choices, statements }, i): Case[] => {
    const labels = choices.some(({ kind }) => kind === 'others') ? 'default' : (lists[i].flat() as number[]);
    if (labels.length === 0) return [];
    return [{ labels, body: cx.blockOf(() => (allLeave = cx.statements(statements) && allLeave)) }];
  });
  if (cases.at(-1)?.labels !== 'default') cases.push({ labels: 'default', body: cx.blockOf(unmatched) });
  cx.emit({ kind: 'switch', ...withDenseLabels(labeller.selector(), cases, cx.compiler.switches.eager) });
  return allLeave;
}
