import type { Reader } from './reader';

/** From the loosest to the tightest. VHDL's own operators bind tighter than all of these. */
const LEVELS = [
  'always never G forall',
  '-> <->',
  '|-> |=>',
  'until until_ before before_',
  'next next_a next_e next_event next_event_a next_event_e eventually X F',
  'abort async_abort sync_abort',
  ';',
  ':',
  '|',
  '&',
  'within',
  '[ @ !',
  'union',
  'and or',
];
const LEVEL_OF = new Map(LEVELS.flatMap((keys, level) => keys.split(' ').map((key) => [key, level] as const)));
const PREFIX = /^(?:always|never|forall|for|eventually|next(?:_event)?(?:_[ae])?)$/;
const RELATION = /^\??(?:[/<>]?=|[<>])$/;

/** Whether a word that VHDL may take for a name is an operator to PSL. */
export function isPslKeyword(key: string): boolean {
  return LEVEL_OF.has(key) || key === 'inf';
}

export function levelOf(operator: string): number {
  return LEVEL_OF.get(operator) ?? 0;
}

/** The prefix operator at an index where an operand is due. */
export function prefixAt(r: Reader, index: number): string | undefined {
  if (index + 1 >= r.limit) return undefined;
  const key = r.key(index);
  if (PREFIX.test(key)) return key;
  // The operators of LTL are single capitals, and are names wherever a name can stand.
  const { text } = r.tokens.words[index];
  if (!/^[XFG]$/.test(text)) return undefined;
  const next = index + 1;
  const isOperator =
    r.type(next) === '('
      ? holdsPsl(r, next + 1, r.after(next) - 1)
      : /^(?:identifier|not|next|\{)$/.test(r.type(next))
        ? !infixAt(r, next)
        : r.type(next) === '!' && text === 'X';
  return isOperator ? text : undefined;
}

/** The infix or postfix operator at an index that follows an operand. Most are names anywhere else. */
export function infixAt(r: Reader, index: number): string | undefined {
  const key = r.key(index);
  if (key === '[') return /^(?:[*+=]|->)$/.test(r.key(index + 1)) ? key : undefined;
  return LEVEL_OF.has(key) && !PREFIX.test(key) ? key : undefined;
}

/** Whether the operand at an index starts with something that VHDL does not have. */
export function startsPsl(r: Reader, index: number): boolean {
  while (r.key(index) === 'not') index++;
  return r.type(index) === '{' || r.type(index) === '[' || prefixAt(r, index) !== undefined;
}

/** Where the VHDL that starts here ends. `and` and `or` end it too, as they may join any two Booleans. */
export function endOfVhdl(r: Reader, inBraces: boolean): number {
  const from = r.at;
  const operatorAt = (index: number): string | undefined =>
    index > from && r.followsOperand(index) ? infixAt(r, index) : undefined;
  const end = r.find(from, (index) => {
    const operator = operatorAt(index);
    return operator === '&' ? r.key(index + 1) === '&' || startsPsl(r, index + 1) : operator !== undefined;
  });
  // In a sequence, `a & b` concatenates only what is then compared.
  const compares = r.find(from, (index) => index >= end || RELATION.test(r.type(index))) < end;
  return inBraces && !compares ? r.find(from, (index) => index >= end || operatorAt(index) === '&') : end;
}

/** Whether a stretch has an operator of PSL outside any brackets. One with `=>` is an association. */
export function holdsPsl(r: Reader, from: number, to: number): boolean {
  const has = (test: (index: number) => boolean): boolean => r.find(from, (index) => index >= to || test(index)) < to;
  const isPsl = (index: number): boolean =>
    index > from && r.followsOperand(index)
      ? !/^(?:and|or|&|)$/.test(infixAt(r, index) ?? '')
      : (index === from || /^(?:and|or|&)$/.test(r.key(index - 1))) && to > index + 1 && startsPsl(r, index);
  return has(isPsl) && !has((index) => r.type(index) === '=>');
}
