import { type ChildProcess, spawn } from "node:child_process";
import { type Browser, chromium } from "playwright";
import { afterAll, beforeAll, expect, test, vi } from "vitest";
import { chromiumLaunchOptions } from "../support/chromium.js";
import { freePort } from "../support/free-port.js";
import { fromRoot } from "../support/vite-plugins.js";

let server: ChildProcess | undefined;
let browser: Browser | undefined;
let origin: string;

beforeAll(async () => {
  const port = await freePort();
  origin = `http://127.0.0.1:${port}`;
  // Storybook behaves differently when it sees that it runs under Vitest.
  const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !/^(VITEST|NODE_ENV$)/.test(name)));
  const args = ["start", "--", "--ci", "--quiet", "--host", "127.0.0.1", "--port", String(port)];
  server = spawn("npm", args, { cwd: fromRoot(""), env, detached: true, stdio: ["ignore", "ignore", "inherit"] });
  await vi.waitFor(async () => expect((await fetch(`${origin}/index.json`)).ok).toBe(true), {
    timeout: 180_000,
    interval: 500,
  });
  browser = await chromium.launch(chromiumLaunchOptions());
});

afterAll(async () => {
  await browser?.close();
  // The whole group, since npm starts Storybook through a shell.
  if (server?.pid && server.exitCode === null) process.kill(-server.pid);
});

test("npm start serves a Storybook that opens on the checkout, and whose toolbar switches its language", async () => {
  const page = await browser!.newPage();
  page.setDefaultTimeout(120_000);
  await page.goto(origin);
  const story = page.frameLocator("#storybook-preview-iframe").locator(".story");
  await story.locator("input").first().waitFor();
  expect(await story.getAttribute("lang")).toBe("en");
  expect(await story.locator("h1").textContent()).toBe("Checkout");

  await page.getByRole("button", { name: /^Language/ }).click();
  await page.getByRole("option", { name: "Deutsch", exact: true }).click();

  await expect.poll(() => story.getAttribute("lang"), { timeout: 30_000 }).toBe("de");
  await story.getByLabel("Vor- und Nachname").waitFor();
});

test("the manual is served beside the stories, with its pictures, its links and a form that works", async () => {
  const page = await browser!.newPage();
  page.setDefaultTimeout(120_000);
  await page.goto(`${origin}/?path=/docs/manual-readme-md--docs`);
  const manual = page.frameLocator("#storybook-preview-iframe").locator("#storybook-docs");
  const picture = manual.locator("img").first();
  await expect
    .poll(() => picture.evaluate((own: HTMLImageElement) => own.naturalWidth), { timeout: 120_000 })
    .toBeGreaterThan(0);

  await manual.getByRole("link", { name: "Getting started" }).first().click();
  await manual.getByRole("heading", { name: "Getting started" }).waitFor();
  await manual.getByLabel("Email", { exact: true }).fill("ada@");
  await manual.locator(".story").getByText("Enter a valid email address.").waitFor();
});

test("the toolbar turns the inspector on for a story, which keeps what was typed", async () => {
  const page = await browser!.newPage();
  page.setDefaultTimeout(120_000);
  await page.goto(`${origin}/?path=/story/sign-up--try-it`);
  const frame = page.frameLocator("#storybook-preview-iframe");
  await frame.getByLabel("Email").fill("ada@");

  await page.getByRole("button", { name: /^Inspector.*off/ }).click();
  await page.getByRole("option", { name: "Inspector on" }).click();

  await frame
    .getByRole("region", { name: "Form inspector" })
    .getByText("email fails Email.", { exact: true })
    .waitFor();
  expect(await frame.getByRole("textbox", { name: "Email" }).inputValue()).toBe("ada@");
});
