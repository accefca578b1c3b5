import type * as ast from '../ast';
import type { Cursor } from './cursor';
import { affectedValue, assignedValues, branches, choices, expression } from './expressions';
import { name } from './names';
import { openKeyword, type Heading } from './regions';

const FORCE_MODES = ['in', 'out'] as const;

/** A target, with the `<=` or `:=` after it. */
function targetOf(c: Cursor): ast.Target {
  const target = c.is('aggregate') ? expression(c) : name(c);
  c.skip();
  return target;
}

export function signalAssignment(c: Cursor, { start, label, postponed }: Heading): ast.SignalAssignment {
  c.open();
  const target = targetOf(c);
  const guarded = c.accept('guarded');
  const delay = c.optional('delay_mechanism', delayMechanism);
  const values = branches(c, waveform);
  return {
    kind: 'signal-assignment',
    start,
    end: c.close(),
    label,
    postponed,
    target,
    guarded,
    delay,
    branches: values,
  };
}

export function variableAssignment(c: Cursor, { start, label }: Heading): ast.VariableAssignment {
  c.open();
  const target = targetOf(c);
  if (c.is('conditional_expression')) c.report.since(2008, c.span, 'a conditional variable assignment');
  const values = assignedValues(c, variableValue);
  return { kind: 'variable-assignment', start, end: c.close(), label, target, branches: values };
}

function variableValue(c: Cursor): ast.Expression | ast.Keyword<'unaffected'> {
  if (!c.is('unaffected')) return expression(c);
  c.report.since(2019, c.span, "'unaffected' in a variable assignment");
  return c.keyword('unaffected');
}

export function forceAssignment(c: Cursor, { start, label }: Heading): ast.ForceAssignment | ast.ReleaseAssignment {
  c.open();
  const target = targetOf(c);
  const action = c.skip();
  const mode = c.acceptOne(FORCE_MODES);
  if (action === 'release') return { kind: 'release-assignment', start, end: c.close(), label, target, mode };
  const values = assignedValues(c, affectedValue);
  return { kind: 'force-assignment', start, end: c.close(), label, target, mode, branches: values };
}

export function selectedAssignment(
  c: Cursor,
  { start, label, postponed }: Heading,
): ast.SelectedSignalAssignment | ast.SelectedForceAssignment | ast.SelectedVariableAssignment {
  openKeyword(c);
  const selector = expression(c);
  c.skip();
  const matching = c.acceptSince(2008, '?', "'select?'");
  const target = c.is('aggregate') ? expression(c) : name(c);
  const common = { start, label, selector, matching, target };
  if (c.skip() === ':=') {
    const selections = c.list(plainSelection);
    return { kind: 'selected-variable-assignment', ...common, end: c.close(), selections };
  }
  if (c.accept('force')) {
    const mode = c.acceptOne(FORCE_MODES);
    const selections = c.list(plainSelection);
    return { kind: 'selected-force-assignment', ...common, end: c.close(), mode, selections };
  }
  const guarded = c.accept('guarded');
  const delay = c.optional('delay_mechanism', delayMechanism);
  const selections = c.list(selection);
  return { kind: 'selected-signal-assignment', ...common, end: c.close(), postponed, guarded, delay, selections };
}

function selection(c: Cursor): ast.Selection<ast.Waveform> {
  const start = c.open();
  const value = waveform(c);
  c.skip();
  const chosen = choices(c);
  return { kind: 'selection', start, end: c.close(), value, choices: chosen };
}

function plainSelection(c: Cursor): ast.Selection<ast.Expression> {
  const selected = selection(c);
  const { start, end, elements } = selected.value;
  if (elements.length !== 1 || elements[0].after) c.error(selected.value, 'expected one value here, not a waveform');
  return { ...selected, value: elements.at(0)?.value ?? { kind: 'missing', start, end } };
}

function delayMechanism(c: Cursor): ast.DelayMechanism {
  const start = c.open();
  const transport = c.accept('transport');
  const reject = c.after('reject', expression);
  return { kind: 'delay-mechanism', start, end: c.close(), transport, reject };
}

function waveform(c: Cursor): ast.Waveform {
  const start = c.open();
  const elements = c.is('unaffected') ? [] : c.list(waveformElement);
  return { kind: 'waveform', start, end: c.close(), elements };
}

function waveformElement(c: Cursor): ast.WaveformElement {
  const { start } = c;
  const value = expression(c);
  const after = c.after('after', expression);
  return { kind: 'waveform-element', start, end: c.end, value, after };
}
