import type { Standard } from './source';

const RESERVED_IN: readonly (readonly [Standard, string])[] = [
  [
    1987,
    `abs access after alias all and architecture array assert attribute begin block body buffer bus case component
     configuration constant disconnect downto else elsif end entity exit file for function generate generic guarded
     if in inout is label library linkage loop map mod nand new next nor not null of on open or others out package
     port procedure process range record register rem report return select severity signal subtype then to transport
     type units until use variable wait when while with xor`,
  ],
  [1993, 'group impure inertial literal postponed pure reject rol ror shared sla sll sra srl unaffected xnor'],
  [2002, 'protected'],
  [
    2008,
    `assume assume_guarantee context cover default fairness force parameter property release restrict
     restrict_guarantee sequence strong vmode vprop vunit`,
  ],
  [2019, 'private view vpkg'],
];

/** Each reserved word, with the first standard that reserves it. */
export const RESERVED_WORDS: ReadonlyMap<string, Standard> = new Map(
  RESERVED_IN.flatMap(([standard, words]) => words.split(/\s+/).map((word) => [word, standard] as const)),
);

export function isReserved(word: string, standard: Standard): boolean {
  return (RESERVED_WORDS.get(word.toLowerCase()) ?? Infinity) <= standard;
}

/** The engine's one copy of a string, which it makes for a property name. It compares with a literal by address. */
export function interned(text: string): string {
  const holder = Object.create(null) as Record<string, true>;
  holder[text] = true;
  return Object.keys(holder)[0];
}

/** What lookup compares for a basic or an extended identifier. */
export function identifierKey(text: string): string {
  return text.startsWith('\\') ? text : text.toLowerCase();
}

const OPERATOR_KEYS = new Map(
  `and or nand nor xor xnor = /= < <= > >= ?= ?/= ?< ?<= ?> ?>= ?? sll srl sla sra rol ror + - & * / mod rem ** abs
   not`
    .split(/\s+/)
    .map((symbol) => [symbol, interned(`"${symbol}"`)]),
);

/** The key of a string literal read as an operator symbol, or nothing if it names no operator. */
export function operatorKey(text: string): string | undefined {
  return OPERATOR_KEYS.get(text.slice(1, -1).toLowerCase());
}

export function standardName(standard: Standard): string {
  return `VHDL-${standard < 2000 ? standard - 1900 : standard}`;
}
