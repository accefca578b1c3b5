import { grammar } from '../tree-sitter/language';
import { innermost } from './completion';
import type { Site } from './error-site';
import { attempt, step } from './stack';

/** What a statement or a declaration can follow. */
export const BOUNDARIES = new Set(['', ';', 'begin', 'then', 'else', 'is', 'loop', 'generate', '=>', 'record']);

const STARTERS = new Set(
  `identifier end if case for while wait assert report with process signal constant variable type subtype alias
   attribute component function procedure impure pure use library entity architecture package`.split(/\s+/),
);

const CONTINUATIONS = new Set(['end', 'elsif', 'else', 'when']);

/** The first token of a line that, by its indentation, starts something new although the line before is unfinished. */
export function freshLine(site: Site, from: number): number | undefined {
  for (let at = Math.max(1, from); at <= site.error; at++) {
    if (!STARTERS.has(site.type(at)) || !site.startsLine(at) || isBetweenItems(site, at)) continue;
    let first = at - 1;
    while (first > site.earliest && !(site.startsLine(first) && isBetweenItems(site, first))) first--;
    if (site.indentation(at) <= site.indentation(first)) return at;
  }
  return undefined;
}

function isBetweenItems(site: Site, at: number): boolean {
  if (site.type(at - 1) === ';') return true;
  return BOUNDARIES.has(site.type(at - 1)) && ['end', 'begin'].some((type) => attempt(site.stackBefore(at), type));
}

/**
 * A forgotten `end if;` shows only when the ends run out, but the layout tells where it belongs: before the first
 * `end` or branch that stands to the left of the construct that it was taken to continue.
 */
export function firstDedent(site: Site): number | undefined {
  let body = site.stackBefore(site.error);
  while (body.below && grammar().names[body.symbol] !== 'begin') body = body.below;
  for (let at = Math.max(body.first, site.earliest); at < site.error; at++) {
    if (!CONTINUATIONS.has(site.type(at)) || !site.startsLine(at)) continue;
    const stack = step(site.stackBefore(at), site.symbols[at], at);
    const open = stack && innermost(stack);
    if (open && site.indentation(at) < site.indentation(open.first)) return at;
  }
  return undefined;
}
