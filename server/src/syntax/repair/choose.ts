import { END_OF_INPUT } from '../tree-sitter/tables';
import { complete } from './completion';
import type { Repair, Site } from './error-site';
import { equivalent, FINISHED, step, type Stack } from './stack';

/** A repair counts only if this many tokens then parse. */
const MIN_PROGRESS = 3;
/** How far repairs are followed to tell them apart; an `if` put for an `elsif` fails only at the end of its process. */
const HORIZON = 20_000;
/** What it costs to meet another error sooner than some other repair does. */
const SHORTFALL = 4;

/** Repairs that have come to the same state, and so fare alike from here on. */
interface Runner {
  readonly repairs: Repair[];
  stack: Stack;
  /** The index of the next token. */
  next: number;
}

/** Parses on after all the repairs side by side. Gives those that did best, the likeliest first. */
export function race(site: Site, repairs: readonly Repair[]): Repair[] {
  let running: Runner[] = repairs.map((repair) => ({
    repairs: [repair],
    stack: repair.stack,
    next: repair.at + repair.deleted,
  }));
  const results: { repair: Repair; reach: number }[] = [];
  const retire = (runner: Runner, reach: number): void => {
    for (const repair of runner.repairs) {
      if (reach >= Math.max(site.error, repair.at + repair.deleted) + MIN_PROGRESS) results.push({ repair, reach });
    }
  };
  for (let stride = 1, until = site.error + 1; running.length > 0; until += stride *= 2) {
    const byState = new Map<number, Runner[]>();
    for (const runner of running) {
      if (!advance(site, runner, until)) retire(runner, runner.next);
      else if (runner.stack === FINISHED || until > site.error + HORIZON) retire(runner, Infinity);
      else merge(byState, runner);
    }
    running = [...byState.values()].flat();
  }
  const furthest = results.reduce((most, { reach }) => Math.max(most, reach), 0);
  const score = ({ repair, reach }: (typeof results)[number]): number =>
    repair.cost + (reach < furthest ? SHORTFALL : 0);
  results.sort((a, b) => score(a) - score(b));
  return results.filter(({ reach }) => reach === results[0].reach).map(({ repair }) => repair);
}

function advance({ symbols }: Site, runner: Runner, until: number): boolean {
  for (; runner.next < until && runner.stack !== FINISHED; runner.next++) {
    const stack = step(runner.stack, symbols[runner.next] ?? END_OF_INPUT, runner.next);
    if (!stack) return false;
    runner.stack = stack;
  }
  return true;
}

function merge(byState: Map<number, Runner[]>, runner: Runner): void {
  const peers = byState.get(runner.stack.state) ?? [];
  const twin = peers.find(({ stack, next }) => next === runner.next && equivalent(stack, runner.stack));
  if (twin) twin.repairs.push(...runner.repairs);
  else byState.set(runner.stack.state, [...peers, runner]);
}

/** The most tokens that are made up so that parsing can go on, short of the end of the file. */
const MAX_CLOSING = 100;

/**
 * When no small repair will do: drops tokens from the error up to the first at or after `from` where parsing can go
 * on, once enough of what is open has been closed.
 */
export function resynchronize(site: Site, from: number): Repair {
  const { error: at, symbols } = site;
  const before = site.stackBefore(at);
  const steps = complete(before, at, 20 * (at + 1));
  const stacks = [before, ...steps.map(({ stack }) => stack)];
  const repair = (closing: number, next: number): Repair => {
    const inserted = steps.slice(0, closing).map(({ symbol }) => symbol);
    return { at, deleted: next - at, inserted, stack: stacks[closing], cost: Infinity };
  };
  const nearest = stacks.slice(0, MAX_CLOSING);
  for (let next = from; next < symbols.length; next++) {
    const closing = nearest.findIndex((stack) => advance(site, { repairs: [], stack, next }, next + MIN_PROGRESS + 1));
    if (closing >= 0) return repair(closing, next);
  }
  return repair(steps.length, symbols.length);
}
