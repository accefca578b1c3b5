/** Levels of the syntax tree; a chain of operators or of `elsif`s counts as one. Later stages recurse this deep. */
export const MAX_NESTING = 1000;

/** Tree-sitter's tree for more tokens than this might not fit in the 2 GB that its WebAssembly can address. */
export const MAX_TOKENS = 12_000_000;

/** More errors than this say nothing new, and each costs a search. */
export const MAX_SYNTAX_ERRORS = 100;
