export * from './dump';
export * from './format';
export { VcdParser } from './parser';
export * from './summary';
export { Trace } from './trace';
