export { aspectOf, Binder, entityOfAspect } from './binder';
export { connectionsOf } from './connections';
export { contentsOf, Hierarchy, isUnbound } from './hierarchy';
export type { Evaluator } from './evaluator';
export type * from './model';
