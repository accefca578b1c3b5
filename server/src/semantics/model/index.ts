export type * from './associations';
export type * from './declarations';
export type * from './expressions';
export type * from './psl';
export type * from './statements';
export type * from './types';
export type * from './units';
