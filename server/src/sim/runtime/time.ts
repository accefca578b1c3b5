import type { Scalar } from '../../semantics';

/** In femtoseconds; a bigint only past 2^53. */
export type Time = Scalar;
