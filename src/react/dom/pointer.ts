// A touch sends its mouse events after `pointerup`, and the blur comes with those. A native menu or a drag may swallow
// the release, so what follows those ends a press too.
const EVENTS = [
  "pointerdown",
  "mousedown",
  "pointerup",
  "mouseup",
  "pointercancel",
  "dragend",
  "keydown",
  "input",
  "focusin",
];

/** Follows the user about the page while a field is being edited, so that no error moves a button under the pointer. */
export class PointerWatch {
  /** Where the current press began. */
  pressed: EventTarget | undefined;
  /** Called when the current press ends. */
  onRelease: (() => void) | undefined;
  readonly #page: Document;
  readonly #onArrive: (target: EventTarget) => void;

  /** `onArrive` is told where a press or the focus has landed. */
  constructor(page: Document, onArrive: (target: EventTarget) => void) {
    this.#page = page;
    this.#onArrive = onArrive;
    for (const type of EVENTS) page.addEventListener(type, this, true);
  }

  handleEvent(event: PointerEvent): void {
    const { type, pointerType } = event;
    if (type === "focusin") return this.#onArrive(event.composedPath()[0]!);
    if (type === "pointerdown" || type === "mousedown") {
      const target = (this.pressed = event.composedPath()[0]!);
      // A finger may only scroll. If it taps, `mousedown` follows.
      if (pointerType !== "touch") this.#onArrive(target);
      return;
    }
    const { onRelease } = this;
    this.pressed = this.onRelease = undefined;
    onRelease?.();
  }

  stop(): void {
    for (const type of EVENTS) this.#page.removeEventListener(type, this, true);
  }
}
