import type { Rule } from '../../rule';

export const RECOMMENDED_RULES: readonly Rule[] = [];
