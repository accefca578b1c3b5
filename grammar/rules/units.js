const { all, any, end, ending, list, many, maybe } = require('./dsl');

const name = ($) => field('name', $.identifier);

module.exports = {
  design_file: ($) => many(any($._context_item, $._library_unit)),

  _context_item: ($) => any($.library_clause, $.use_clause, $.context_reference),
  library_clause: ($) => all('library', list($.identifier), ';'),
  use_clause: ($) => all('use', $._names, ';'),
  context_reference: ($) => all('context', $._names, ';'),

  _library_unit: ($) =>
    any(
      $.entity_declaration,
      $.architecture_body,
      $.package_declaration,
      $.package_body,
      $.package_instantiation,
      $.configuration_declaration,
      $.context_declaration,
      $.verification_unit,
    ),

  entity_declaration: ($) =>
    all(
      ...['entity', name($), 'is', maybe($._interface_clauses), maybe($._declarations)],
      ...[maybe('begin', maybe($._concurrent_statements)), end($, 'entity')],
    ),
  _end_entity: ($) => ending($, maybe('entity')),

  architecture_body: ($) =>
    all('architecture', name($), 'of', field('entity', $._name), 'is', $._block_body, end($, 'architecture')),
  _end_architecture: ($) => ending($, maybe('architecture')),

  package_declaration: ($) =>
    all('package', name($), 'is', maybe($._generic_header), maybe($._declarations), end($, 'package')),
  _end_package: ($) => ending($, maybe('package')),

  package_body: ($) => all('package', 'body', name($), 'is', maybe($._declarations), end($, 'package_body')),
  _end_package_body: ($) => ending($, maybe('package', 'body')),

  package_instantiation: ($) => all('package', name($), 'is', 'new', $._name, maybe($.generic_map), ';'),

  context_declaration: ($) => all('context', name($), 'is', many($._context_item), end($, 'context')),
  _end_context: ($) => ending($, maybe('context')),

  configuration_declaration: ($) =>
    all(
      ...['configuration', name($), 'of', field('entity', $._name), 'is'],
      ...[many(any($.use_clause, $.attribute_specification, $.group_declaration, $.verification_binding))],
      ...[$.block_configuration, end($, 'configuration')],
    ),
  _end_configuration: ($) => ending($, maybe('configuration')),

  block_configuration: ($) =>
    all('for', $._name, many($.use_clause), many(any($.block_configuration, $.component_configuration)), end($, 'for')),
  component_configuration: ($) =>
    all(
      ...['for', $.component_specification, maybe(maybe($.binding_indication), ';')],
      ...[many($.verification_binding), maybe($.block_configuration), end($, 'for')],
    ),
  configuration_specification: ($) =>
    all('for', $.component_specification, $.binding_indication, ';', maybe(end($, 'for'))),
  _end_for: () => all('end', 'for', ';'),

  component_specification: ($) => all(any(list($.identifier), 'others', 'all'), ':', $._name),
  binding_indication: ($) => any(all('use', $.entity_aspect, maybe($._maps)), $._maps),
  entity_aspect: ($) => any(all(any('entity', 'configuration'), $._name), 'open'),
};
