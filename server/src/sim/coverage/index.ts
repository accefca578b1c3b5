export { Counters } from './counters';
export * from './coverage';
