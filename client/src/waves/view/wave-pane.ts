import { drag, element, scrollToShow, splitter } from './dom';
import { RowPainter } from './draw-row';
import { drawGrid, drawRuler, reportAt, RULER_HEIGHT } from './draw-ruler';
import { readPalette } from './palette';
import type { Row } from './row';
import type { SignalList } from './signal-list';
import type { Timeline } from './timeline';

const SNAP_PIXELS = 6;

export interface PaneActions {
  redraw(): void;
  openDeclaration(): void;
}

/** The names with their values at the cursor, and the waves beside them. */
export class WavePane {
  private readonly content = element('div');
  private readonly names = element(
    'div',
    { role: 'listbox', tabindex: '0', 'aria-label': 'Signals', 'aria-multiselectable': 'true' },
    this.content,
  );
  private readonly canvas = element('canvas', { role: 'img', 'aria-label': 'Waveforms' });
  private readonly thumb = element('div');
  private readonly scrollbar = element('div', { class: 'scrollbar' }, this.thumb);
  readonly root = element(
    'main',
    {},
    this.names,
    splitter(this.names),
    element('div', { class: 'waves' }, this.canvas, this.scrollbar),
  );
  private revealed: Row | undefined;

  constructor(
    private readonly timeline: Timeline,
    private readonly list: SignalList,
    private readonly actions: PaneActions,
  ) {
    this.names.style.marginTop = `${RULER_HEIGHT}px`;
    this.names.onscroll = (): void => actions.redraw();
    this.content.onpointerdown = (event): void => this.pressName(event);
    // There is no `dblclick`, as the row is drawn anew between a press and its release.
    this.content.onmousedown = ({ detail }): void => void (detail === 2 && actions.openDeclaration());
    this.canvas.onpointerdown = (event): void => this.pressWave(event);
    this.canvas.onmousemove = ({ offsetX, offsetY }): void => {
      this.canvas.title = (offsetY < RULER_HEIGHT && reportAt(timeline, offsetX)?.message) || '';
    };
    this.canvas.addEventListener('wheel', (event) => this.wheel(event), { passive: false });
    this.scrollbar.onpointerdown = (event): void => this.pressScrollbar(event);
    new ResizeObserver(() => actions.redraw()).observe(this.canvas);
  }

  focus(): void {
    this.names.focus();
  }

  render(): void {
    const { timeline, list } = this;
    let total = 0;
    const placed = list.rows.map((row) => ({ row, top: (total += row.height) - row.height }));
    this.content.style.height = `${total}px`;
    const current = placed.find(({ row }) => row === list.current);
    if (current && current.row !== this.revealed) scrollToShow(this.names, current.top, current.row.height);
    this.revealed = list.current;

    const { scrollTop, clientHeight } = this.names;
    const shown = placed.filter(({ row, top }) => top + row.height > scrollTop && top < scrollTop + clientHeight);
    timeline.width = Math.max(1, this.canvas.clientWidth);
    this.draw(shown.map(({ row, top }) => ({ row, top: top - scrollTop + RULER_HEIGHT })));
    this.content.replaceChildren(...shown.map(({ row, top }) => this.nameOf(row, top)));
    this.names.setAttribute('aria-activedescendant', `row-${current?.top}`);
    this.thumb.style.left = `${(100 * (timeline.start - timeline.dump.startTime)) / timeline.fullSpan}%`;
    this.thumb.style.width = `${(100 * timeline.span) / timeline.fullSpan}%`;
  }

  private nameOf(row: Row, top: number): HTMLElement {
    const value = row.valueAt(this.timeline.cursor);
    const item = element(
      'div',
      {
        id: `row-${top}`,
        role: 'option',
        title: `${row.variable.path} = ${value}`,
        'aria-selected': String(this.list.selected.has(row)),
      },
      element('span', { class: row.bit === undefined ? 'name' : 'name bit' }, row.label),
      element('span', { class: 'value' }, value),
    );
    item.style.top = `${top}px`;
    item.style.height = `${row.height}px`;
    return item;
  }

  private draw(shown: readonly { row: Row; top: number }[]): void {
    const { canvas, timeline } = this;
    const height = canvas.clientHeight;
    canvas.width = timeline.width * devicePixelRatio;
    canvas.height = height * devicePixelRatio;
    const context = canvas.getContext('2d');
    if (!context) return;
    const palette = readPalette();
    context.scale(devicePixelRatio, devicePixelRatio);
    context.font = `11px ${palette.font}`;
    context.textBaseline = 'middle';
    drawGrid(context, palette, timeline, height);
    for (const { row, top } of shown) {
      context.save();
      context.translate(0, Math.round(top));
      context.fillStyle = palette.selection;
      if (this.list.selected.has(row)) context.fillRect(0, 0, timeline.width, row.height);
      new RowPainter(context, palette, timeline, row).paint();
      context.restore();
    }
    drawRuler(context, palette, timeline, height);
  }

  private rowAt({ clientY }: MouseEvent): Row | undefined {
    if (clientY < this.names.getBoundingClientRect().top) return undefined;
    let y = clientY - this.content.getBoundingClientRect().top;
    return this.list.rows.find((row) => (y -= row.height) < 0);
  }

  private pressName(press: PointerEvent): void {
    const { list } = this;
    list.select(this.rowAt(press), press.shiftKey ? 'extend' : press.ctrlKey || press.metaKey ? 'toggle' : 'only');
    this.actions.redraw();
    drag(this.content, press, (event) => {
      const over = this.rowAt(event);
      if (over && over !== list.current) list.moveCurrent(list.rows.indexOf(over));
    });
  }

  /** A click sets the cursor, a drag measures from where it began, and the ruler or the middle button pans. */
  private pressWave(press: PointerEvent): void {
    const { timeline, canvas } = this;
    if (press.button > 1) return;
    press.preventDefault();
    this.focus();
    const row = this.rowAt(press);
    const onRuler = press.offsetY < RULER_HEIGHT;
    const { start, span } = timeline;
    const pressed = (onRuler ? reportAt(timeline, press.offsetX)?.time : undefined) ?? this.snap(press.offsetX, row);
    if (press.shiftKey) timeline.baseline = pressed;
    else if (press.button === 0) timeline.cursor = pressed;
    if (row && !this.list.selected.has(row)) this.list.select(row);
    this.actions.redraw();
    drag(canvas, press, ({ offsetX }) => {
      const moved = offsetX - press.offsetX;
      if (onRuler || press.button === 1) timeline.show(start - (moved / timeline.width) * span, span);
      else if (Math.abs(moved) > SNAP_PIXELS) [timeline.baseline, timeline.cursor] = [pressed, this.snap(offsetX, row)];
      this.actions.redraw();
    });
  }

  /** The time at `x`, or of the row's edge if one is near. */
  private snap(x: number, row: Row | undefined): number {
    const { timeline } = this;
    const time = timeline.timeAt(x);
    const edges = [row?.trace.edge(time, -1), row?.trace.edge(time - 0.5, 1)].filter((edge) => edge !== undefined);
    const nearest = edges.sort((a, b) => Math.abs(a - time) - Math.abs(b - time)).at(0);
    return nearest !== undefined && Math.abs(timeline.x(nearest) - x) <= SNAP_PIXELS ? nearest : timeline.clamp(time);
  }

  private wheel(event: WheelEvent): void {
    const { timeline } = this;
    const { deltaX, deltaY } = event;
    event.preventDefault();
    if (event.ctrlKey || event.metaKey) timeline.zoom(2 ** (-deltaY / 200), timeline.timeAt(event.offsetX));
    else if (event.shiftKey || Math.abs(deltaX) > Math.abs(deltaY)) timeline.pan((deltaX || deltaY) / timeline.width);
    else this.names.scrollTop += deltaY;
    this.actions.redraw();
  }

  private pressScrollbar(press: PointerEvent): void {
    const { timeline } = this;
    const { left, width } = this.scrollbar.getBoundingClientRect();
    const timeAt = ({ clientX }: PointerEvent): number =>
      timeline.dump.startTime + ((clientX - left) / width) * timeline.fullSpan;
    const grip = press.target === this.thumb ? timeAt(press) - timeline.start : timeline.span / 2;
    const follow = (event: PointerEvent): void => {
      timeline.show(timeAt(event) - grip, timeline.span);
      this.actions.redraw();
    };
    follow(press);
    drag(this.scrollbar, press, follow);
  }
}
