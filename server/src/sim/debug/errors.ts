/** What the user typed cannot be evaluated. */
export class EvaluationError extends Error {}

/** The expression has no value, because evaluating it could change the run. */
export class HasEffects extends EvaluationError {}
