import { once } from "node:events";
import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { join } from "node:path";
import { build } from "esbuild";
import { type Browser, chromium, type Page } from "playwright";
import * as React from "react";
import { afterAll, beforeAll, expect, test } from "vitest";
import { chromiumLaunchOptions } from "../support/chromium.js";
import { appWithTarball } from "./app.js";

const app = appWithTarball("test/package/no-bundler");
const server = createServer(({ url = "" }, response) => {
  const type = url.endsWith(".js") ? "text/javascript" : "text/html";
  readFile(join(app.path, new URL(url, "file:").pathname)).then(
    (body) => response.writeHead(200, { "content-type": `${type}; charset=utf-8` }).end(body),
    () => response.writeHead(404).end(),
  );
});
const errors: unknown[] = [];
let browser: Browser | undefined;
let page: Page;

beforeAll(async () => {
  // React has no ES module of its own, so a page takes one from a CDN. This stands in for that.
  const names = Object.keys(React).filter((name) => /^\w+$/.test(name) && name !== "default");
  const contents = `export { ${names.join()} } from "react"; export { createRoot } from "react-dom/client";`;
  const outfile = join(app.path, "react.js");
  await build({ stdin: { contents, resolveDir: app.path }, outfile, bundle: true, minify: true, format: "esm" });
  await once(server.listen(0, "127.0.0.1"), "listening");
  browser = await chromium.launch(chromiumLaunchOptions());
  page = await browser.newPage();
  page.on("pageerror", (error) => errors.push(error));
  await page.goto(`http://127.0.0.1:${(server.address() as AddressInfo).port}/index.html`);
});

afterAll(async () => {
  await browser?.close();
  server.close();
});

test("a page with an import map and no process runs a form", async () => {
  expect([errors, await page.evaluate("typeof process")]).toEqual([[], "undefined"]);
  await page.getByRole("textbox").fill("0,5");
  await page.keyboard.press("Enter");
  await expect.poll(() => page.textContent("p")).toContain("1");
  await page.getByRole("textbox").fill("1.234,5");
  await page.keyboard.press("Enter");
  await expect.poll(() => page.textContent("output")).toBe('{"price":1234.5}');
  expect(errors).toEqual([]);
});

test("a worker validates", async () => {
  const answer = await page.evaluate(`new Promise((resolve, reject) => Object.assign(
    new Worker("worker.js", { type: "module" }),
    { onmessage: ({ data }) => resolve(data), onerror: ({ message }) => reject(new Error(message)) },
  ))`);
  expect(answer).toEqual(["undefined", 4, "Email"]);
});
