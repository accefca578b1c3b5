import type { ForceAssignment, ReleaseAssignment } from '../../../semantics';
import { forceTree } from '../../kernel/trees';
import type { Context } from '../context/context';
import type { Place } from '../context/place';
import { codeOf } from '../context/value';
import { compileAs } from '../data/checks';
import { netsCode } from '../data/nets';
import * as js from '../js/expressions';
import { withinLimits } from '../subprograms/signal-limits';
import { compileTarget } from './targets';

function defaultMode({ signal }: Place): 'in' | 'out' {
  return signal?.declaration.kind === 'interface' && signal.declaration.mode !== 'in' ? 'out' : 'in';
}

export function compileForce(cx: Context, statement: ForceAssignment | ReleaseAssignment): void {
  const target = compileTarget(cx, statement.target);
  const value = statement.kind === 'force' ? compileAs(cx, statement.value, target.shape, target.name) : undefined;
  target.each(value, (place, share) => {
    const part = withinLimits(cx, place, share);
    const mode = js.ref(statement.mode ?? defaultMode(place));
    cx.do(js.call(forceTree, netsCode(place), part ? codeOf(part) : js.UNDEFINED, mode));
  });
}
