const { all, any, list, many, maybe, oneOf, some } = require('./dsl');

const LOGICAL = 'and or nand nor xor xnor';

/** From the loosest to the tightest. Which operators may be chained or mixed is left to the grammar's user. */
const BINARY = [
  [1, LOGICAL],
  [2, '= /= < <= > >= ?= ?/= ?< ?<= ?> ?>='],
  [3, 'sll srl sla sra rol ror'],
  [4, '+ - &'],
  [6, '* / mod rem'],
];
const UNARY = [
  [5, '+ -'],
  [8, `abs not ?? ${LOGICAL}`],
];

const branchValue = ($) => any($._expression, 'unaffected');
const attribute = ($) => [
  maybe($.signature),
  "'",
  field('attribute', any($.identifier, 'range', 'subtype', 'record', 'signal')),
];

module.exports = {
  _names: ($) => list($._name),
  _name: ($) => any($.identifier, $.string_literal, $.selected_name, $.applied_name, $.attribute_name, $.external_name),
  selected_name: ($) =>
    all($._name, '.', field('suffix', any($.identifier, $.character_literal, $.string_literal, 'all'))),
  /** A call, an index, a slice, a conversion or a constraint: only types can tell. */
  applied_name: ($) => all(field('prefix', $._name), $._parameter_map),
  _parameter_map: ($) => any($._arguments, all('parameter', 'map', $._arguments)),
  attribute_name: ($) => all($._name, ...attribute($)),
  /** Not a name: where one name can follow another, `t'('0')` would then start with the literal `'('`. */
  _literal_attribute: ($) => all($.character_literal, ...attribute($)),
  _applied_literal_attribute: ($) => all(field('prefix', alias($._literal_attribute, $.attribute_name)), $._arguments),
  signature: ($) => all('[', maybe($._names), maybe('return', $._name), ']'),

  external_name: ($) =>
    all(
      '<<',
      oneOf('constant signal variable'),
      $.external_path,
      ':',
      any($.subtype_indication, $.anonymous_type),
      '>>',
    ),
  external_path: ($) => all(maybe(any('@', '.', some('^', '.'))), list($.path_element, '.')),
  path_element: ($) => all($.identifier, maybe('(', $._expression, ')')),

  _conditional: ($) => any($._expression, $.conditional_expression),
  conditional_expression: ($) =>
    all(
      ...[branchValue($), 'when', $._expression],
      ...[many('else', branchValue($), 'when', $._expression), maybe('else', branchValue($))],
    ),

  _expression: ($) =>
    any(
      $._name,
      $.abstract_literal,
      $.physical_literal,
      $.character_literal,
      $.bit_string_literal,
      'null',
      $.unary_expression,
      $.binary_expression,
      $.parenthesized_expression,
      $.aggregate,
      $.qualified_expression,
      $.allocator,
      $.generic_call,
      alias($._literal_attribute, $.attribute_name),
      alias($._applied_literal_attribute, $.applied_name),
    ),
  physical_literal: ($) => all($.abstract_literal, $.identifier, many('.', $.identifier)),
  unary_expression: ($) => any(...UNARY.map(([level, operators]) => prec(level, all(oneOf(operators), $._expression)))),
  binary_expression: ($) =>
    any(
      ...BINARY.map(([level]) => prec.left(level, all($._expression, $[`_operator_${level}`], $._expression))),
      prec.left(7, all($._expression, '**', $._expression)),
    ),
  ...Object.fromEntries(BINARY.map(([level, operators]) => [`_operator_${level}`, () => oneOf(operators)])),

  parenthesized_expression: ($) => all('(', $._conditional, ')'),
  aggregate: ($) => all('(', any($.element_association, all($._element, some(',', $._element))), ')'),
  _element: ($) => any($._conditional, $.element_association),
  element_association: ($) => all($._choices, '=>', $._conditional),
  _choices: ($) => all($._choice, many(any('|', '!'), $._choice)),
  _choice: ($) => any($._discrete_range, 'others'),

  qualified_expression: ($) => all(field('type', $._name), "'", any($.parenthesized_expression, $.aggregate)),
  allocator: ($) => all('new', any(all($._name, maybe($.generic_map)), $.qualified_expression)),
  generic_call: ($) => all($._name, $.generic_map, maybe($._parameter_map)),
};
