import type { Rule } from '../../rule';

export const SYNTHESIS_RULES: readonly Rule[] = [];
