import { type ChildProcess, spawn } from "node:child_process";
import { once } from "node:events";
import { join } from "node:path";
import * as v from "fieldproof";
import de from "fieldproof/locales/de";
import { type Browser, chromium, type Page } from "playwright";
import { afterAll, beforeAll, describe, expect, test, vi } from "vitest";
import { chromiumLaunchOptions } from "../support/chromium.js";
import { freePort } from "../support/free-port.js";
import { Scratch } from "../support/scratch.js";

// Packing builds, so it happens in a copy and leaves the checkout's dist alone.
const library = new Scratch();
const app = new Scratch();
const appPath = join(app.path, "test/next");
const next = join(appPath, "node_modules/next/dist/bin/next");

let server: ChildProcess | undefined;
let browser: Browser | undefined;
let origin: string;

beforeAll(async () => {
  vi.stubEnv("NEXT_TELEMETRY_DISABLED", "1");
  library
    .copy("src", "scripts", "docs", "README.md", "package.json", "tsconfig.json", "tsconfig.build.json")
    .linkDependencies();
  const tarball = (await library.run("npm", "pack", "--silent")).split("\n").at(-1)!;
  const options = ["--prefix", appPath, "--no-save", "--prefer-offline", "--ignore-scripts", "--no-audit"];
  await app.copy("test/next").run("npm", "install", ...options, join(library.path, tarball));

  vi.stubEnv("NODE_ENV", "production");
  await app.run("node", next, "build", appPath);
  const port = await freePort();
  origin = `http://127.0.0.1:${port}`;
  server = spawn("node", [next, "start", "--hostname", "127.0.0.1", "--port", String(port)], {
    cwd: appPath,
    stdio: ["ignore", "ignore", "inherit"],
  });
  vi.unstubAllEnvs();
  await vi.waitFor(async () => expect((await fetch(origin)).ok).toBe(true), { timeout: 120_000, interval: 300 });
  browser = await chromium.launch(chromiumLaunchOptions());
});

afterAll(async () => {
  await browser?.close();
  if (server?.exitCode === null && server.kill()) await once(server, "exit");
  library.remove();
  app.remove();
});

const PASSWORD = "Correct horse battery 9!";
const german = v.createLocalizer({ locale: "de", catalogs: [de] });
const field = (page: Page, label: string) => page.getByLabel(label, { exact: true });
const errorOf = (page: Page, label: string) => field(page, label).locator("+ p").textContent();
const patiently = { timeout: 30_000 };
const hydrated = (page: Page) => page.locator("[data-hydrated=true]").waitFor();

/** `scripts` holds the page's scripts back until it resolves. */
async function open(javaScriptEnabled: boolean, scripts?: Promise<void>) {
  const page = await (await browser!.newContext({ javaScriptEnabled })).newPage();
  const complaints: string[] = [];
  const posts: string[] = [];
  page.on("console", (message) => /error|warning/.test(message.type()) && complaints.push(message.text()));
  page.on("pageerror", (error) => complaints.push(error.message));
  page.on("request", (request) => request.method() === "POST" && posts.push(request.resourceType()));
  if (scripts) await page.route("**/*.js*", (route) => scripts.then(() => route.continue()));
  await page.goto(origin, { waitUntil: scripts ? "commit" : "load" });
  if (javaScriptEnabled && !scripts) await hydrated(page);
  return { page, complaints, posts };
}

async function fillIn(page: Page, email: string, budget = "1.234,5", password = PASSWORD): Promise<void> {
  await field(page, "email").fill(email);
  await field(page, "password").fill(password);
  await field(page, "budget").fill(budget);
  await field(page, "bio").fill("Eins\n<b>Zwei</b>");
  await field(page, "plan").selectOption("team");
  await field(page, "news").uncheck();
  await field(page, "tips").check();
  await field(page, "seats[2031]").fill("7");
  await field(page, "newsletter").uncheck();
}

async function expectTyped(page: Page, email: string, budget = "1.234,5"): Promise<void> {
  const texts = ["email", "budget", "bio", "plan", "seats[2031]"].map((label) => field(page, label).inputValue());
  expect(await Promise.all(texts)).toEqual([email, budget, "Eins\n<b>Zwei</b>", "team", "7"]);
  const ticks = ["news", "tips", "newsletter"].map((label) => field(page, label).isChecked());
  expect(await Promise.all(ticks)).toEqual([false, true, false]);
}

const send = (page: Page) => page.getByRole("button", { name: "Senden" }).click();
const savedOn = async (page: Page): Promise<unknown> => JSON.parse((await page.locator("output").textContent())!);
const saved = {
  email: "ada@example.com",
  budget: 1234.5,
  bio: "Eins\n<b>Zwei</b>",
  plan: "team",
  topics: ["tips"],
  seats: [[2031, 7]],
  newsletter: false,
  token: "t0k3n",
};

describe.each([
  ["with JavaScript", true],
  ["without JavaScript", false],
])("a Next.js form %s", (_, hasScripts) => {
  test("shows the schema's errors in German and keeps what was typed", async () => {
    const { page, complaints, posts } = await open(hasScripts);
    await fillIn(page, "ada@", "12abc", "kurz");
    await send(page);

    await expect.poll(() => errorOf(page, "email"), patiently).toBe(german.message({ path: "", id: "Email" }));
    const notANumber = german.message({ path: "", id: "Type", details: { expected: "number" } });
    expect(await errorOf(page, "budget")).toBe(notANumber);
    expect(await errorOf(page, "password")).toContain("12");
    expect(await errorOf(page, "photo")).toBe("");
    await expectTyped(page, "ada@", "12abc");
    expect(await field(page, "password").inputValue()).toBe(hasScripts ? "kurz" : "");
    expect(posts).toEqual(hasScripts ? [] : ["document"]);
    expect(complaints).toEqual([]);
  });

  test("shows the server's own violation, never gets the password back, and then saves", async () => {
    const { page, complaints } = await open(hasScripts);
    let answer = "";
    await page.route(origin + "/", async (route) => {
      const response = await route.fetch({ maxRedirects: 0 });
      answer = await response.text();
      await route.fulfill({ response });
    });
    await fillIn(page, "taken@example.com");
    await send(page);

    await expect.poll(() => errorOf(page, "email"), patiently).toBe("Diese Adresse ist vergeben.");
    await page.unrouteAll();
    expect(answer).toContain("taken@example.com");
    expect(answer).not.toContain("horse");
    await expectTyped(page, "taken@example.com");
    if (hasScripts) await expect.poll(() => page.locator(":focus").getAttribute("name"), patiently).toBe("email");

    await fillIn(page, "ada@example.com");
    await field(page, "photo").setInputFiles({ name: "ada.png", mimeType: "image/png", buffer: Buffer.from("png") });
    await send(page);
    expect(await savedOn(page)).toEqual({ ...saved, photo: "ada.png" });
    expect(complaints).toEqual([]);
  });
});

describe("a Next.js form whose scripts are slow", () => {
  function gate(): [Promise<void>, () => void] {
    let release!: () => void;
    return [new Promise((resolve) => (release = resolve)), release];
  }

  test("adopts what was typed before hydration", async () => {
    const [scripts, release] = gate();
    const { page, complaints, posts } = await open(true, scripts);
    await fillIn(page, "ada@example.com");
    release();
    await hydrated(page);
    await expectTyped(page, "ada@example.com");
    await send(page);

    expect(await savedOn(page)).toEqual(saved);
    expect(posts).toEqual(["fetch"]);
    expect(complaints).toEqual([]);
  });

  test("hydrates the answer to an early submit with its text and errors, and no warning", async () => {
    const [scripts, release] = gate();
    const { page, complaints, posts } = await open(true, scripts);
    await fillIn(page, "taken@example.com");
    await send(page);
    await page.getByText("Diese Adresse ist vergeben.").waitFor();
    release();
    await hydrated(page);

    expect(posts).toEqual(["document"]);
    expect(await errorOf(page, "email")).toBe("Diese Adresse ist vergeben.");
    await expectTyped(page, "taken@example.com");
    await field(page, "email").fill("ada@example.com");
    await expect.poll(() => errorOf(page, "email"), patiently).toBe("");
    expect(complaints).toEqual([]);
  });
});

describe("a form whose action is a URL, with fields named like the form's own members", () => {
  const value = Object.fromEntries(
    ["elements", "reset", "submit", "action", "id", "method", "unmounted"].map((name) => [name, name]),
  );
  async function openOrder() {
    const opened = await open(true);
    await opened.page.goto(`${origin}/native`);
    await hydrated(opened.page);
    return opened;
  }
  async function answerAt(page: Page, path: string): Promise<unknown> {
    await page.waitForURL(origin + path);
    return JSON.parse(await page.locator("body").innerText());
  }

  test.each([undefined, "png"])("is posted by the browser once it is valid, with the file %s", async (photo) => {
    const { page, posts } = await openOrder();
    await send(page);
    await expect.poll(() => page.locator(":focus").getAttribute("name"), patiently).toBe("price");
    await field(page, "price").fill("1.234,5");
    if (photo)
      await field(page, "photo").setInputFiles({ name: "a", mimeType: "image/png", buffer: Buffer.from(photo) });
    await send(page);

    expect(await answerAt(page, "/native/orders")).toEqual({
      value: { ...value, price: 1234.5, photo },
      violations: [],
      sent: ["t0k3n", "order", "1234.5"],
    });
    expect(posts).toEqual(["document"]);
  });

  test("goes unchecked to a button's own address, with its unreadable text", async () => {
    const { page } = await openOrder();
    await field(page, "price").fill("12abc");
    await page.getByRole("button", { name: "Entwurf" }).click();
    expect(await answerAt(page, "/native/drafts")).toEqual({
      violations: ["price:Type"],
      sent: ["t0k3n", "draft", "12abc"],
    });
  });
});
