import type { Rule } from '../../rule';

export const VITAL_RULES: readonly Rule[] = [];
