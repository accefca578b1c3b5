import type { Net } from '../../kernel/net';
import type { Context } from '../context/context';
import type { Place } from '../context/place';
import { biasOf, type Shape } from '../context/shape';
import { fromTest, type Value } from '../context/value';
import { eventTest, netsCode, valueOfNet } from '../data/nets';
import * as bits from '../js/bits';
import * as js from '../js/expressions';
import { all, compare } from '../js/operands';
import type { Test } from '../js/tree';

/** RISING_EDGE and FALLING_EDGE. The lowest two bits of a position in STD_ULOGIC are 3 for '1' and 'H', 2 for '0' and 'L'. */
export function compileEdge(cx: Context, name: 'rising_edge' | 'falling_edge', signal: Place, result: Shape): Value {
  const net = cx.atom(netsCode(signal));
  const level = Number(name === 'rising_edge');
  const isAt = (field: 'value' | 'last', bit: number): Test =>
    compare(bits.and(js.field<Net>(net, field), 3), '===', 2 | bit);
  const change =
    biasOf(signal.shape) === 0
      ? [compare(valueOfNet(net), '===', level)]
      : [isAt('value', level), isAt('last', 1 - level)];
  return fromTest(result, all(eventTest(cx, net), ...change));
}
