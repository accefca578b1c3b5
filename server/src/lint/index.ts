export { Baseline } from './baseline';
export { applyFixes, applyWorkingFixes } from './fixing';
export { describeHardware } from './hardware/describe';
export { stateDiagramSvg } from './hardware/diagram';
export { stateMachines, type StateMachine } from './hardware/state-machines';
export { Linter, type LinterOptions } from './linter';
export { dedent, profileMarkdown, ruleMarkdown, rulePage } from './pages';
export { findRule, PROFILES, RULES, type Profile } from './profiles';
export { readStyle, type StyleProblem } from './read-style';
export { assess, REQUIREMENTS } from './report/compliance';
export { gitlabReport, sarifLog } from './report/exchange';
export { complianceHtml, complianceMarkdown } from './report/render';
export type { Example, Rule } from './rule';
export { layoutOf, type Layout, type Style } from './style';
export { waiverFix } from './waivers';

export { FMF_MODEL_SNIPPET } from './fmf-snippet';
