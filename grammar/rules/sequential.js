const { all, any, end, ending, list, many, maybe, some } = require('./dsl');

const statements = ($) => maybe($._sequential_statements);
const forceMode = () => maybe(any('in', 'out'));

module.exports = {
  _sequential_body: ($) => all(maybe($._declarations), 'begin', statements($)),
  _sequential_statements: ($) => some(any($._sequential_statement, $.labeled_statement)),
  labeled_statement: ($) => all($.statement_label, $._sequential_statement),
  _sequential_statement: ($) =>
    any(
      $.wait_statement,
      $.assertion,
      $.report_statement,
      $.signal_assignment,
      $.force_assignment,
      $.release_assignment,
      $.variable_assignment,
      $.selected_assignment,
      $.procedure_call,
      alias($._generic_procedure_call, $.procedure_call),
      $.if_statement,
      $.case_statement,
      $.loop_statement,
      $.next_statement,
      $.exit_statement,
      $.return_statement,
      $.null_statement,
      $.sequential_block,
    ),

  wait_statement: ($) =>
    all('wait', maybe('on', $._names), maybe('until', $._expression), maybe('for', $._expression), ';'),
  assertion: ($) => all('assert', $._expression, maybe('report', $._expression), $._severity),
  report_statement: ($) => all('report', $._expression, $._severity),
  _severity: ($) => all(maybe('severity', $._expression), ';'),

  _target: ($) => any($._name, $.aggregate),
  signal_assignment: ($) => all($._target, '<=', maybe('guarded'), maybe($.delay_mechanism), $._waveforms, ';'),
  _waveforms: ($) => all($.waveform, many('when', $._expression, 'else', $.waveform), maybe('when', $._expression)),
  delay_mechanism: ($) => any('transport', all(maybe('reject', $._expression), 'inertial')),
  waveform: ($) => any(list(all($._expression, maybe('after', $._expression))), 'unaffected'),
  force_assignment: ($) => all($._target, '<=', 'force', forceMode(), $._conditional, ';'),
  release_assignment: ($) => all($._target, '<=', 'release', forceMode(), ';'),
  variable_assignment: ($) => all($._target, ':=', any($._conditional, 'unaffected'), ';'),

  /** The values of a selected variable or force assignment read as waveforms too. */
  selected_assignment: ($) =>
    all('with', $._expression, 'select', maybe('?'), $._target, $._selected_operator, list($.selection), ';'),
  _selected_operator: ($) =>
    any(':=', all('<=', 'force', forceMode()), all('<=', maybe('guarded'), maybe($.delay_mechanism))),
  selection: ($) => all($.waveform, 'when', $._choices),

  procedure_call: ($) => all($._name, maybe($.generic_map, $._parameter_map), ';'),
  /** Among concurrent statements this is an instantiation. */
  _generic_procedure_call: ($) => all($._name, $.generic_map, ';'),

  if_statement: ($) => all($.if_branch, many($.elsif_branch), maybe($.else_branch), end($, 'if')),
  if_branch: ($) => all('if', $._expression, 'then', statements($)),
  elsif_branch: ($) => all('elsif', $._expression, 'then', statements($)),
  else_branch: ($) => all('else', statements($)),
  _end_if: ($) => ending($, 'if'),

  case_statement: ($) => all('case', maybe('?'), $._expression, 'is', some($.case_alternative), end($, 'case')),
  case_alternative: ($) => all('when', $._choices, '=>', statements($)),
  _end_case: ($) => ending($, 'case', maybe('?')),

  loop_statement: ($) =>
    all(
      maybe(any(all('while', $._expression), all('for', $.parameter_specification))),
      ...['loop', statements($), end($, 'loop')],
    ),
  parameter_specification: ($) => all(field('name', $.identifier), 'in', any($._discrete_range, $.resolved_subtype)),
  _end_loop: ($) => ending($, 'loop'),

  next_statement: ($) => all('next', maybe($.identifier), maybe('when', $._expression), ';'),
  exit_statement: ($) => all('exit', maybe($.identifier), maybe('when', $._expression), ';'),
  return_statement: ($) => all('return', maybe(any($._conditional, all('when', $._expression))), ';'),
  null_statement: () => all('null', ';'),

  sequential_block: ($) => all('block', maybe('is'), $._sequential_body, end($, 'sequential_block')),
  _end_sequential_block: ($) => ending($, maybe('block')),
};
