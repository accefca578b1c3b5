import type { ModelKind } from '../conventions';

/** A requirement of the CENELEC guidelines, in our own words. */
export interface Requirement {
  readonly clause: string;
  readonly force: 'shall' | 'should';
  readonly text: string;
  /** Without their prefix `cenelec/`. */
  readonly rules: readonly string[];
  /** What is left for a person to check. */
  readonly manual?: string;
  /** The kinds of model that it is for; absent where it is for all. */
  readonly models?: readonly ModelKind[];
}

type Row = readonly [force: Requirement['force'], text: string, rules: string, manual?: string];

export function section(clause: string, rows: readonly Row[], models?: readonly ModelKind[]): Requirement[] {
  return rows.map(([force, text, rules, manual]) => ({
    clause,
    force,
    text,
    rules: rules.split(' ').filter(Boolean),
    manual,
    models,
  }));
}
