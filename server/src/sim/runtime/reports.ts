import type { Location } from '../../syntax';
import type { Time } from './time';

export const SEVERITY_LEVELS = ['note', 'warning', 'error', 'failure'] as const;
export type SeverityLevel = (typeof SEVERITY_LEVELS)[number];

export interface StackFrame {
  /** Such as `function parity` or `process control`. */
  readonly name: string;
  readonly location: Location;
  /** It lies in one of our own packages. */
  readonly builtIn: boolean;
}

export interface Report {
  readonly kind: 'report' | 'assertion' | 'runtime';
  readonly severity: SeverityLevel;
  readonly time: Time;
  /** For what one of our own packages reports, the user's calling line. */
  readonly location: Location;
  readonly message: string;
  /** The instance path of the running process. */
  readonly path?: string;
  /** Innermost first. Only the report that ends the run has one. */
  readonly stack?: readonly StackFrame[];
}
