export { applyFixes, fixFile, lintFile, type LintResult } from './engine';
export type { LintTarget } from './file';
export { dedent, profileMarkdown, ruleMarkdown, rulePage } from './pages';
export { findRule, PROFILES, RULES, type Profile } from './profiles';
export { readStyle, type StyleProblem } from './read-style';
export type { Example, Rule } from './rule';
export { layoutOf, type Layout, type Style } from './style';
export { waiverFix } from './waivers';
