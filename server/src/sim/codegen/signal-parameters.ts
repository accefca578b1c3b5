import { walkDeclarations, type SubprogramBody } from '../../semantics';
import { elementTap } from '../kernel/taps';
import { leaves } from '../kernel/trees';
import { knownNets } from './access';
import type { Context } from './context';
import type { Place } from './places';

const PAST_OF_A_PART = /\)\s*'\s*last_(?:event|value|active)\b/i;

interface Needs {
  readonly forces: boolean;
  readonly asksForThePast: boolean;
}

const needs = new WeakMap<SubprogramBody, Needs>();

function needsOf(body: SubprogramBody): Needs {
  let found = needs.get(body);
  if (found) return found;
  let forces = false;
  walkDeclarations([body], { sequential: ({ kind }) => void (forces ||= kind === 'force') });
  needs.set(body, (found = { forces, asksForThePast: PAST_OF_A_PART.test(body.source.slice(body)) }));
  return found;
}

/** A subprogram is compiled when it is first called, which is too late for some things that it may do to a signal. */
export function prepareSignalActual(cx: Context, body: SubprogramBody, place: Place): void {
  const { forces, asksForThePast } = needsOf(body);
  if (forces && place.signal) cx.compiler.elaborator.separate(place.signal);
  if (!asksForThePast) return;
  // A word remembers only its own last event, and a tap those of one element from when it is made.
  for (const net of leaves(knownNets(place) ?? [])) for (let bit = 0; bit < net.width; bit++) elementTap(net, bit);
}
