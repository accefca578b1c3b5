export type { StandardTypes } from './types/standard-package';
export { analyse } from './units';
export { standardTypes, viewpointAt, type Viewpoint } from './viewpoint';
