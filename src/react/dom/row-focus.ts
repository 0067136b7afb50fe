import type { Field } from "../../form/tree/field.js";
import { isInForm } from "../../form/tree/walk.js";
import type { Focusable } from "../types.js";
import { inDocumentOrder, tryFocus } from "./focus.js";
import { focusablesOf, viewOf } from "./form-view.js";
import { hooksOn } from "./mounted-hook.js";

const fieldsOf = (row: Field): Field[] => (row.keyField ? [row.keyField, row] : [row]);

const focusRow = (row: Field | undefined): boolean =>
  !!row && inDocumentOrder(fieldsOf(row).flatMap(focusablesOf)).some(tryFocus);

/** Lets an element that is no control hold the focus, so that Tab and a screen reader go on from there. */
function focusContainer(element: HTMLElement): void {
  if (!element.hasAttribute("tabindex")) {
    element.tabIndex = -1;
    element.addEventListener("blur", () => element.removeAttribute("tabindex"), { once: true });
  }
  element.focus({ preventScroll: true });
}

/** Moves focus after a render in which one list's rows came or went. */
export class RowFocus {
  readonly #list: Field;
  /** Says whether it is done. `isLast` is true once all effects of the render have run. */
  #due: ((isLast: boolean) => boolean) | undefined;

  constructor(list: Field) {
    this.#list = list;
  }

  /** The row takes focus when it has been rendered. If it is not, as in a virtual list, `onReveal` is asked. */
  toRow(row: Field): void {
    this.#due = (isLast) => {
      if (!isInForm(row) || focusRow(row)) return true;
      if (isLast) viewOf(row).focus(fieldsOf(row), false);
      return isLast;
    };
  }

  /** If the rows that are about to go take the focus with them, a neighbour gets it, or else the list. */
  beforeRemove(index: number): void {
    const list = this.#list;
    const page = viewOf(list).element?.ownerDocument ?? (globalThis.document as Document | undefined);
    if (!page) return;
    let held = page.activeElement;
    while (held?.shadowRoot?.activeElement) held = held.shadowRoot.activeElement;
    // Safari gives a clicked button no focus. With no click, code removes the row, and nobody has lost their place.
    const event = page.defaultView?.event;
    if (held === page.body) held = event?.type === "click" ? (event.target as Element) : null;
    const around: HTMLElement[] = [];
    for (let own = held?.parentElement; own && own !== page.body; own = own.parentElement) around.push(own);
    if (!held) return;
    this.#due = (isLast) => {
      const isLost = held.isConnected ? held.matches(":disabled") : true;
      if (!isLost || (page.activeElement !== page.body && page.activeElement !== held)) return isLast;
      const { rows = [] } = list;
      if (focusRow(rows[index]) || focusRow(rows[Math.min(index, rows.length) - 1])) return true;
      if (!isLast) return false;
      const ofList = hooksOn(list).flatMap((hook): Focusable[] => hook.focusables());
      const container = !ofList.some(tryFocus) && around.find(({ isConnected }) => isConnected);
      if (container) focusContainer(container);
      return true;
    };
  }

  /** The list's own effect runs after those of its rows, unless another component renders them. */
  afterRender(): void {
    const due = this.#due;
    this.#due = undefined;
    if (due && !due(false)) queueMicrotask(() => due(true));
  }
}
