import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { build } from "esbuild";
import { chromium, type CDPSession, type Page } from "playwright";
import { chromiumLaunchOptions } from "../../support/chromium.js";
import { reportProfile, SAMPLING_INTERVAL, shortPath, type Frame } from "../profile.js";
import type { Library } from "./libraries.js";
import type { PageApi } from "./page.js";

/** A step took longer than the budget. */
export class CutOff extends Error {}

async function bundle(app: string, alias: Record<string, string>, minify: boolean): Promise<string> {
  const { outputFiles } = await build({
    stdin: {
      contents: `import { expose } from "./page.js"; import { app } from "./apps/${app}.js"; expose(app);`,
      resolveDir: "bench/forms",
    },
    define: { "process.env.NODE_ENV": '"production"' },
    alias,
    bundle: true,
    format: "esm",
    target: "es2022",
    minify,
    write: false,
  });
  return outputFiles[0]!.text;
}

/** One app, freshly loaded in a browser process of its own. */
export class Tab {
  constructor(
    readonly page: Page,
    private readonly devTools: CDPSession,
    private readonly code: string,
    private readonly budget: number,
  ) {}

  call<K extends keyof PageApi>(name: K, ...args: Parameters<PageApi[K]>): Promise<Awaited<ReturnType<PageApi[K]>>> {
    return this.page.evaluate(`bench.${name}(...${JSON.stringify(args)})`);
  }

  async press(key: string): ReturnType<PageApi["lap"]> {
    await this.page.keyboard.press(key);
    return this.call("lap");
  }

  /** Gives up on work that takes longer than the budget. */
  async step<T>(work: () => Promise<T>): Promise<T> {
    let timer: NodeJS.Timeout | undefined;
    const deadline = new Promise<never>((_, reject) => {
      timer = setTimeout(() => reject(new CutOff()), this.budget * 1000);
    });
    return Promise.race([work(), deadline]).finally(() => clearTimeout(timer));
  }

  /** Bytes of JavaScript heap that survive a collection. */
  async heap(): Promise<number> {
    // Some of what a collection finds is freed only by the next.
    for (let pass = 0; pass < 2; pass++) await this.devTools.send("HeapProfiler.collectGarbage");
    return (await this.devTools.send("Runtime.getHeapUsage")).usedSize;
  }

  /** Milliseconds that the main thread has been busy with anything at all. */
  async busyTime(): Promise<number> {
    const { metrics } = await this.devTools.send("Performance.getMetrics");
    return 1000 * metrics.find(({ name }) => name === "TaskDuration")!.value;
  }

  async profile(name: string, work: () => Promise<unknown>): Promise<void> {
    await this.devTools.send("Profiler.enable");
    await this.devTools.send("Profiler.setSamplingInterval", { interval: SAMPLING_INTERVAL });
    await this.devTools.send("Profiler.start");
    await work();
    const { profile } = await this.devTools.send("Profiler.stop");
    // esbuild heads each module with a comment that holds its path.
    let module = "";
    const modules = this.code.split("\n").map((line) => (module = /^\/\/ (\S+\.[cm]?js)$/.exec(line)?.[1] ?? module));
    reportProfile(name, profile, ({ lineNumber }: Frame) => shortPath(modules[lineNumber] ?? ""));
  }
}

type Source = Pick<Library, "app" | "alias">;

export interface Browser {
  readonly version: string;
  visit(id: string, work: (tab: Tab) => Promise<void>, source?: Source): Promise<void>;
}

export async function withBrowser(
  { budget, profile }: { budget: number; profile: boolean },
  run: (browser: Browser) => Promise<void>,
): Promise<void> {
  const bundles = new Map<string, string>();
  const server = createServer(({ url = "" }, response) => {
    const code = bundles.get(url.slice(1));
    response.writeHead(200, {
      "Content-Type": code ? "text/javascript; charset=utf-8" : "text/html",
      // An isolated page gets a clock that ticks in 5 µs, not 100.
      "Cross-Origin-Opener-Policy": "same-origin",
      "Cross-Origin-Embedder-Policy": "require-corp",
    });
    response.end(code ?? "<!doctype html><title>Benchmark</title><body>");
  });
  const browser = await chromium.launch(chromiumLaunchOptions());
  await once(server.listen(0, "127.0.0.1"), "listening");

  async function visit(
    id: string,
    work: (tab: Tab) => Promise<void>,
    { app = id, alias = {} }: Source = {},
  ): Promise<void> {
    if (!bundles.has(id)) bundles.set(id, await bundle(app, alias, !profile));
    const page = await browser.newPage();
    try {
      const crash = new Promise<never>((_, reject) => page.on("pageerror", reject));
      const loadAndWork = async () => {
        await page.goto(`http://127.0.0.1:${(server.address() as AddressInfo).port}/`);
        await page.evaluate(`import("/${id}").then(() => {})`);
        const devTools = await page.context().newCDPSession(page);
        await devTools.send("Performance.enable");
        await work(new Tab(page, devTools, bundles.get(id)!, budget));
      };
      await Promise.race([loadAndWork(), crash]);
    } finally {
      await page.close();
    }
  }

  try {
    await run({ version: browser.version(), visit });
  } finally {
    await browser.close();
    server.close();
  }
}
