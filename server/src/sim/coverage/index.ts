export { Counters, type Counted } from './counters';
export * from './coverage';
