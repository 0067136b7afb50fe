// The half of provider.ts that runs beside the tests. It does by script what Playwright also does by script.
import { vi } from "vitest";
import type { Locator } from "vitest/browser";
// @ts-expect-error It has no declarations, and is the only way from a selector back to its element.
import { __INTERNAL } from "vitest/internal/browser";

const { _createLocator: locate } = __INTERNAL as { _createLocator: (selector: string) => Locator };
// `userEvent.type` sends a locator as plain CSS, which fails beside a field named "id", unless it has this mark.
Reflect.set(Object.getPrototypeOf(locate("html")) as object, Symbol.for("$$vitest:locator-resolved"), true);

async function find<Kind extends Element = HTMLInputElement>(selector: string): Promise<Kind> {
  const isCss = selector.startsWith("html >");
  return (isCss ? document.querySelector(selector) : await locate(selector).findElement({ timeout: 10_000 })) as Kind;
}

function announceChange(element: Element): void {
  for (const type of ["input", "change"]) element.dispatchEvent(new Event(type, { bubbles: true }));
}

const pageActions = {
  /** Where in the top window to point at an element, once it is enabled. `position` comes already scaled. */
  async pointOf(selector: string, position?: { x: number; y: number } | null) {
    const element = await find(selector);
    await vi.waitUntil(() => !element.matches(":disabled"), 10_000);
    element.scrollIntoView({ block: "nearest", inline: "nearest" });
    const frame = frameElement!.getBoundingClientRect();
    const scale = frame.width / innerWidth;
    const { left, top, width, height } = element.getBoundingClientRect();
    const { x, y } = position ?? { x: (width / 2) * scale, y: (height / 2) * scale };
    return { x: Math.round(frame.left + left * scale + x), y: Math.round(frame.top + top * scale + y) };
  },

  /** With no selector, it only sees to it that keys reach the test's frame. */
  async focus(selector?: string) {
    if (parent.document.activeElement !== frameElement) window.focus();
    if (selector) (await find(selector)).focus();
  },

  async fill(selector: string, text: string) {
    await pageActions.focus(selector);
    const input = await find(selector);
    if (/^(color|date|datetime-local|month|range|time|week)$/.test(input.type)) {
      // React ignores an event that follows a write through the element's own setter.
      Reflect.set(HTMLInputElement.prototype, "value", text, input);
      return announceChange(input);
    }
    input.select();
    document.execCommand(text ? "insertText" : "delete", false, text);
  },

  async select(selector: string, wanted: (string | { element: string })[]) {
    const select = await find<HTMLSelectElement>(selector);
    const options = [...select.options];
    const named = (name: string) => options.find(({ value, label }) => value === name || label === name);
    const chosen = await Promise.all(
      wanted.map(async (one) => (typeof one === "string" ? named(one) : find<HTMLOptionElement>(one.element))),
    );
    if (chosen.includes(undefined)) throw new Error(`The select does not offer ${JSON.stringify(wanted)}.`);
    for (const option of options) option.selected = chosen.includes(option);
    announceChange(select);
  },

  async upload(selector: string, files: { name: string; mimeType: string; base64: string }[]) {
    const input = await find(selector);
    const transfer = new DataTransfer();
    for (const { name, mimeType: type, base64 } of files) {
      transfer.items.add(new File([Uint8Array.from(atob(base64), (byte) => byte.charCodeAt(0))], name, { type }));
    }
    input.files = transfer.files;
    announceChange(input);
  },
};

export type PageActions = typeof pageActions;

Object.assign(parent, { pageActions });
