import type { Item } from './reader';

/** How VITAL spells SDF's operators in the name of a generic. */
const OPERATORS = new Map(
  `{ ob } cb [ osb ] csb , cm ? qm : cln + pl - mi * mu / di % mod == eq != ne === eq3 !== ne3 && an || or
   < lt <= le > gt >= ge & anb | orb ^ xob ^~ xnb ~^ xnb >> rs << ls ! nt ~ ntb ~& na ~| no`
    .match(/\S+ \S+/g)
    ?.map((pair) => pair.split(' ') as [string, string]),
);

/**
 * The names of a condition: its own if it has one, then its expression as VITAL spells it.
 * Tools differ on outer parentheses and on bus bits, so there may be several.
 */
export function conditionNames(items: readonly Item[]): string[] {
  const [first] = items;
  if (first.kind === 'string')
    return [first.text.slice(1, -1).toLowerCase(), ...(items.length > 1 ? conditionNames(items.slice(1)) : [])];
  const spelt = spell(items);
  const bare = items.length === 1 && first.kind === 'list' && first.items.length > 0 ? spell(first.items) : spelt;
  return [...new Set([spelt, bare].flatMap((name) => [name, name.replace(/_osb|_csb/g, '')]))];
}

function spell(items: readonly Item[]): string {
  return items
    .map((item) => {
      if (item.kind === 'list') return `op_${spell(item.items)}_cp`;
      const text = item.text.toLowerCase().replace(/^1?'b/, '');
      const parts = item.kind === 'operator' ? [text] : text.replaceAll('\\', '').split(/([-+/%:[\]])/);
      return parts.flatMap((part) => OPERATORS.get(part) ?? (part || [])).join('_');
    })
    .join('_');
}
