/**
 * VHDL-87 to VHDL-2019. The grammar is permissive, leaving to its users what needs a type or depends on the edition,
 * and it is strictly LR(1): Delta VHDL's error repair steps through its tables and cannot fork.
 */
const { keywordPattern } = require('./rules/dsl');
const { RESERVED, rules: lexical } = require('./rules/lexical');

module.exports = grammar({
  name: 'vhdl',
  word: ($) => $.identifier,
  extras: ($) => [/[\s\u00a0\ufeff\x1a]/, $.comment, $.tool_directive, $.protected_envelope],
  reserved: { global: () => RESERVED.map(keywordPattern) },
  // A hidden node still costs an allocation, and these would be nearly half of all nodes.
  inline: ($) => [
    $._conditional,
    $._actual,
    $._association,
    $._element,
    $._arguments,
    $._formal,
    $._identifiers,
    $._mode_indication,
    $._initial_value,
    $._target,
    $._waveforms,
    $._interface_list,
    $._parameter_map,
  ],
  rules: {
    ...require('./rules/units'),
    ...require('./rules/declarations'),
    ...require('./rules/interfaces'),
    ...require('./rules/types'),
    ...require('./rules/concurrent'),
    ...require('./rules/sequential'),
    ...require('./rules/expressions'),
    ...require('./rules/psl'),
    ...lexical,
  },
});
