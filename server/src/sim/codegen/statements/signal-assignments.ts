import type { SignalAssignment } from '../../../semantics';
import type { Driver } from '../../kernel/driver';
import type { Net } from '../../kernel/net';
import { driveTree, leaves, scheduleSlice, scheduleTree, type DrivableTree, type NetTree } from '../../kernel/trees';
import { maskOf, move } from '../../runtime/words';
import type { Context } from '../context/context';
import type { Place, Window } from '../context/place';
import { isLeaf, isList, widthOf, wordWidth } from '../context/shape';
import { codeOf, constant, operandOf, type Value } from '../context/value';
import { cellCode } from '../data/cells';
import { compileAs } from '../data/checks';
import { hasFewNets, knownNets, netsCode } from '../data/nets';
import { keeperOf } from '../data/operand-order';
import { operate } from '../data/operate';
import { asRow } from '../data/packed-rows';
import { atomOf } from '../data/temporaries';
import * as bits from '../js/bits';
import * as js from '../js/expressions';
import { all, compare } from '../js/operands';
import type { Node, Operand } from '../js/tree';
import { driveListPlainly, drivePlainly, isPlain } from '../optimise/plain-drivers';
import { withinLimits } from '../subprograms/signal-limits';
import { assignCells, assignRow, NO_DELAY, type Timing } from './block-assignments';
import { compileTarget } from './targets';

function driversOf(cx: Context, net: NetTree): DrivableTree {
  return Array.isArray(net) ? net.map((part) => driversOf(cx, part)) : net.drivableBy(cx.scope.process);
}

function driverCode(cx: Context, nets: NetTree): Node {
  return js.ref(driversOf(cx, nets));
}

/** No value is a null transaction. */
const codeOrNull = (value: Value | undefined): Operand => (value ? codeOf(value) : js.UNDEFINED);

function assignLeaf(cx: Context, driver: Operand, value: Operand, mask: Operand, timing: Timing | undefined): void {
  if (timing) cx.do(js.method<Driver>(driver, 'schedule', value, mask, timing.delay, timing.reject));
  else cx.do(js.method<Driver>(driver, 'drive', value));
}

function assignUnrolled(cx: Context, tree: NetTree, value: Value | undefined, timing: Timing | undefined): void {
  if (Array.isArray(tree)) {
    const whole = value && !value.parts ? atomOf(cx, value) : value;
    tree.forEach((part, i) => assignUnrolled(cx, part, whole && itemOfValue(whole, i), timing));
  } else if (value && isPlain(cx, tree)) drivePlainly(cx, driverCode(cx, tree), codeOf(value));
  else assignLeaf(cx, driverCode(cx, tree), codeOrNull(value), tree.mask, timing);
}

/** An item of the JavaScript array that a value is. Only its code and its data count here, not its shape. */
function itemOfValue({ shape, code, constant: known, parts }: Value, index: number): Value {
  if (Array.isArray(known)) return constant(shape, known[index]);
  return parts?.[index] ?? { shape, code: js.item(code, index) };
}

function assignBits(
  cx: Context,
  place: Place,
  { offset, whole }: Window,
  value: Value | undefined,
  timing: Timing | undefined,
): void {
  const row = value && place.shape.kind === 'scalar' ? asRow(cx, value, whole) : value;
  const width = widthOf(place.shape);
  if (width === 0) return;
  const { base, cells, known } = place;
  const { delay, reject } = timing ?? NO_DELAY;
  if (typeof width !== 'number' || !isLeaf(whole)) {
    if (cells) return row && assignRow(cx, cells.origin.block.driver, cellCode(cells, base), offset, row, timing);
    return cx.do(js.call(scheduleSlice, base, offset, width, codeOrNull(row), delay, reject));
  }
  const mask = bits.left(maskOf(width), offset);
  const moved = row && operate(cx, whole, move, [row, 0, offset, -1], { fast: (word) => bits.left(word, offset) });
  if (cells) {
    const operands = [cellCode(cells, base), codeOrNull(moved), mask, delay, reject];
    return cx.do(js.method(js.ref(cells.origin.block.driver), 'scheduleBits', ...operands));
  }
  const driver = known ? driverCode(cx, known as Net) : base;
  if (timing) assignLeaf(cx, driver, codeOrNull(moved), mask, timing);
  else cx.do(js.method<Driver>(driver, 'drivePart', codeOrNull(moved), mask));
}

/** A null transaction always has a timing. */
export function assignSignal(cx: Context, place: Place, value: Value | undefined, timing: Timing | undefined): void {
  const { shape, window } = place;
  if (window?.whole.bias !== undefined) return assignBits(cx, place, window, value, timing);
  if (place.cells) return value && assignCells(cx, place, place.cells, value, timing);
  const code = codeOrNull(value);
  const nets = knownNets(place);
  if (nets && hasFewNets(nets)) assignUnrolled(cx, nets, value, timing);
  else if (value && place.passed?.isPlain && cx.routine?.plainDrivers) drivePlainly(cx, place.base, code);
  else if (isLeaf(shape)) assignLeaf(cx, place.base, code, maskOf(wordWidth(shape) ?? 1), timing);
  else if (nets && value && isList(shape) && leaves(nets).every((net) => isPlain(cx, net)))
    driveListPlainly(cx, shape, driverCode(cx, nets), code);
  else if (timing) cx.do(js.call(scheduleTree, netsCode(place), code, timing.delay, timing.reject));
  else cx.do(js.call(driveTree, nets ? driverCode(cx, nets) : netsCode(place), code));
}

function mayBeGuarded({ signal }: Place): boolean {
  const declaration = signal?.declaration;
  if (declaration?.kind === 'signal') return !!declaration.signalKind;
  return !declaration || declaration.bus || declaration.list === 'parameter';
}

export function compileSignalAssignment(cx: Context, statement: SignalAssignment): void {
  const target = compileTarget(cx, statement.target);
  let previous: Operand | undefined;
  for (const element of statement.waveform) {
    const keep = keeperOf(cx, [element.value, element.after, statement.reject]);
    const value = element.value && keep(compileAs(cx, element.value, target.shape, target.name), 0);
    const after = element.after && atomOf(cx, cx.expression(element.after));
    const delay = after ? operandOf(after) : 0;
    const delayCode = after && delay !== 0 ? after.code : 0;
    let reject = previous === undefined && !statement.transport ? delayCode : 0;
    if (previous !== undefined)
      cx.require(compare(delay, '>', previous), () => 'the delays of a waveform are not in ascending order');
    else if (statement.reject) {
      const limit = atomOf(cx, cx.expression(statement.reject));
      const fits = all(compare(operandOf(limit), '>=', 0), compare(operandOf(limit), '<=', delay));
      cx.require(fits, () => 'the pulse rejection limit is negative, or longer than the first delay');
      reject = limit.code;
    }
    previous = delay;
    const timing = delay === 0 && value ? undefined : { delay: delayCode, reject };
    target.each(value, (place, part) => {
      if (!value)
        cx.require(mayBeGuarded(place), () => `null cannot be assigned to ${place.name}, which is not guarded`);
      assignSignal(cx, place, withinLimits(cx, place, part), timing);
    });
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
      const time = js.ref((net && (times?.get(net) ?? times?.get(net.segments?.[0].net ?? net))) ?? 0);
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
