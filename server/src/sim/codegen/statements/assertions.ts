import type { Assertion, NamedEntity } from '../../../semantics';
import type { Topic } from '../../runtime/numeric';
import { SEVERITY_LEVELS } from '../../runtime/reports';
import { toDisplay } from '../../runtime/text';
import type { Context } from '../context/context';
import { codeOf } from '../context/value';
import { charactersOf } from '../data/strings';
import * as js from '../js/expressions';
import { not } from '../js/operands';

/** In our own packages an assertion about a metavalue has that word as its label. */
function topicOf({ routine }: Context, { label }: Assertion): Topic {
  if (label?.key === 'metavalue') return 'metavalue';
  let unit: NamedEntity | undefined = routine?.call?.body.specification;
  while (unit?.parent && unit.parent.kind !== 'library') unit = unit.parent;
  // What VITAL reports is a finding about the design.
  return unit?.parent?.key === 'ieee' && !unit.key.startsWith('vital_') ? 'ieee' : 'design';
}

export function compileAssertion(cx: Context, statement: Assertion): void {
  const { condition, report, severity } = statement;
  const emitReport = (): void => {
    const kind = js.ref(condition ? 'assertion' : 'report');
    const message = report
      ? cx.temp(js.call(toDisplay, charactersOf(cx.expression(report))))
      : js.ref('Assertion violation.');
    const level = severity ? codeOf(cx.expression(severity)) : SEVERITY_LEVELS.indexOf(condition ? 'error' : 'note');
    const reporter = js.ref(cx.compiler.reporter);
    if (cx.scope.builtIn)
      cx.do(js.method(reporter, 'packageReport', kind, level, message, js.ref(topicOf(cx, statement))));
    else cx.do(js.method(reporter, 'report', kind, level, message, cx.code.site));
  };
  cx.if(!condition || not(cx.condition(condition)), () => cx.attempt(emitReport));
}
