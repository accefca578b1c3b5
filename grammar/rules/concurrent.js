const { all, any, end, ending, many, maybe, some } = require('./dsl');

module.exports = {
  _block_body: ($) => all(maybe($._block_declarations), 'begin', maybe($._concurrent_statements)),
  _concurrent_statements: ($) => some($._concurrent_statement),
  _concurrent_statement: ($) =>
    any($._unlabeled_concurrent, alias($._labeled_concurrent, $.labeled_statement), $.psl_declaration),
  _labeled_concurrent: ($) =>
    all(
      $.statement_label,
      any($._unlabeled_concurrent, $.block_statement, $.instantiation, $.for_generate, $.if_generate, $.case_generate),
    ),
  _unlabeled_concurrent: ($) => any($._postponable, $.postponed_statement, $.psl_directive),
  _postponable: ($) =>
    any($.process_statement, $.signal_assignment, $.selected_assignment, $.assertion, $.procedure_call),
  postponed_statement: ($) => all('postponed', $._postponable),
  statement_label: ($) => all($.identifier, ':'),

  process_statement: ($) =>
    all('process', maybe($.sensitivity_list), maybe('is'), $._sequential_body, end($, 'process')),
  sensitivity_list: ($) => all('(', any('all', $._names), ')'),
  _end_process: ($) => ending($, maybe('postponed'), 'process'),

  block_statement: ($) =>
    all('block', maybe('(', $._expression, ')'), maybe('is'), maybe($._block_header), $._block_body, end($, 'block')),
  _block_header: ($) => any(all($._generic_header, maybe($._port_header)), $._port_header),
  _end_block: ($) => ending($, 'block'),

  /** With neither a keyword nor a map, it reads as a procedure call. */
  instantiation: ($) =>
    any(
      all(any('component', 'entity', 'configuration'), field('unit', $._name), maybe($._maps), ';'),
      all(field('unit', $._name), $._maps, ';'),
    ),

  // The end of a body is a sibling of the body: one token of lookahead cannot tell it from `end generate`.
  for_generate: ($) =>
    all('for', $.parameter_specification, $._generate, maybe(end($, 'alternative')), end($, 'generate')),
  if_generate: ($) => all($.if_generate_branch, $._generate_branches),
  _generate_branches: ($) =>
    all(
      maybe(end($, 'alternative')),
      any(all(any($.elsif_generate_branch, $.else_generate_branch), $._generate_branches), end($, 'generate')),
    ),
  if_generate_branch: ($) => all('if', maybe($.statement_label), $._expression, $._generate),
  elsif_generate_branch: ($) => all('elsif', maybe($.statement_label), $._expression, $._generate),
  else_generate_branch: ($) => all('else', maybe($.statement_label), $._generate),
  case_generate: ($) => all('case', $._expression, 'generate', $._generate_alternatives),
  _generate_alternatives: ($) =>
    all($.case_generate_alternative, maybe(end($, 'alternative')), any($._generate_alternatives, end($, 'generate'))),
  case_generate_alternative: ($) => all('when', maybe($.statement_label), $._choices, '=>', maybe($.generate_body)),
  _generate: ($) => all('generate', maybe($.generate_body)),

  /** PSL declarations at the start may turn out to be either declarations or statements. */
  generate_body: ($) => any(all(many($.psl_declaration), $._generate_items), some($.psl_declaration)),
  _generate_items: ($) =>
    all(
      any(
        all(maybe($._block_declaration, maybe($._block_declarations)), 'begin'),
        $._unlabeled_concurrent,
        alias($._labeled_concurrent, $.labeled_statement),
      ),
      maybe($._concurrent_statements),
    ),
  _end_alternative: ($) => ending($),
  _end_generate: ($) => ending($, 'generate'),
};
