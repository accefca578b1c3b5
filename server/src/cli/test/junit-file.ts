import { now } from '../../host';
import { junitXml, type JunitCase } from '../../testing';
import { show } from '../open-project';
import { writeReport } from './report-files';

const SAVE_MILLISECONDS = 1000;
/** Each save writes the whole file, so a large one is saved less often. */
const PAUSE_PER_SAVE = 50;

/** A JUnit file that is kept current, so that even a killed run leaves its results. */
export class JunitFile {
  private readonly cases: JunitCase[] = [];
  private pause = SAVE_MILLISECONDS;
  private timer?: ReturnType<typeof setTimeout>;

  /** A save that is due in the course of the run is `guarded`. */
  constructor(
    private readonly path: string,
    private readonly guarded: (save: () => void) => void,
  ) {
    this.save();
  }

  add(each: JunitCase): void {
    this.cases.push(each);
    this.timer ??= setTimeout(() => this.guarded(() => this.save()), this.pause);
  }

  save(): void {
    clearTimeout(this.timer);
    this.timer = undefined;
    const started = now();
    writeReport(this.path, junitXml(this.cases, show));
    this.pause = Math.max(SAVE_MILLISECONDS, PAUSE_PER_SAVE * (now() - started));
  }
}
