/** Children that are strings become text nodes: nothing in the viewer is ever parsed as HTML. */
export function element<K extends keyof HTMLElementTagNameMap>(
  tag: K,
  attributes: Readonly<Record<string, string>> = {},
  ...children: (Node | string)[]
): HTMLElementTagNameMap[K] {
  const node = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) node.setAttribute(name, value);
  node.append(...children);
  return node;
}

/** Follows the pointer from a press until it is released. */
export function drag(target: HTMLElement, press: PointerEvent, move: (event: PointerEvent) => void): void {
  target.setPointerCapture(press.pointerId);
  target.onpointermove = move;
  target.onlostpointercapture = (): null => (target.onpointermove = null);
}

/** A bar that sets the width of the pane before it. */
export function splitter(pane: HTMLElement): HTMLElement {
  const bar = element('div', { class: 'splitter', role: 'separator', 'aria-orientation': 'vertical' });
  bar.onpointerdown = (press): void =>
    drag(bar, press, ({ clientX }) => (pane.style.width = `${clientX - pane.getBoundingClientRect().left}px`));
  return bar;
}

/** Scrolls as little as shows the stretch from `top` of that height. */
export function scrollToShow(scroller: HTMLElement, top: number, height: number): void {
  scroller.scrollTop = Math.min(top, Math.max(scroller.scrollTop, top + height - scroller.clientHeight));
}

/** A key with its modifiers, such as `Shift+ArrowLeft`. Shift is left out where it only picks the character. */
function chord({ key, ctrlKey, metaKey, altKey, shiftKey }: KeyboardEvent): string {
  const modifiers = [(ctrlKey || metaKey) && 'Ctrl', altKey && 'Alt', shiftKey && key.length > 1 && 'Shift'];
  const name = key === ' ' ? 'Space' : key.length > 1 ? key : key.toUpperCase();
  return [...modifiers.filter(Boolean), name].join('+');
}

/** Runs the key's action, if it has one, and then keeps the key from VS Code. */
export function dispatchKey(event: KeyboardEvent, actions: Readonly<Record<string, (() => void) | undefined>>): void {
  const action = actions[chord(event)];
  if (!action) return;
  event.preventDefault();
  event.stopPropagation();
  action();
}
