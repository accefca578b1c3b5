const POLL_MILLISECONDS = 400;
/** Some file systems keep times only to 2 s, so a second write within that can leave the same stamp. */
const SETTLING_POLLS = 6;

/**
 * Tells when a file may have changed, by polling. A watcher would be lost with the file's folder, which each run of a
 * test makes anew, and hears nothing on many network drives.
 */
export class FileWatch {
  private stamp: string | undefined;
  private quietPolls = 0;
  private timer: ReturnType<typeof setTimeout> | undefined;

  constructor(
    private readonly stampNow: () => Promise<string>,
    private readonly changed: () => Promise<void>,
  ) {}

  start(): void {
    this.timer = setTimeout(() => void this.poll().then(() => this.timer && this.start()), POLL_MILLISECONDS);
  }

  async poll(): Promise<void> {
    const stamp = await this.stampNow();
    this.quietPolls = stamp === this.stamp ? this.quietPolls + 1 : 0;
    this.stamp = stamp;
    if (this.quietPolls === 0 || this.quietPolls === SETTLING_POLLS) await this.changed();
  }

  dispose(): void {
    clearTimeout(this.timer);
    this.timer = undefined;
  }
}
