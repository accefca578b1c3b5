import type { SignalAttribute } from '../../../semantics';
import {
  drivingValue,
  hasEvent,
  isActive,
  isDriving,
  lastActive,
  lastEvent,
  lastValue,
  lastValueOfEach,
} from '../../kernel/trees';
import type { Context } from '../context/context';
import { isLeaf } from '../context/shape';
import { fromTest, type Value } from '../context/value';
import { eventTest, netsCode } from '../data/nets';
import * as js from '../js/expressions';
import { shapeOfType } from '../subtypes';

/** The attributes of a signal that are functions. */
export function compileSignalAttribute(cx: Context, name: SignalAttribute): Value {
  const place = cx.place(name.prefix);
  const nets = netsCode(place);
  const giving = (read: js.Callee): Value => ({ shape: place.shape, code: js.call(read, nets), fresh: true });
  if (name.attribute === 'driving_value') return giving(drivingValue);
  if (name.attribute === 'last_value')
    return giving(cx.compiler.standardAt(name) === 1987 ? lastValueOfEach : lastValue);
  const shape = shapeOfType(cx, name.type);
  switch (name.attribute) {
    case 'event':
      return fromTest(shape, isLeaf(place.shape) ? eventTest(cx, nets) : js.call(hasEvent, nets));
    case 'active':
    case 'driving':
      return fromTest(shape, js.call(name.attribute === 'active' ? isActive : isDriving, nets));
    default:
      return { shape, code: js.call(name.attribute === 'last_event' ? lastEvent : lastActive, nets) };
  }
}
