export * from './dump';
export * from './format-value';
export { VcdParser } from './parser';
export * from './summary';
export { Trace } from './trace';
