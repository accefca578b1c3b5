// `plain-drivers`: most assignments change nothing, and where a driver can never have a waveform, one comparison in the
// generated code finds that out:
//
//     q <= d;     becomes     if (driver.next !== d) driver.put(d);
//
// The process must have no delays and drive through no procedure, and no attribute may observe the net's activity.
import { partsDrivenByCalls, signalsAssigned, walkStatements, type Process } from '../../../semantics';
import type { Driver } from '../../kernel/driver';
import type { Net } from '../../kernel/net';
import { driveTree } from '../../kernel/trees';
import type { Context } from '../context/context';
import type { Shape } from '../context/shape';
import { pairWalkerOf, type PairWalk } from '../data/copying';
import type { Emitter } from '../js/emitter';
import * as js from '../js/expressions';
import type { Operand } from '../js/tree';

const known = new WeakMap<Process, boolean>();

/** Only a delay, a null transaction or a procedure can give a driver more than its next value. */
export function hasPlainDrivers(cx: Context, process: Process): boolean {
  if (!cx.optimises('plain-drivers')) return false;
  let plain = known.get(process);
  if (plain !== undefined) return plain;
  plain = !process.guard && partsDrivenByCalls(process).length === 0;
  walkStatements([process], {
    sequential: (statement) => {
      if (statement.kind === 'signal-assignment')
        plain &&= statement.waveform.every(({ value, after }) => value && !after);
      else plain &&= signalsAssigned(statement).length === 0;
    },
  });
  known.set(process, plain);
  return plain;
}

export function isPlain(cx: Context, net: Net): boolean {
  return !!cx.routine?.plainDrivers && isPlainFor(net, cx.scope.process);
}

/** Given that the process has plain drivers. */
export function isPlainFor(net: Net, process: object | undefined): boolean {
  return !net.observed && net.isDrivenBy(process);
}

export function drivePlainly(out: Emitter, driver: Operand, value: Operand): void {
  const [target, next] = [out.atom(driver), out.atom(value)];
  out.if(js.op(js.field<Driver>(target, 'next'), '!==', next), () => out.do(js.method<Driver>(target, 'put', next)));
}

const DRIVING: PairWalk = {
  leaf: drivePlainly,
  row: (out, drivers, value) => out.do(js.call(driveTree, drivers, value)),
  functions: new WeakMap(),
};

/** Drives a list through a tree of plain drivers. */
export function driveListPlainly(cx: Context, shape: Shape, drivers: Operand, value: Operand): void {
  cx.do(js.call(pairWalkerOf(cx, shape, DRIVING), drivers, value));
}
