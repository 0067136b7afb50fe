import { appWith } from "./rjsf.js";
import type { App } from "./shared.js";

export const app: App = appWith({});
