export * from './optimisations';
export * from './options';
export { formatReport, formatStack, formatTime, type PathShower } from './report';
export { simulate } from './simulate';
export * from './coverage';
export * from './debug';
export type { Observer, ProcessView, RunningDesign } from './inspection';
export * from './sdf';
export * from './waves';
