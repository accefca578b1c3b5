const { all, any, end, list, many, maybe } = require('./dsl');

const definitionEnd = ($, ...keywords) => all('end', ...keywords, maybe($.identifier));
const held = ($) => any($.subtype_indication, $.anonymous_type);

module.exports = {
  /** An index or a record constraint reads as the arguments of the type mark. */
  subtype_indication: ($) =>
    all(maybe($._resolution), field('type', $._name), maybe(any($.range_constraint, $.generic_map))),
  _resolution: ($) => any($._name, $.array_resolution, $.record_resolution),
  array_resolution: ($) => all('(', $._resolution, ')'),
  /** `(a (f))` reads as an array resolution by the name `a(f)`. */
  record_resolution: ($) => all('(', any($.element_resolution, all($._element_resolution, $._more_resolutions)), ')'),
  _more_resolutions: ($) => repeat1(all(',', $._element_resolution)),
  _element_resolution: ($) => any($.element_resolution, $.applied_name),
  element_resolution: ($) => all($.identifier, $._name),

  range_constraint: ($) => all('range', any($.explicit_range, $._expression)),
  constrained_subtype: ($) => all($._name, $.range_constraint),
  explicit_range: ($) => all($._expression, any('to', 'downto'), $._expression),
  _discrete_range: ($) => any($._expression, $.explicit_range, $.constrained_subtype),

  _type_definition: ($) =>
    any(
      $.enumeration_definition,
      $.range_constraint,
      $.physical_definition,
      $.array_definition,
      $.record_definition,
      $.access_definition,
      $.file_definition,
      $.protected_definition,
      $.protected_body,
      $.protected_instantiation,
    ),

  enumeration_definition: ($) => all('(', list(any($.identifier, $.character_literal)), ')'),

  physical_definition: ($) => all($.range_constraint, 'units', $.primary_unit, many($.secondary_unit), end($, 'units')),
  primary_unit: ($) => all(field('name', $.identifier), ';'),
  secondary_unit: ($) => all(field('name', $.identifier), '=', any($.physical_literal, $._name), ';'),
  _end_units: ($) => definitionEnd($, 'units'),

  array_definition: ($) => all('array', '(', list($._index), ')', 'of', $.subtype_indication),
  _index: ($) => any($.unbounded_index, $._discrete_range, $.resolved_subtype),
  unbounded_index: ($) => all($._name, 'range', '<>'),

  record_definition: ($) => all('record', many($.element_declaration), end($, 'record')),
  element_declaration: ($) => all($._identifiers, ':', $.subtype_indication, ';'),
  _end_record: ($) => definitionEnd($, 'record'),

  access_definition: ($) => all('access', $.subtype_indication),
  file_definition: ($) => all('file', 'of', $._name),

  protected_definition: ($) => all('protected', maybe($._generic_header), maybe($._declarations), end($, 'protected')),
  _end_protected: ($) => definitionEnd($, 'protected'),
  protected_body: ($) => all('protected', 'body', maybe($._declarations), end($, 'protected_body')),
  _end_protected_body: ($) => definitionEnd($, 'protected', 'body'),
  protected_instantiation: ($) => all('new', $._name, maybe($.generic_map)),

  anonymous_type: ($) => all('type', 'is', $.incomplete_definition),
  incomplete_definition: ($) =>
    any(
      'private',
      '<>',
      all('(', '<>', ')'),
      all('range', '<>', maybe('.', '<>')),
      all('units', '<>'),
      all('array', '(', list(any($._index, $.anonymous_type)), ')', 'of', held($)),
      all('access', held($)),
      all('file', 'of', held($)),
    ),
};
