/** Tree-sitter's combinators, except that a string of letters is a keyword in any letter case. */

const keywordPattern = (word) => new RegExp(word.replace(/[a-z]/g, (letter) => `[${letter}${letter.toUpperCase()}]`));

const rule = (item) => (typeof item === 'string' && /^[a-z]/.test(item) ? alias(keywordPattern(item), item) : item);

const all = (...items) => (items.length === 1 ? rule(items[0]) : seq(...items.map(rule)));
const any = (...items) => (items.length === 1 ? rule(items[0]) : choice(...items.map(rule)));
const maybe = (...items) => optional(all(...items));
const many = (...items) => repeat(all(...items));
const some = (...items) => repeat1(all(...items));
const list = (item, separator = ',') => all(item, many(separator, item));
const oneOf = (words) => any(...words.trim().split(/\s+/));

/** Each construct has its own rule for its end, and all of them appear in the tree as `end_clause`. */
const end = ($, construct) => alias($[`_end_${construct}`], $.end_clause);
const ending = ($, ...keywords) => all('end', ...keywords, maybe($.identifier), ';');

module.exports = { all, any, end, ending, keywordPattern, list, many, maybe, oneOf, some };
