import { parseTime, RADIXES, type Report } from '../vcd';
import type { Command } from './commands';
import { element } from './dom';
import type { SignalList } from './signal-list';
import type { Timeline } from './timeline';

const MAX_REPORTS = 4;
const MAX_NAMED_FILES = 3;

/** The buttons, the radix of the selection and the cursors' times. */
export class Toolbar {
  readonly time = element('input', { 'aria-label': 'Cursor time', title: 'Cursor time (G)', size: '14' });
  private readonly radix = element(
    'select',
    { 'aria-label': 'Radix', title: 'Radix (R)' },
    ...RADIXES.map((radix) => element('option', {}, radix)),
  );
  /** It stands over the names, where its coming and going moves nothing. */
  readonly interval = element('output', { 'aria-label': 'Time between the cursors' });
  readonly root = element('header', { role: 'toolbar' });

  constructor(
    private readonly timeline: Timeline,
    private readonly list: SignalList,
    commands: readonly Command[],
    /** Redraws, and gives the keyboard back to the waves. */
    done: () => void,
  ) {
    for (const { title, keys, face, run } of commands) {
      if (!face) continue;
      const button = element('button', { 'aria-label': title, title: `${title} (${keys[0]})` }, face);
      button.onclick = (): void => {
        run();
        done();
      };
      this.root.append(button);
    }
    this.root.append(this.radix, this.time);
    this.radix.onchange = (): void => list.setRadix(RADIXES[this.radix.selectedIndex]);
    this.time.onchange = (): void => {
      const time = parseTime(this.time.value);
      this.time.setCustomValidity(time === undefined ? 'Write a time with its unit, such as 1.5 us.' : '');
      if (time === undefined) return void this.time.reportValidity();
      timeline.goTo(time / timeline.dump.femtosecondsPerTick);
      done();
    };
  }

  render(): void {
    const { timeline, list } = this;
    this.radix.disabled = !list.current?.isVector;
    this.radix.value = list.current?.radix ?? RADIXES[0];
    if (document.activeElement !== this.time) this.time.value = timeline.format(timeline.cursor);
    const ticks = Math.abs(timeline.cursor - (timeline.baseline ?? timeline.cursor));
    const rate = ticks ? ` (${frequency(1e15 / (ticks * timeline.dump.femtosecondsPerTick))})` : '';
    this.interval.textContent = timeline.baseline === undefined ? '' : `Δ ${timeline.format(ticks)}${rate}`;
  }
}

function frequency(hertz: number): string {
  const power = Math.max(0, Math.min(4, Math.floor(Math.log10(hertz) / 3)));
  return `${Number((hertz / 1000 ** power).toPrecision(4))} ${['', 'k', 'M', 'G', 'T'][power]}Hz`;
}

/** Says so when the waves on show are not those of the file, or of the sources, as they are now. */
export class Banner {
  readonly root = element('div', { role: 'alert' });
  /** What has become of the file. */
  lost: string | undefined;
  changed: readonly string[] = [];

  constructor(private readonly timeline: Timeline) {}

  render(): void {
    const text = this.text();
    this.root.hidden = !text;
    // A screen reader reads an alert out each time that it is written.
    if (this.root.textContent !== text) this.root.textContent = text;
  }

  private text(): string {
    const { lost, changed } = this;
    if (lost && !this.timeline.dump.defined) return `The file ${lost}.`;
    if (lost) return `These waves are old: their file ${lost}.`;
    if (changed.length === 0) return '';
    const files = changed.length > MAX_NAMED_FILES ? `${changed.length} sources` : changed.join(', ');
    return `These waves are old: ${files} ${changed.length > 1 ? 'have' : 'has'} changed since they were recorded.`;
  }
}

/** How the reading goes, and the reports at the cursor. */
export class StatusBar {
  readonly root = element('footer', { role: 'status' });
  notice = '';

  constructor(
    private readonly timeline: Timeline,
    private readonly open: (report: Report) => void,
  ) {}

  render(): void {
    const { dump, cursor } = this.timeline;
    const reports = dump.reports.filter(({ time }) => time === cursor);
    const lines = reports.slice(-MAX_REPORTS).map((report) => this.line(report));
    if (reports.length > MAX_REPORTS)
      lines.unshift(element('div', {}, `${reports.length - MAX_REPORTS} earlier reports`));
    if (dump.problem)
      lines.push(element('div', { class: 'error' }, `Line ${dump.problem.line}: ${dump.problem.message}`));
    if (this.notice) lines.push(element('div', {}, this.notice));
    this.root.replaceChildren(...lines);
  }

  private line(report: Report): HTMLElement {
    const { severity, message, source } = report;
    const line = element('div', { 'data-severity': severity, title: message }, `${severity}: ${message} `);
    if (source) {
      const link = element('button', {}, `${source.file.split(/[\\/]/).at(-1)}:${source.line}`);
      link.onclick = (): void => this.open(report);
      line.append(link);
    }
    return line;
  }
}
