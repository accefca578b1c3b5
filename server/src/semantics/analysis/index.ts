export type { StandardTypes } from './standard';
export { analyse } from './units';
export { standardTypes, viewpointAt, type Viewpoint } from './viewpoint';
