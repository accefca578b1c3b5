import {
  isSameExpression,
  signalsRead,
  type Expression,
  type ForceAssignment,
  type ReleaseAssignment,
  type SignalAssignment,
  type WaitStatement,
} from '../../semantics';
import type { Net } from '../kernel/net';
import { ANY_LEVEL } from '../kernel/process';
import {
  driveTree,
  forceTree,
  leaves,
  scheduleSlice,
  scheduleTree,
  type DrivableTree,
  type NetTree,
} from '../kernel/trees';
import { fail } from '../runtime/errors';
import { maskOf, move } from '../runtime/words';
import { asRow, countNets, knownNets, MAX_UNROLLED_NETS, netsCode, shifted } from './access';
import type { Context } from './context';
import { compileAs, compileCondition, compileExpression } from './expressions';
import { all, compare, js, type Operand } from './operand';
import { keeperOf } from './operand-order';
import { compilePlace, type Place } from './places';
import { plainDriverOf } from './copying';
import { edgeOf, levelOf } from './edges';
import { biasOf, isLeaf, isList, lengthOf, wordWidth } from './shape';
import { withinLimits } from './signal-limits';
import { compileTarget } from './targets';
import { atomOf, constant, operandOf, operate, text, type Value } from './value';

/** The code of the delay and the rejection limit of a transaction that is not for the next delta cycle. */
interface Timing {
  readonly delay: string;
  readonly reject: string;
}

/** In a process the driver is known now; a net finds the driver of whichever process is running. */
function driversOf(cx: Context, net: NetTree): DrivableTree {
  if (Array.isArray(net)) return net.map((part) => driversOf(cx, part));
  const { process } = cx.scope;
  const driven = (net.segments?.[0]?.net ?? net).isDrivenBy(process);
  return driven ? net.sourceOf(process) : net;
}

function driverCode(cx: Context, nets: NetTree): string {
  return cx.ref(driversOf(cx, nets));
}

/** Most assignments change nothing, and for such a net one comparison in the generated code finds that out. */
function isPlain(cx: Context, net: Net): boolean {
  return !!cx.routine?.plainDrivers && !net.observed && net.isDrivenBy(cx.scope.process);
}

function assignLeaf(
  cx: Context,
  driver: string,
  value: string | undefined,
  mask: string,
  timing: Timing | undefined,
): void {
  if (timing) cx.line(`${driver}.schedule(${value},${mask},${timing.delay},${timing.reject});`);
  else cx.line(`${driver}.drive(${value});`);
}

function assignUnrolled(cx: Context, tree: NetTree, value: Value | undefined, timing: Timing | undefined): void {
  if (!Array.isArray(tree)) {
    const driver = driverCode(cx, tree);
    if (!value || !isPlain(cx, tree)) return assignLeaf(cx, driver, value && text(value), js(tree.mask), timing);
    const next = cx.atom(text(value));
    return cx.line(`if(${driver}.next!==${next})${driver}.put(${next});`);
  }
  const whole = value && !value.parts ? atomOf(cx, value) : value;
  tree.forEach((part, i) => assignUnrolled(cx, part, whole && itemOf(cx, whole, i), timing));
}

/** An item of the JavaScript array that a value is. Only its code and its data count here, not its shape. */
function itemOf(cx: Context, { shape, code, constant: known, parts }: Value, index: number): Value {
  if (Array.isArray(known)) return constant(cx, shape, known[index]);
  return parts?.[index] ?? { shape, code: `${code}[${index}]` };
}

function assignBits(cx: Context, place: Place, value: Value | undefined, timing: Timing | undefined): void {
  const { offset, whole } = place.window as NonNullable<Place['window']>;
  const row = value && place.shape.kind === 'scalar' ? asRow(cx, value, whole) : value;
  const width = place.shape.kind === 'scalar' ? 1 : lengthOf(place.shape);
  if (width === 0) return;
  if (typeof width !== 'number' || !isLeaf(whole)) {
    const times = timing ? [timing.delay, timing.reject] : [0, 0];
    return cx.line(`${cx.call(scheduleSlice, place.base, offset, width, row ? text(row) : 'undefined', ...times)};`);
  }
  const driver = place.known ? driverCode(cx, place.known as Net) : place.base;
  const mask = typeof offset === 'number' ? js(maskOf(width) << offset) : `${js(maskOf(width))}<<${offset}`;
  const bits =
    row && text(operate(cx, whole, move, [row, 0, offset, -1], { fast: (word) => shifted(word, '<<', offset) }));
  if (timing) assignLeaf(cx, driver, bits, mask, timing);
  else cx.line(`${driver}.drivePart(${bits},${mask});`);
}

/** No value is a null transaction, which always has a timing. */
function assignSignal(cx: Context, place: Place, value: Value | undefined, timing: Timing | undefined): void {
  if (place.window?.whole.bias !== undefined) return assignBits(cx, place, value, timing);
  const code = value && text(value);
  const nets = knownNets(place);
  if (nets && countNets(nets, MAX_UNROLLED_NETS) <= MAX_UNROLLED_NETS) return assignUnrolled(cx, nets, value, timing);
  if (isLeaf(place.shape)) return assignLeaf(cx, place.base, code, js(maskOf(wordWidth(place.shape) ?? 1)), timing);
  if (nets && code && isList(place.shape) && leaves(nets).every((net) => isPlain(cx, net))) {
    return cx.line(`${plainDriverOf(cx, place.shape)}(${driverCode(cx, nets)},${code});`);
  }
  const tree = netsCode(cx, place);
  const call = timing
    ? cx.call(scheduleTree, tree, `${code}`, timing.delay, timing.reject)
    : cx.call(driveTree, nets ? driverCode(cx, nets) : tree, `${code}`);
  cx.line(`${call};`);
}

export function compileSignalAssignment(cx: Context, statement: SignalAssignment): void {
  const target = compileTarget(cx, statement.target);
  let previous: Operand | undefined;
  for (const element of statement.waveform) {
    const keep = keeperOf(cx, [element.value, element.after, statement.reject]);
    const value = element.value && keep(compileAs(cx, element.value, target.shape, target.name), 0);
    const after = element.after && atomOf(cx, compileExpression(cx, element.after));
    const delay = after ? operandOf(after) : 0;
    const delayCode = after && delay !== 0 ? after.code : '0';
    let reject = previous === undefined && !statement.transport ? delayCode : '0';
    if (previous !== undefined)
      cx.require(compare(delay, '>', previous), () => 'the delays of a waveform are not in ascending order');
    else if (statement.reject) {
      const limit = atomOf(cx, compileExpression(cx, statement.reject));
      const fits = all(compare(operandOf(limit), '>=', 0), compare(operandOf(limit), '<=', delay));
      cx.require(fits, () => 'the pulse rejection limit is negative, or longer than the first delay');
      reject = limit.code;
    }
    previous = delay;
    const timing = delay === 0 && value ? undefined : { delay: delayCode, reject };
    target.each(value, (place, part) => assignSignal(cx, place, withinLimits(cx, place, part), timing));
  }
}

/** What a guarded assignment does to a guarded target while its guard is false. */
export function compileDisconnection(cx: Context, statement: SignalAssignment): void {
  compileTarget(cx, statement.target).each(undefined, (place) => {
    const declaration = place.signal?.declaration;
    if (!(declaration?.kind === 'signal' ? declaration.signalKind : declaration?.bus)) return;
    const times = place.signal?.disconnection;
    const nets = times && knownNets(place);
    const timingOf = (net: Net | undefined): Timing => {
      const time = cx.ref((net && (times?.get(net) ?? times?.get(net.segments?.[0].net ?? net))) ?? 0);
      return { delay: time, reject: time };
    };
    if (!nets) return assignSignal(cx, place, undefined, timingOf(times?.keys().next().value));
    for (const net of leaves(nets)) {
      // A specification may name single elements of a word.
      const parts = [...(times?.keys() ?? [])].filter((tap) => tap.segments?.[0].net === net);
      for (const part of [net, ...parts]) assignUnrolled(cx, part, undefined, timingOf(part));
    }
  });
}

function defaultMode({ signal }: Place): 'in' | 'out' {
  return signal?.declaration.kind === 'interface' && signal.declaration.mode !== 'in' ? 'out' : 'in';
}

export function compileForce(cx: Context, statement: ForceAssignment | ReleaseAssignment): void {
  const target = compileTarget(cx, statement.target);
  const value = statement.kind === 'force' ? compileAs(cx, statement.value, target.shape, target.name) : undefined;
  target.each(value, (place, share) => {
    const part = withinLimits(cx, place, share);
    cx.line(
      `${cx.call(forceTree, netsCode(cx, place), part ? text(part) : 'undefined', `"${statement.mode ?? defaultMode(place)}"`)};`,
    );
  });
}

export function compileWait(
  cx: Context,
  { sensitivity, condition, timeout }: Omit<WaitStatement, 'source' | 'start' | 'end'>,
): boolean {
  if (!cx.routine?.canWait) fail(cx.routine?.refusal ?? 'a wait statement is not allowed here');
  const names: readonly Expression[] = sensitivity ?? (condition ? signalsRead(condition) : []);
  const process = cx.temp(`${cx.ref(cx.compiler.kernel)}.current`);
  const mayNarrow = condition && !sensitivity && cx.optimises('edge-wake');
  const edge = mayNarrow ? (edgeOf(condition) ?? levelOf(condition, names)) : undefined;
  // Also the names that are not waited on may be out of range.
  const places = names.map((name) => compilePlace(cx, name));
  const clock = edge && places.find((_, i) => isSameExpression(names[i], edge.clock));
  // Where the condition needs an edge, no other event can end the wait.
  if (clock && biasOf(clock.shape) !== undefined)
    cx.line(`${process}.waitOnWhole(${netsCode(cx, clock)},${edge.level});`);
  else {
    for (const place of places) {
      const nets = netsCode(cx, place);
      cx.line(
        place.known === undefined || place.window
          ? `${process}.waitOn(${nets});`
          : `${process}.waitOnWhole(${nets},${ANY_LEVEL});`,
      );
    }
  }
  const timer = names.length > 0 && cx.optimises('deadlines') ? 'waitAtMost' : 'waitFor';
  if (timeout) cx.line(`${process}.${timer}(${text(compileExpression(cx, timeout))});`);
  if (condition && names.length > 0) {
    cx.block('for(;;)', () => {
      cx.line(`yield;${timeout ? `if(${process}.timedOut)break;` : ''}`);
      cx.line(`if(${cx.attempt(() => compileCondition(cx, condition)) ?? true})break;`);
    });
  } else cx.line('yield;');
  cx.line(`${process}.resume();`);
  return names.length === 0 && !timeout;
}
