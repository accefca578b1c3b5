/** Work that may span the whole project. It yields between files, so that its caller can pause or drop it. */
export type Task<Result> = Generator<void, Result, void>;

/** A request that cannot be met, with a reason for the user. */
export class Refusal extends Error {}
