import type { Process } from './process';
import type { Timeline } from './timeline';

/**
 * The timeouts of watchdogs. A signal nearly always ends such a wait first, so they enter the timeline
 * only when time is about to reach one of them.
 */
export class Deadlines {
  /** None of those that are held back is earlier. */
  earliest = Infinity;
  private readonly processes: Process[] = [];
  private count = 0;

  constructor(private readonly timeline: Timeline) {}

  /** `time` is after the present. */
  hold(process: Process, time: number): void {
    process.deadline = time;
    if (time < this.earliest) this.earliest = time;
    if (process.listed === true) return;
    process.listed = true;
    this.processes[this.count++] = process;
  }

  /** Before time advances. */
  enterIfNear(): void {
    const { timeline, processes, count } = this;
    if (timeline.earliest !== undefined && timeline.earliest.time < this.earliest) return;
    for (let i = 0; i < count; i++) {
      const process = processes[i];
      if (process.deadline !== Infinity) timeline.set(process, process.deadline);
      process.listed = false;
    }
    this.count = 0;
    this.earliest = Infinity;
  }
}
