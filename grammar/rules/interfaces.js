const { all, any, list, many, maybe, oneOf } = require('./dsl');

module.exports = {
  _interface_clauses: ($) => any(all($.generic_clause, maybe($.port_clause)), $.port_clause),
  _generic_header: ($) => all($.generic_clause, maybe($.generic_map, ';')),
  _port_header: ($) => all($.port_clause, maybe($.port_map, ';')),

  generic_clause: ($) => all('generic', $._interface_list, ';'),
  port_clause: ($) => all('port', $._interface_list, ';'),
  generic_list: ($) => all('generic', $._interface_list),
  parameter_list: ($) => all(maybe('parameter'), $._interface_list),
  _interface_list: ($) => all('(', list($._interface_declaration, ';'), maybe(';'), ')'),

  _interface_declaration: ($) => any($.interface_object, $.interface_type, $.interface_subprogram, $.interface_package),
  interface_object: ($) => all(maybe(oneOf('constant signal variable file')), $._identifiers, ':', $._mode_indication),
  _mode_indication: ($) =>
    any(
      all(maybe($.mode), any($.subtype_indication, $.anonymous_type), maybe('bus'), maybe($._initial_value)),
      all($.view_indication, maybe('of', $.subtype_indication)),
    ),
  mode: () => oneOf('in out inout buffer linkage'),
  view_indication: ($) => all('view', any($._name, all('(', $._name, ')'))),

  interface_type: ($) => all('type', field('name', $.identifier), maybe('is', $.incomplete_definition)),
  interface_subprogram: ($) => all($._subprogram_specification, maybe('is', any($._name, '<>'))),
  interface_package: ($) => all('package', field('name', $.identifier), 'is', 'new', $._name, maybe($.generic_map)),

  _maps: ($) => any(all($.generic_map, maybe($.port_map)), $.port_map),
  port_map: ($) => all('port', 'map', $._arguments),
  generic_map: ($) => all('generic', 'map', '(', any(list($._generic_association), '<>', 'default'), ')'),

  _arguments: ($) => all('(', $._association, many(',', $._association), ')'),
  _association: ($) => any($._actual, $.named_association),
  named_association: ($) => all($._formal, $._actual),
  _formal: ($) => all(field('formal', $._name), maybe($.signature), '=>'),
  _actual: ($) =>
    any(
      $._conditional,
      $.explicit_range,
      $.constrained_subtype,
      alias($._resolved_range, $.resolved_subtype),
      $.inertial_actual,
      'open',
    ),
  inertial_actual: ($) => all('inertial', $._expression),

  /** Outside a generic map, two names in a row with no range after them are taken for a forgotten comma. */
  _generic_association: ($) =>
    any($._association, $.resolved_subtype, alias($._subtype_association, $.named_association)),
  _subtype_association: ($) => all($._formal, $.resolved_subtype),
  resolved_subtype: ($) =>
    any(all($._name, $._name), all($.parenthesized_expression, $._name, maybe($.range_constraint))),
  _resolved_range: ($) => all($._name, $._name, $.range_constraint),
};
