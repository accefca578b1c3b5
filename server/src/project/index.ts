export { AnalysisFault } from './analysis';
export { Config, CONFIG_NAMES, isTable, parseStandard, type KeyPath } from './config';
export { isVhdlPath } from './discovery';
export { openProject, Project, type ProjectOptions } from './project';
export type { ProjectFile } from './project-file';
export { readSource } from './read-source';
export { renderDiagnostic, renderPlace, type RenderOptions } from './render';
export { resolveTop, type TopResolution } from './top';
export { draftConfig } from './draft-config';
