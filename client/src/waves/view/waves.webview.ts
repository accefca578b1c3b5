import type { FromView, SavedRow, ToView } from '../protocol';
import { VcdParser, type Scope, type Variable } from '../vcd';
import { Banner, StatusBar, Toolbar } from './bars';
import { commands } from './commands';
import { dispatchKey, element, splitter } from './dom';
import { Hierarchy } from './hierarchy';
import { SignalList } from './signal-list';
import { Timeline } from './timeline';
import { WavePane } from './wave-pane';

declare function acquireVsCodeApi(): { postMessage(message: FromView): void };

/** Drawing after every piece would take longer than reading the file. */
const PIECES_PER_FRAME = 8;

/** The webview: it parses the pieces that the extension sends, and keeps its parts in step. */
class Viewer {
  private readonly host = acquireVsCodeApi();
  private readonly timeline = new Timeline();
  private readonly list = new SignalList(() => this.save());
  private readonly hierarchy = new Hierarchy({
    add: (variables): void => this.list.add(variables),
    open: (node): void => this.open(node),
  });
  private readonly actions = {
    redraw: (): void => this.redraw(),
    openDeclaration: (): void => this.open(this.list.current?.variable),
    focusSearch: (): void => this.hierarchy.search.select(),
    focusTime: (): void => this.toolbar.time.select(),
  };
  private readonly commands = commands(this.timeline, this.list, this.actions);
  private readonly pane = new WavePane(this.timeline, this.list, this.actions);
  private readonly toolbar: Toolbar = new Toolbar(this.timeline, this.list, this.commands, () => {
    this.pane.focus();
    this.redraw();
  });
  private readonly status = new StatusBar(this.timeline, ({ source }) =>
    this.host.postMessage({ kind: 'open', name: '', source }),
  );
  private readonly banner = new Banner(this.timeline);
  private parser = new VcdParser();
  private saved: readonly SavedRow[] | undefined;
  /** A file that is being written may be read before all its declarations are there. */
  private adoptedWhole = false;
  private pieces = 0;
  private framePending = false;

  start(): void {
    const { hierarchy, pane } = this;
    pane.root.append(this.toolbar.interval);
    const panes = element('section', {}, hierarchy.root, splitter(hierarchy.root), pane.root);
    document.body.append(this.banner.root, this.toolbar.root, panes, this.status.root);
    const keys = Object.fromEntries(this.commands.flatMap(({ keys, run }) => keys.map((key) => [key, run])));
    document.body.addEventListener('keydown', (event) => {
      if ((event.target as Element).matches('input, select, button')) return;
      dispatchKey(event, keys);
      this.redraw();
    });
    window.addEventListener('message', ({ data }: MessageEvent<ToView>) => this.receive(data));
    // VS Code changes the theme through the root's style.
    new MutationObserver(() => this.redraw()).observe(document.documentElement, { attributes: true });
    this.host.postMessage({ kind: 'ready' });
  }

  private receive(message: ToView): void {
    const { timeline, status, banner } = this;
    switch (message.kind) {
      case 'begin':
        this.parser = new VcdParser();
        this.saved = message.rows;
        break;
      case 'piece':
        // First, so that the next piece travels while this one is parsed.
        this.host.postMessage({ kind: 'more' });
        this.parser.push(message.bytes);
        status.notice = `Reading… ${Math.floor(100 * message.progress)}%`;
        if (this.parser.dump.defined) this.adopt();
        if (this.pieces++ % PIECES_PER_FRAME !== 0) return;
        break;
      case 'end':
        this.parser.finish();
        this.adopt();
        banner.lost = undefined;
        timeline.show(timeline.start, timeline.span);
        timeline.cursor = timeline.clamp(timeline.cursor);
        status.notice = timeline.dump.variables.size ? '' : 'The file declares no signals.';
        break;
      case 'reveal':
        timeline.goTo(message.time / timeline.dump.femtosecondsPerTick);
        break;
      case 'lost':
        banner.lost = message.reason;
        break;
      case 'changed':
        banner.changed = message.files;
    }
    this.redraw();
  }

  /** Shows the dump being read in place of the last one. */
  private adopt(): void {
    const { dump } = this.parser;
    if (this.timeline.dump === dump && this.adoptedWhole) return;
    this.adoptedWhole = dump.defined;
    this.timeline.dump = dump;
    this.list.restore(dump, this.saved);
    this.hierarchy.show(dump);
    this.banner.lost = undefined;
    this.banner.changed = [];
    this.host.postMessage({ kind: 'inputs', inputs: dump.inputs });
  }

  private open(node: Scope | Variable | undefined): void {
    if (node) this.host.postMessage({ kind: 'open', name: node.name, source: node.source });
  }

  private save(): void {
    this.host.postMessage({ kind: 'save', rows: this.list.rows.map((row) => row.save()) });
    this.redraw();
  }

  private redraw(): void {
    if (this.framePending) return;
    this.framePending = true;
    requestAnimationFrame(() => {
      this.framePending = false;
      this.banner.render();
      this.toolbar.render();
      this.status.render();
      this.pane.render();
    });
  }
}

new Viewer().start();
