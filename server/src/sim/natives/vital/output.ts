import { firstAhead, HIGH, LAST_HIGH, LAST_LOW, LOW, UNKNOWN, type Arrival } from './arrivals';
import { ONE, toX01, U, X, ZERO } from './logic';

/** Stands for no assignment, and for no hazard. */
export const NOTHING = -1;

/** An output of a gate, and what is to be assigned to it: 'X' after `glitch`, and then `pending` after `delay`. */
export class Output {
  /** Its value once it has settled. */
  pending = U;
  glitch = NOTHING;
  /** A value that is due at infinity never comes, but displaces what is pending. */
  delay = NOTHING;
  private current = U;
  private changes = -Infinity;
  private settles = -Infinity;

  /** The value that it has now. */
  driven(now: number): number {
    if (this.settles <= now) return this.pending;
    return this.changes <= now ? X : this.current;
  }

  /** For a gate without delays. */
  planAtOnce(value: number): void {
    this.pending = value;
    this.delay = 0;
  }

  /** Plans the `value` that stands for a logic `level`. */
  planLevel(level: number, value: number, times: Arrival, now: number): void {
    const known = toX01(level);
    const due = times[known === ZERO ? LOW : known === ONE ? HIGH : UNKNOWN];
    const hazard = known === X || level !== this.driven(now) ? NOTHING : times[known === ZERO ? LAST_HIGH : LAST_LOW];
    this.plan(value, due, hazard, now);
  }

  /** A `hazard` that lies ahead is when the output would leave its present value. */
  plan(value: number, due: number, hazard: number, now: number): void {
    const hazardous = hazard > now;
    let glitch = false;
    this.glitch = this.delay = NOTHING;
    if (due < now) return;
    if (this.settles <= now) {
      this.current = this.pending;
      if (value === this.pending && !hazardous) return;
      glitch = hazardous;
      if (!glitch) this.changes = due;
    } else if (this.changes <= now) {
      this.current = X;
      if (value === this.pending) due = Math.min(due, this.settles);
    } else if (value === this.pending && this.settles === this.changes && !hazardous) {
      this.changes = due = Math.min(due, this.settles);
    } else glitch = true;
    if (glitch) {
      this.changes = firstAhead(this.changes, hazard, now);
      this.glitch = this.changes - now;
    }
    // An 'X' that never comes leaves one alone that is pending.
    if (this.glitch === Infinity && due === Infinity && this.pending === X) this.glitch = NOTHING;
    else this.delay = due - now;
    this.settles = due;
    this.pending = value;
  }

  /** Follows the gate's clock when that is set back. */
  shift(by: number): void {
    this.changes -= by;
    this.settles -= by;
  }
}
