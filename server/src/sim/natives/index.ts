import type { NativePackage } from './native';

export type * from './native';

/** By the key of the package. A subprogram that has a body in VHDL is never looked up here. */
export const NATIVE_PACKAGES: Readonly<Record<string, NativePackage | undefined>> = {};
