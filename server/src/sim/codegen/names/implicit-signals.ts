import { printSource, type SignalAttribute } from '../../../semantics';
import { delayedSignal, stillSignal, transactionSignal } from '../../kernel/implicit';
import type { NetTree } from '../../kernel/trees';
import { fail, Unsupported } from '../../runtime/errors';
import type { Time } from '../../runtime/time';
import { Context } from '../context/context';
import type { Place } from '../context/place';
import { settle } from '../data/evaluation';
import { knownNets } from '../data/nets';
import * as js from '../js/expressions';
import { shapeOfType } from '../subtypes';

/** The signal that `'delayed`, `'stable`, `'quiet` or `'transaction` denotes. It is made when it is first named. */
export function implicitSignal(outer: Context, name: SignalAttribute): Place {
  const known = outer.scope.ownerOf(name)?.bindings.get(name);
  if (known?.kind === 'object') return known.place;
  outer.compiler.options.debugger?.beforeElaborating(`the signal ${printSource(name)}`);
  let { scope } = outer;
  while (scope.local && scope.parent) scope = scope.parent;
  const cx = new Context(outer.compiler, scope);
  const { kernel } = cx.compiler;
  const prefix = cx.place(name.prefix);
  const watched = knownNets(prefix);
  if (!watched) throw new Unsupported(`'${name.attribute} of a name that is not static`, name);
  if (prefix.signal) cx.compiler.elaborator.holdNets(prefix.signal);
  const time = name.argument ? (settle(cx, name.argument).constant as Time) : 0;
  if (time < 0) fail(`the time of '${name.attribute} is negative`);
  const owner = { path: `${scope.path}${printSource(name)}`, location: name };
  let nets: NetTree;
  if (name.attribute === 'delayed') nets = delayedSignal(kernel, owner, watched, time);
  else if (name.attribute === 'transaction') nets = transactionSignal(kernel, owner, watched);
  else nets = stillSignal(kernel, owner, watched, time, name.attribute === 'quiet');
  const shape = name.attribute === 'delayed' ? prefix.shape : shapeOfType(cx, name.type);
  const place: Place = { kind: 'signal', shape, base: js.ref(nets), known: nets, name: printSource(name), state: true };
  scope.bindObject(name, place);
  return place;
}
