import { build, type BuildOptions } from "esbuild";
import { once } from "node:events";
import { createServer, type IncomingMessage, type Server, type ServerResponse } from "node:http";
import { createRequire } from "node:module";
import type { AddressInfo } from "node:net";
import { text } from "node:stream/consumers";
import { compileFunction } from "node:vm";
import { type Browser, chromium } from "playwright";
import { afterAll, beforeAll, beforeEach, expect, onTestFinished, test, vi } from "vitest";
import { chromiumLaunchOptions } from "../support/chromium.js";
import { fromRoot } from "../support/vite-plugins.js";

// The invoice editor, rendered on a server and hydrated, with real requests and real reloads.
const client = `
  import { useEffect } from "react";
  import { hydrateRoot } from "react-dom/client";
  import "./stories/styles.css";
  import { InvoiceEditor } from "./stories/invoice/editor.js";

  const api = {
    load: () => JSON.parse(document.getElementById("record").textContent),
    patch: (changes) => fetch("/invoice", { method: "PATCH", body: JSON.stringify(changes) }),
  };
  function App() {
    useEffect(() => void (document.title = "Hydrated"));
    return <InvoiceEditor api={api} />;
  }
  hydrateRoot(document.getElementById("root"), <App />);
`;
const renderer = `
  import { renderToString } from "react-dom/server";
  import { InvoiceEditor } from "./stories/invoice/editor.js";

  export const render = (record) => renderToString(<InvoiceEditor api={{ load: () => record }} />);
`;

const first = {
  number: "2031-017",
  customer: "Lindgren Bakery",
  country: "DE",
  vatRate: "0.19",
  lines: [
    { description: "Oven repair", quantity: "3", price: "85.00" },
    { description: "Door seal", quantity: "0.5", price: "16.15" },
  ],
};

const backend = { record: first, isDown: false, scriptIsHeld: Promise.resolve() };
let server: Server | undefined;
let browser: Browser | undefined;
let origin: string;

async function bundle(contents: string, options: BuildOptions) {
  const { outputFiles = [] } = await build({
    stdin: { contents, loader: "tsx", resolveDir: fromRoot("") },
    absWorkingDir: fromRoot(""),
    // Only then does React tell of every mismatch.
    define: { "process.env.NODE_ENV": '"development"' },
    jsx: "automatic",
    bundle: true,
    outfile: "app.js",
    write: false,
    ...options,
  });
  return (extension: string) => outputFiles.find(({ path }) => path.endsWith(extension))!.text;
}

beforeAll(async () => {
  const [app, ofServer] = await Promise.all([bundle(client, {}), bundle(renderer, { platform: "node" })]);
  const module = { exports: {} as { render(record: object): string } };
  compileFunction(ofServer(".js"), ["module", "require"])(module, createRequire(import.meta.url));
  const html = () => `<!doctype html><html lang="en"><meta charset="utf-8"><style>${app(".css")}</style>
    <link rel="icon" href="data:,"><div id="root" class="story">${module.exports.render(backend.record)}</div>
    <script id="record" type="application/json">${JSON.stringify(backend.record)}</script>
    <script async src="/app.js"></script>`;
  async function answer(request: IncomingMessage, response: ServerResponse) {
    if (request.method === "PATCH") {
      const changes = JSON.parse(await text(request)) as object;
      if (!backend.isDown) backend.record = { ...backend.record, ...changes };
      response.writeHead(backend.isDown ? 503 : 204).end();
    } else if (request.url === "/app.js") {
      await backend.scriptIsHeld;
      response.writeHead(200, { "content-type": "text/javascript; charset=utf-8" }).end(app(".js"));
    } else response.writeHead(200, { "content-type": "text/html" }).end(html());
  }
  server = createServer((request, response) => void answer(request, response)).listen(0, "127.0.0.1");
  await once(server, "listening");
  origin = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
  browser = await chromium.launch(chromiumLaunchOptions());
});

beforeEach(() => void Object.assign(backend, { record: first, isDown: false }));

afterAll(async () => {
  await browser?.close();
  server?.close();
});

const soon = <T>(read: () => T) => expect.poll(read, { timeout: 20_000 });

async function open() {
  const page = await browser!.newPage({ locale: "en-US" });
  const [problems, dialogs]: [string[], string[]] = [[], []];
  page.on("pageerror", (error) => problems.push(error.message));
  page.on("console", (message) => message.type() === "error" && problems.push(message.text()));
  page.on("dialog", (dialog) => (dialogs.push(dialog.type()), dialog.accept()));
  onTestFinished(async () => {
    await page.close();
    expect(problems.filter((problem) => !/503|The save failed|Failed to fetch/.test(problem))).toEqual([]);
  });
  const hydrated = () => vi.waitUntil(async () => (await page.title()) === "Hydrated", 60_000);
  await page.goto(origin);
  await hydrated();
  return {
    page,
    dialogs,
    hydrated,
    reload: () => page.reload().then(hydrated),
    field: (label: string, index = 0) => page.getByLabel(label, { exact: true }).nth(index),
    status: () => page.locator("p[role=status]").textContent(),
    focused: () => page.evaluate(() => document.activeElement!.getAttribute("name") ?? document.activeElement!.tagName),
  };
}

test("a reload on the very next moment keeps what could not be saved, which is saved once it can be", async () => {
  const { page, field, status, reload, dialogs } = await open();
  // No timer fires from here on, so only `pagehide` can store the draft.
  await page.evaluate("setTimeout = () => 0");
  await field("Customer").fill("Okafor & Sons");
  await page.getByText("Add a line").click();
  await page.keyboard.type("Hinge");
  await field("Price", 2).fill("12x");
  await reload();
  expect(dialogs).toEqual(["beforeunload"]);
  await soon(status).toBe("Your draft is back. Not saved: something is missing or wrong.");
  expect([await field("Customer").inputValue(), await field("Price", 2).inputValue()]).toEqual([
    "Okafor & Sons",
    "12x",
  ]);
  expect([await field("Total").textContent(), backend.record]).toEqual(["–", first]);

  await page.getByText("Show errors").click();
  await page.keyboard.press("ControlOrMeta+a");
  await page.keyboard.type("12");
  await soon(status).toBe("All changes are saved.");
  expect(backend.record).toMatchObject({ customer: "Okafor & Sons", lines: [{}, {}, { description: "Hinge" }] });
  await reload();
  expect([await field("Total").textContent(), dialogs.length]).toEqual(["€327.35", 1]);
  expect(await page.evaluate("sessionStorage.length")).toBe(0);
});

test("a save that failed survives Enter and a reload, and is then sent without being asked", async () => {
  const { page, field, status, reload, focused } = await open();
  backend.isDown = true;
  await field("Quantity").fill("4.");
  await soon(status).toMatch("did not answer");
  expect([await focused(), await field("Quantity").inputValue()]).toEqual(["lines[0].quantity", "4."]);
  await Promise.all([page.waitForResponse("**/invoice"), page.keyboard.press("Enter")]);
  await soon(status).toMatch("did not answer");
  await reload();
  backend.isDown = false;
  await soon(() => backend.record.lines[0]!.quantity).toBe("4");
});

test("what is typed before hydration wins over the draft, whose other fields come back", async () => {
  const { page, field, hydrated } = await open();
  backend.isDown = true;
  await field("Customer").fill("From the draft");
  await field("Number").fill("2031-099");
  let release = (): void => {};
  backend.scriptIsHeld = new Promise((resolve) => (release = resolve));
  await page.reload({ waitUntil: "domcontentloaded" });
  await field("Customer").fill("Typed early");
  release();
  await hydrated();
  await soon(() => field("Number").inputValue()).toBe("2031-099");
  await page.keyboard.type("!");
  expect(await field("Customer").inputValue()).toBe("Typed early!");
});

test("with the keyboard alone, undo brings back a line, a country with its rate, and the focus", async () => {
  const { page, field, status, focused } = await open();
  const { keyboard } = page;
  await field("Country").focus();
  await keyboard.press("ArrowUp");
  await page.getByLabel("Remove line 1").press("Enter");
  await keyboard.press("End");
  await keyboard.type(", red");
  await soon(() => backend.record).toMatchObject({ vatRate: "0.255", lines: [{ description: "Door seal, red" }] });

  const steps: unknown[] = [];
  for (const key of ["z", "z", "z", "z", "Shift+z", "y"]) {
    await keyboard.press(`Control+${key}`);
    steps.push(`${await focused()} ${await field("Total").textContent()}`);
  }
  expect(steps).toEqual([
    "lines[0].description €10.14",
    "lines[0].description €330.17",
    "country €313.07",
    "country €313.07",
    "country €330.17",
    "lines[0].description €10.14",
  ]);
  await soon(status).toBe("All changes are saved.");
  expect(backend.record.lines).toMatchObject([{ description: "Door seal" }]);
});
