export { actionsAt, copyAt } from './actions';
export { colouredNames, formalHints } from './colours-and-hints';
export { callerAt, incomingCalls, outgoingCalls, type Caller } from './call-hierarchy';
export { complete, type Completion } from './completion/complete';
export { signaturesAt } from './completion/signatures';
export { allDocuments, documentOf, type Document } from './document';
export { editsBetween } from './text-diff';
export { categoryOf, formalText, type Category } from './entities';
export { HierarchyView, type HierarchyNode } from './hierarchy-view';
export { describe, hoverAt, type Description } from './hover';
export {
  declarationAt,
  definitionAt,
  highlightsAt,
  implementationsAt,
  referencesAt,
  typeDefinitionAt,
} from './navigation';
export { folds, outline, selectionSpans, workspaceSymbols, type OutlineSymbol } from './outline';
export { withProfiles } from './switch-profiles';
export { rename, renameTarget } from './rename';
export { Refusal, type Task } from './task';
export { fixAll, lintDiagnostics, projectFileProblems, styleOf } from './linting';
