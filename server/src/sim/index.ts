export * from './options';
export { formatReport, formatStack, formatTime, type PathShower } from './report';
export { simulate } from './simulate';
export * from './coverage';
export * from './debug';
export type { Observer } from './inspection';
export * from './sdf';
export * from './waves';
export { CALLS_TOO_DEEP } from './reporter';
