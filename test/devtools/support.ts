import { within } from "@testing-library/react";
import { expect } from "vitest";

/** The inspector's own element, which is in a shadow root. */
export const panel = () =>
  document.querySelector("fieldproof-inspector")!.shadowRoot!.querySelector<HTMLElement>("section")!;

export const inPanel = () => within(panel());

export const firstLine = () => panel().querySelector("header p")!.textContent;

/** The text of each row, with a space between its parts. */
export const rows = () =>
  [...panel().querySelectorAll("li")].map((row) => {
    const walker = document.createTreeWalker(row, NodeFilter.SHOW_TEXT);
    const parts: string[] = [];
    while (walker.nextNode()) parts.push(walker.currentNode.nodeValue!);
    return parts.join(" ");
  });

/** The panel is drawn a moment after a change, and later on a busy machine. */
export const soon = <T>(read: () => T) => expect.poll(read, { timeout: 10_000 });

export const never = () => new Promise<never>(() => {});
