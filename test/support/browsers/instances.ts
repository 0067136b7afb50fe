import { playwright } from "@vitest/browser-playwright";
import type { BrowserInstanceOption } from "vitest/node";
import { chromiumLaunchOptions } from "../chromium.ts";
import { openFirefox } from "./firefox.ts";
import { webDriver } from "./provider.ts";
import { openWebKit } from "./webkit.ts";

const providers = {
  chromium: () => playwright({ launchOptions: chromiumLaunchOptions() }),
  firefox: () => webDriver(openFirefox),
  webkit: () => webDriver(openWebKit),
};

/** Vitest's settings for the browsers of a list such as `chromium,firefox,webkit`. */
export const instancesOf = (list: string): BrowserInstanceOption[] =>
  list.split(",").map((name) => {
    if (!Object.hasOwn(providers, name))
      throw new Error(`BROWSERS takes ${Object.keys(providers).join()}, not "${name}".`);
    const browser = name as keyof typeof providers;
    return { browser, provider: providers[browser]() };
  });
