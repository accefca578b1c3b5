const { all, any, list, many, maybe, oneOf, some } = require('./dsl');

const DIRECTIVES = 'assume assume_guarantee cover restrict restrict_guarantee fairness';
const PREFIXES = 'always never eventually next next_a next_e forall';
const INFIXES = '-> <-> |-> |=> @ until until_ before before_ abort async_abort sync_abort within';

/** The VHDL words and delimiters that can stand in a property. */
const SHARED = `and or nand nor xor xnor not abs mod rem sll srl sla sra rol ror to downto in for is all others null range
  constant signal variable property sequence = /= < <= > >= ?= ?/= ?< ?<= ?> ?>= ?? + - & * / ** | ! , . : ' => << >> ^`;

const repetition = ($) => alias($._psl_repetition, $.psl_group);

/** PSL's temporal layer is read as balanced runs of tokens, with no precedence among its operators. */
module.exports = {
  psl_directive: ($) =>
    all(
      any(
        all(any(oneOf(DIRECTIVES), all('strong', 'fairness')), $.psl_property),
        all('assert', alias($._psl_temporal, $.psl_property)),
      ),
      ...[maybe('report', $._expression), $._severity],
    ),
  psl_declaration: ($) =>
    all(
      ...[oneOf('property sequence default'), field('name', $.identifier)],
      ...[maybe('(', list($._psl_terms, ';'), ')'), 'is', $.psl_property, ';'],
    ),

  psl_property: ($) => $._psl_terms,
  /** A property that shows itself not to be a VHDL expression. */
  _psl_temporal: ($) =>
    all(
      any(
        oneOf(PREFIXES),
        $.psl_sequence,
        all($._expression, any(oneOf(INFIXES), repetition($))),
        all('(', $._psl_temporal, ')'),
      ),
      maybe($._psl_terms),
    ),
  _psl_terms: ($) => some($._psl_term),
  _psl_term: ($) =>
    any(
      ...[$.identifier, $.abstract_literal, $.character_literal, $.string_literal, $.bit_string_literal],
      ...[$.psl_group, repetition($), $.psl_sequence, oneOf(`${PREFIXES} ${INFIXES} ${SHARED}`)],
    ),
  psl_group: ($) => any(all('(', $._psl_terms, ')'), all('[', $._psl_terms, ']')),
  _psl_repetition: ($) => all(oneOf('[* [+ [= [->'), maybe($._psl_terms), ']'),
  psl_sequence: ($) => all('{', list($._psl_terms, ';'), '}'),

  verification_unit: ($) =>
    all(
      ...[oneOf('vunit vprop vmode vpkg'), field('name', $.identifier), maybe('(', $._name, ')')],
      ...['{', many(any($.psl_inherit, $._declaration, $._concurrent_statement)), '}'],
    ),
  psl_inherit: ($) => all('inherit', $._names, ';'),
  verification_binding: ($) => all('use', 'vunit', $._names, ';'),
};
