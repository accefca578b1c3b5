import type { Rule } from '../../rule';

export const FMF_RULES: readonly Rule[] = [];
