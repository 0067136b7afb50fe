// Gives Node as much of a page as React and the hooks look for. It must load before they do.
import { createRequire } from "node:module";

// jsdom ships no types.
const { JSDOM } = createRequire(import.meta.url)("jsdom") as { JSDOM: new () => { window: Window } };
const { window } = new JSDOM();

Object.assign(globalThis, { window, document: window.document });
Object.defineProperty(globalThis, "event", { get: () => window.event });
