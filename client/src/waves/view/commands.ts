import type { SignalList } from './signal-list';
import type { Timeline } from './timeline';

export interface Command {
  readonly title: string;
  readonly keys: readonly string[];
  /** The face of its toolbar button, if it has one. */
  readonly face?: string;
  readonly run: () => void;
}

export interface ViewerActions {
  openDeclaration(): void;
  focusSearch(): void;
  focusTime(): void;
}

/** Everything that a key or a button does, in the toolbar's order. */
export function commands(timeline: Timeline, list: SignalList, actions: ViewerActions): Command[] {
  const edge = (direction: 1 | -1): void => {
    const edges = [...list.selected].flatMap((row) => row.trace.edge(timeline.cursor, direction) ?? []);
    timeline.goTo(edges.sort((a, b) => direction * (a - b)).at(0));
  };
  const nextReport = (): void => timeline.goTo(timeline.dump.reports.find(({ time }) => time > timeline.cursor)?.time);
  const previousReport = (): void =>
    timeline.goTo(timeline.dump.reports.findLast(({ time }) => time < timeline.cursor)?.time);
  const toggleBaseline = (): void => {
    timeline.baseline = timeline.baseline === timeline.cursor ? undefined : timeline.cursor;
  };
  const command = (title: string, keys: string, run: () => void, face?: string): Command => ({
    title,
    keys: keys.split(' '),
    run,
    face,
  });
  return [
    command('Zoom in', '+ =', () => timeline.zoom(2), '+'),
    command('Zoom out', '-', () => timeline.zoom(0.5), '−'),
    command('Zoom to fit', 'F', () => timeline.fit(), 'Fit'),
    command('Previous edge', 'ArrowLeft', () => edge(-1), '‹ Edge'),
    command('Next edge', 'ArrowRight', () => edge(1), 'Edge ›'),
    command('Previous report', '[', previousReport, '‹ Report'),
    command('Next report', ']', nextReport, 'Report ›'),
    command('Measure from the cursor', 'M', toggleBaseline, 'Measure'),
    command('Analogue trace', 'A', () => list.toggleAnalogue(), 'Analogue'),
    command('Show or hide the bits', 'B Space', () => list.toggleBits(), 'Bits'),
    command('Go to the declaration', 'Enter F12', () => actions.openDeclaration(), 'Source'),
    command('Remove the signal', 'Delete Backspace', () => list.removeSelected(), 'Remove'),
    command('Zoom to the cursors', 'Z', () => timeline.zoomToCursors()),
    command('Stop measuring', 'Escape', () => (timeline.baseline = undefined)),
    command('Pan left', 'Shift+ArrowLeft PageUp', () => timeline.pan(-0.25)),
    command('Pan right', 'Shift+ArrowRight PageDown', () => timeline.pan(0.25)),
    command('Go to the start', 'Home', () => timeline.goTo(0)),
    command('Go to the end', 'End', () => timeline.goTo(Infinity)),
    command('Go to a time', 'G', () => actions.focusTime()),
    command('Search', '/ Ctrl+F', () => actions.focusSearch()),
    command('Next radix', 'R', () => list.nextRadix()),
    command('Select the signal above', 'ArrowUp', () => list.step(-1, false)),
    command('Select the signal below', 'ArrowDown', () => list.step(1, false)),
    command('Select upwards', 'Shift+ArrowUp', () => list.step(-1, true)),
    command('Select downwards', 'Shift+ArrowDown', () => list.step(1, true)),
    command('Select all', 'Ctrl+A', () => list.selectAll()),
    command('Move the signal up', 'Alt+ArrowUp', () => list.shiftCurrent(-1)),
    command('Move the signal down', 'Alt+ArrowDown', () => list.shiftCurrent(1)),
  ];
}
