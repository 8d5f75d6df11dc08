/** The usual setting for a double click. A mouse's clicks are counted by the system's own. */
const DOUBLE_PRESS_MS = 500;
/** A finger does not land twice on one pixel. */
const DOUBLE_PRESS_PX = 20;
const DOUBLE_KEY_MS = 300;

const CONTROL =
  "button, a[href], label, summary, [type=checkbox], [type=radio], [type=file], [role^=menuitem], [role=option]";
const REPEATABLE = "[data-repeatable]";

interface Press {
  x: number;
  y: number;
  endMs: number;
  isOnControl: boolean;
  isOnRepeatable: boolean;
  /** It must do nothing if it turns out to be the second of two. */
  isGuarded: boolean;
  /** Soon after the press before, and in the same place. */
  isClose: boolean;
  isByMouse: boolean;
}

function isWithin({ target }: Event, selector: string): boolean {
  return target instanceof Element && target.closest(selector) !== null;
}

function pressOf(event: PointerEvent, last: Press | null): Press {
  const { clientX: x, clientY: y, timeStamp, pointerType } = event;
  const isOnControl = isWithin(event, CONTROL);
  const isOnRepeatable = isWithin(event, REPEATABLE);
  const isRepeat = isOnRepeatable && last?.isOnRepeatable !== false;
  return {
    ...{ x, y, endMs: timeStamp, isOnControl, isOnRepeatable },
    // Text keeps its double click, which selects a word.
    isGuarded: !isRepeat && (isOnControl || last?.isOnControl === true),
    isClose:
      last !== null &&
      timeStamp - last.endMs < DOUBLE_PRESS_MS &&
      Math.hypot(x - last.x, y - last.y) < DOUBLE_PRESS_PX,
    isByMouse: pointerType === "mouse",
  };
}

function swallow(event: Event): void {
  event.preventDefault();
  event.stopImmediatePropagation();
}

function listen<Type extends keyof WindowEventMap>(
  type: Type,
  listener: (event: WindowEventMap[Type]) => void,
): void {
  window.addEventListener(type, listener, { capture: true });
}

function guardPointer(): void {
  let press: Press | null = null;
  // Menus open, and dialogs close, on these two, which carry no count of clicks.
  const hideIfClose = (event: PointerEvent): void => {
    if (press?.isGuarded && press.isClose) event.stopImmediatePropagation();
  };
  listen("pointerdown", (event) => {
    press = event.button === 0 ? pressOf(event, press) : null;
    hideIfClose(event);
  });
  listen("pointerup", (event) => {
    if (press) press.endMs = event.timeStamp;
    hideIfClose(event);
  });
  // After scrolling or typing, a press is a new one.
  for (const type of ["pointercancel", "keydown"] as const) listen(type, () => (press = null));
  for (const type of ["mousedown", "click"] as const) {
    listen(type, (event) => {
      if (!press?.isGuarded || event.detail === 0) return;
      // Not every phone counts taps.
      if (press.isByMouse ? event.detail > 1 : press.isClose) swallow(event);
    });
  }
}

function guardKeys(): void {
  let last: { button: Element; atMs: number } | null = null;
  listen("keydown", (event) => {
    if (event.key !== "Enter" && event.key !== " ") last = null;
    if (event.key === "Enter" && event.repeat && !isWithin(event, `textarea, ${REPEATABLE}`))
      swallow(event);
  });
  for (const type of ["input", "pointerdown"] as const) listen(type, () => (last = null));
  // A key, or a screen reader, clicks with a count of 0.
  listen("click", (event) => {
    const { target: button, detail, timeStamp: atMs } = event;
    if (detail > 0 || !(button instanceof HTMLButtonElement) || button.matches(REPEATABLE)) return;
    if (last?.button === button && atMs - last.atMs < DOUBLE_KEY_MS) swallow(event);
    else last = { button, atMs };
  });
}

/**
 * Makes the second half of a double click or tap do nothing, and likewise a held or doubled Enter.
 * It watches the window and not each button, since the first click often puts another control under
 * the pointer. A control with `data-repeatable` takes every press.
 */
export function ignoreSecondPresses(): void {
  guardPointer();
  guardKeys();
}
