export type * from './model';
export type { Libraries, PackageOutline, UnitSource } from './libraries';
export { analyse, standardTypes, viewpointAt, type StandardTypes, type Viewpoint } from './analysis';
export * from './static';
export { sameProfile } from './analysis/region';
export { nearName } from './analysis/describe';
