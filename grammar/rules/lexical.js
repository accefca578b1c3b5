const { keywordPattern } = require('./dsl');

/** The reserved words of VHDL-87. Those of later editions are identifiers wherever they cannot be keywords. */
const RESERVED = `abs access after alias all and architecture array assert attribute begin block body buffer bus case
  component configuration constant disconnect downto else elsif end entity exit file for function generate generic
  guarded if in inout is label library linkage loop map mod nand new next nor not null of on open or others out package
  port procedure process range record register rem report return select severity signal subtype then to transport type
  units until use variable wait when while with xor`.split(/\s+/);

const STRING = /"([^"\r\n]|"")*"|%([^%"\r\n]|%%)*%/;
const LINE = /[^\r\n]*/;

const envelopeLine = (word) => seq(/`[ \t]*/, keywordPattern('protect'), /[ \t]+/, keywordPattern(word));

/** Encoded data, or the start of any directive but `protect end…`. */
const ENVELOPE_LINE = /[^`]+|`[ \t]*[a-zA-Z]+[ \t]+([^eE \t]|[eE][^nN]|[eE][nN][^dD])/;

const rules = {
  identifier: () => token(choice(/[a-zA-Z\u00c0-\u024f][a-zA-Z0-9_\u00c0-\u024f]*/, /\\([^\\\r\n]|\\\\)+\\/)),
  abstract_literal: () => /\d[\d_]*(\.\d[\d_]*|#[0-9a-fA-F_.]+#|:[0-9a-fA-F_.]+:)?([eE][+-]?\d[\d_]*)?/,
  character_literal: () => /'[^\r\n]'/,
  string_literal: () => STRING,
  bit_string_literal: () => token(seq(/(\d[\d_]*)?([uUsS]?[bBoOxX]|[dD])/, STRING)),

  comment: () => token(choice(seq('--', LINE), /\/\*[^*]*\*+([^/*][^*]*\*+)*\//)),
  tool_directive: () => token(seq('`', LINE)),
  protected_envelope: () =>
    token(seq(envelopeLine('begin_protected'), repeat(ENVELOPE_LINE), envelopeLine('end_protected'))),
};

module.exports = { RESERVED, rules };
