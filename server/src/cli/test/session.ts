import { onInterrupt } from '../../host';
import type { Project } from '../../project';
import { Pool } from '../../testing';

/** What lasts from one run of a command to its next. */
export class Session {
  /** Of the latest run. It winds that up, and allows no other. An error as its reason is thrown after that. */
  abort = new AbortController();
  readonly pool = new Pool();
  project?: Project;
  private hearsInterrupts = false;

  /** Until a run has something to close, Ctrl-C just ends the process. */
  hearInterrupts(): void {
    if (!this.hearsInterrupts) onInterrupt(() => this.abort.abort('interrupted'));
    this.hearsInterrupts = true;
  }
}
