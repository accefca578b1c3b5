export type * from './model';
export { isInternalPackage, type Libraries, type PackageOutline, type UnitSource } from './libraries';
export { analyse, standardTypes, viewpointAt, type StandardTypes, type Viewpoint } from './analysis';
export * from './static';
export { sameProfile } from './analysis/region';
export { operationsOf } from './analysis/predefined';
export { AMBIGUOUS_UNIT, undecided } from './analysis/namesakes';
export { nearName } from './analysis/describe';
