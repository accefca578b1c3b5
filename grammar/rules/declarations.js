const { all, any, end, ending, list, many, maybe, oneOf, some } = require('./dsl');

const name = ($) => field('name', $.identifier);
const entityClass = () =>
  oneOf(`entity architecture configuration procedure function package type subtype constant signal variable component
    label literal units group file property sequence view`);
const object = ($) => all($._identifiers, ':', $.subtype_indication);

module.exports = {
  _declarations: ($) => some(any($._declaration, $.psl_declaration)),
  /** Only where `begin` must follow can a configuration specification take an `end for` without a conflict. */
  _block_declaration: ($) => any($._declaration, $.configuration_specification, $.verification_binding),
  _block_declarations: ($) => some(any($._block_declaration, $.psl_declaration)),

  _declaration: ($) =>
    any(
      $.constant_declaration,
      $.signal_declaration,
      $.variable_declaration,
      $.file_declaration,
      $.type_declaration,
      $.subtype_declaration,
      $.alias_declaration,
      $.attribute_declaration,
      $.attribute_specification,
      $.component_declaration,
      $.subprogram_declaration,
      $.subprogram_body,
      $.subprogram_instantiation,
      $.package_declaration,
      $.package_body,
      $.package_instantiation,
      $.disconnection_specification,
      $.use_clause,
      $.group_template_declaration,
      $.group_declaration,
      $.view_declaration,
    ),

  _identifiers: ($) => list(name($)),
  _initial_value: ($) => all(':=', field('value', $._conditional)),

  constant_declaration: ($) => all('constant', object($), maybe($._initial_value), ';'),
  signal_declaration: ($) => all('signal', object($), maybe(any('register', 'bus')), maybe($._initial_value), ';'),
  variable_declaration: ($) =>
    all(maybe(any('shared', 'private')), 'variable', object($), maybe($._initial_value), ';'),
  file_declaration: ($) =>
    all('file', object($), maybe(maybe('open', $._expression), 'is', maybe(any('in', 'out')), $._expression), ';'),

  type_declaration: ($) => all('type', name($), maybe('is', $._type_definition), ';'),
  subtype_declaration: ($) => all('subtype', name($), 'is', $.subtype_indication, ';'),

  alias_declaration: ($) =>
    all(
      ...['alias', field('name', $._designator), maybe(':', $.subtype_indication)],
      ...['is', any($._name, $.character_literal), maybe($.signature), ';'],
    ),
  _designator: ($) => any($.identifier, $.character_literal, $.string_literal),

  attribute_declaration: ($) => all('attribute', name($), ':', $._name, ';'),
  attribute_specification: ($) =>
    all(
      ...['attribute', $.identifier, 'of', any(list($.entity_designator), 'others', 'all')],
      ...[':', $.entity_class, 'is', $._conditional, ';'],
    ),
  entity_designator: ($) => all($._designator, maybe($.signature)),
  entity_class: entityClass,

  component_declaration: ($) =>
    all('component', name($), maybe('is'), maybe($._interface_clauses), end($, 'component')),
  _end_component: ($) => ending($, maybe('component')),

  subprogram_declaration: ($) => all($._subprogram_specification, ';'),
  subprogram_body: ($) => all($._subprogram_specification, 'is', $._sequential_body, end($, 'subprogram')),
  _end_subprogram: ($) =>
    all('end', maybe(any('function', 'procedure')), maybe(any($.identifier, $.string_literal)), ';'),
  subprogram_instantiation: ($) =>
    all(
      any(all('function', field('name', $._subprogram_name)), $._subprogram_specification),
      ...['is', 'new', $._name, maybe($.signature), maybe($.generic_map), ';'],
    ),

  _subprogram_specification: ($) => any($.procedure_specification, $.function_specification),
  _subprogram_name: ($) => any($.identifier, $.string_literal),
  procedure_specification: ($) => all('procedure', field('name', $._subprogram_name), maybe($._subprogram_header)),
  function_specification: ($) =>
    all(
      ...[maybe(any('pure', 'impure')), 'function', field('name', $._subprogram_name), maybe($._subprogram_header)],
      ...['return', maybe($.return_identifier), $._name],
    ),
  return_identifier: ($) => all($.identifier, 'of'),
  _subprogram_header: ($) => any(all($.generic_list, maybe($.generic_map), maybe($.parameter_list)), $.parameter_list),

  disconnection_specification: ($) =>
    all('disconnect', any($._names, 'others', 'all'), ':', $._name, 'after', $._expression, ';'),

  group_template_declaration: ($) => all('group', name($), 'is', '(', list(all($.entity_class, maybe('<>'))), ')', ';'),
  group_declaration: ($) => all('group', name($), ':', $._name, ';'),

  view_declaration: ($) => all('view', name($), 'of', $.subtype_indication, 'is', many($.view_element), end($, 'view')),
  view_element: ($) => all($._identifiers, ':', any($.mode, $.view_indication), ';'),
  _end_view: ($) => ending($, 'view'),
};
