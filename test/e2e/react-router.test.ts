import { type ChildProcess, spawn } from "node:child_process";
import { once } from "node:events";
import { cpSync } from "node:fs";
import { join } from "node:path";
import * as v from "fieldproof";
import de from "fieldproof/locales/de";
import { type Browser, chromium } from "playwright";
import { afterAll, beforeAll, describe, expect, onTestFinished, test, vi } from "vitest";
import { chromiumLaunchOptions } from "../support/chromium.js";
import { freePort } from "../support/free-port.js";
import { Scratch } from "../support/scratch.js";
import { fromRoot } from "../support/vite-plugins.js";

// Packing builds, so it happens in a copy and leaves the checkout's dist alone.
const library = new Scratch();
let tarball: string;
let browser: Browser | undefined;
let teams = 0;

beforeAll(async () => {
  library
    .copy("src", "scripts", "docs", "README.md", "package.json", "tsconfig.json", "tsconfig.build.json")
    .linkDependencies();
  tarball = join(library.path, (await library.run("npm", "pack", "--silent")).split("\n").at(-1)!);
  browser = await chromium.launch(chromiumLaunchOptions());
});

afterAll(async () => {
  await browser?.close();
  library.remove();
});

const german = v.createLocalizer({ locale: "de", catalogs: [de] });
const soon = <T>(read: () => Promise<T>) => expect.poll(read, { timeout: 30_000 });

describe.each([7, 8])("React Router %i", (version) => {
  const app = new Scratch();
  let server: ChildProcess | undefined;
  let origin: string;

  beforeAll(async () => {
    for (const from of ["", `v${version}`])
      cpSync(fromRoot(`test/react-router/${from}`), app.path, { recursive: true });
    await app.run("npm", "install", "--no-save", "--prefer-offline", "--ignore-scripts", "--no-audit", tarball);
    vi.stubEnv("NODE_ENV", "production");
    await app.run("node", "node_modules/.bin/react-router", "build");
    const port = await freePort();
    origin = `http://127.0.0.1:${port}`;
    server = spawn("node", ["node_modules/.bin/react-router-serve", "build/server/index.js"], {
      cwd: app.path,
      env: { ...process.env, HOST: "127.0.0.1", PORT: String(port) },
      stdio: ["ignore", "ignore", "inherit"],
    });
    vi.unstubAllEnvs();
    await vi.waitFor(async () => expect((await fetch(`${origin}/0/away`)).ok).toBe(true), { timeout: 120_000 });
  });

  afterAll(async () => {
    if (server?.exitCode === null && server.kill()) await once(server, "exit");
    app.remove();
  });

  async function open(route: string, javaScriptEnabled = true, expected = /status of (422|500)/) {
    const context = await browser!.newContext({ javaScriptEnabled });
    const page = await context.newPage();
    const team = `${origin}/${++teams}`;
    const complaints: string[] = [];
    const posts: string[] = [];
    page.on("console", (message) => /error|warning/.test(message.type()) && complaints.push(message.text()));
    page.on("pageerror", (error) => complaints.push(error.message));
    page.on("request", (request) => request.method() === "POST" && posts.push(request.resourceType()));
    onTestFinished(async () => {
      await context.close();
      expect(complaints.filter((text) => !expected.test(text))).toEqual([]);
    });
    await page.goto(`${team}/${route}`);
    if (javaScriptEnabled) await page.locator("[data-hydrated=true]").waitFor();

    function formOf(name: string) {
      const form = page.getByRole("form", { name });
      const [email, budget, photo] = [form.getByLabel("email"), form.getByLabel("budget"), form.getByLabel("photo")];
      const button = (name: string) => form.getByRole("button", { name, exact: true });
      const errors = () => form.locator("p").allTextContents();
      return { email, budget, photo, button, errors, state: () => form.locator("output").textContent() };
    }
    /** Holds back the requests to the action until the function that it gives is called. */
    async function holdPosts(): Promise<() => void> {
      let release!: () => void;
      const released = new Promise<void>((resolve) => (release = resolve));
      await page.route("**/*", async (route) => {
        if (route.request().method() === "POST") await released;
        await route.continue();
      });
      return release;
    }
    async function stored(): Promise<Record<string, unknown>> {
      const html = await (await fetch(`${team}/away`)).text();
      return JSON.parse(/<pre>(.*)<\/pre>/.exec(html)![1]!.replaceAll("&quot;", '"'));
    }
    return { page, posts, ada: formOf("ada"), bob: formOf("bob"), holdPosts, stored };
  }

  describe.each([
    ["useRouteForm and Form", "profile"],
    ["useRouteForm and a fetcher", "people"],
    ["useValidatedForm and Form", "plain"],
  ])("%s", (_, route) => {
    describe.each([
      ["with JavaScript", true],
      ["without JavaScript", false],
    ])("%s", (_, hasScripts) => {
      test("shows the schema's errors, then the server's, keeps the text, and then saves", async () => {
        const { page, posts, ada, stored } = await open(route, hasScripts);
        await ada.email.fill("taken@");
        await ada.budget.fill("1.234,5");
        await ada.button("Save").click();
        await soon(ada.errors).toEqual([german.message({ path: "", id: "Email" }), "", ""]);
        expect(posts).toEqual(hasScripts ? [] : ["document"]);

        await ada.email.fill("taken@example.com");
        await ada.button("Save").click();
        await soon(ada.errors).toEqual(["Schon vergeben.", "", ""]);
        await soon(ada.state).toBe("isDirty");
        expect(await ada.budget.inputValue()).toBe("1.234,5");
        if (hasScripts) await soon(() => page.locator(":focus").getAttribute("name")).toBe("email");

        await ada.email.fill("new@example.com");
        await ada.photo.setInputFiles({ name: "a.png", mimeType: "image/png", buffer: Buffer.from("png") });
        await ada.button("Save").click();
        await soon(ada.state).toBe("isSubmitSuccessful");
        expect(await ada.errors()).toEqual(["", "", ""]);
        expect((await stored())["ada"]).toEqual({ email: "new@example.com", budget: 1234.5, portrait: "png" });
        expect(posts).toEqual(hasScripts ? ["fetch", "fetch"] : ["document", "document", "document"]);
      });

      test("follows the action's redirect, past a blocker", async () => {
        const { page, ada } = await open(route, hasScripts);
        await ada.budget.fill("11");
        await ada.button("Save and leave").click();
        expect(await page.locator("pre").textContent()).toContain('"budget":11');
      });
    });

    test("keeps what is typed during the request, as unsaved", async () => {
      const { ada, holdPosts, stored } = await open(route);
      const release = await holdPosts();
      await ada.budget.fill("11");
      await ada.button("Save").click();
      await ada.budget.fill("12");
      release();
      await soon(ada.state).toBe("isDirty isSubmitSuccessful");
      expect(await ada.budget.inputValue()).toBe("12");
      expect((await stored())["ada"]).toMatchObject({ budget: 11 });
    });
  });

  describe.each(["profile", "people"])("useRouteForm on the %s page", (route) => {
    test("is submitting until the action ends, and sends once on a double click", async () => {
      const { posts, ada, holdPosts } = await open(route);
      const release = await holdPosts();
      await ada.budget.fill("11");
      await ada.button("Save").dblclick();
      await soon(ada.state).toBe("isDirty isSubmitting");
      release();
      await soon(ada.state).toBe("isSubmitSuccessful");
      expect(posts).toEqual(["fetch"]);
    });

    test("shows the same refusal twice, and takes a redirect to its own page for a save", async () => {
      const { posts, ada } = await open(route);
      await ada.email.fill("taken@example.com");
      for (const count of [1, 2]) {
        await ada.email.press("Enter");
        await soon(async () => [posts.length, await ada.state()]).toEqual([count, "isDirty"]);
        expect(await ada.errors()).toEqual(["Schon vergeben.", "", ""]);
      }
      await ada.email.fill("new@example.com");
      await ada.button("Save and reload").click();
      await soon(ada.state).toBe("isSubmitSuccessful");
    });

    test("leaves what the action throws to the error boundary", async () => {
      // The router aborts its own requests when the boundary takes the page, and may log that.
      const { page, ada } = await open(route, true, /status of 500|signal is aborted/);
      await ada.email.fill("crash@example.com");
      await ada.button("Save").click();
      expect(await page.getByRole("heading").textContent()).toBe("Crashed");
    });
  });

  test("a blocker stops a link while edits are unsaved or refused, and not after a save", async () => {
    const { page, ada } = await open("profile");
    const [away, stay] = [page.getByRole("link"), page.getByRole("button", { name: "Stay" })];
    await ada.email.fill("taken@example.com");
    await away.click();
    await stay.click();
    await ada.button("Save").click();
    await soon(ada.errors).toContain("Schon vergeben.");
    await away.click();
    await stay.click();
    await ada.email.fill("new@example.com");
    await ada.button("Save").click();
    await soon(ada.state).toBe("isSubmitSuccessful");
    await away.click();
    expect(await page.locator("pre").textContent()).toContain("new@example.com");
  });

  test.each([true, false])("an answer goes to the form that was sent (JavaScript: %s)", async (hasScripts) => {
    const { ada, bob } = await open("people", hasScripts);
    await bob.email.fill("taken@example.com");
    await bob.button("Save").click();
    await soon(bob.errors).toContain("Schon vergeben.");
    expect([await ada.email.inputValue(), await ada.errors()]).toEqual(["ada@example.com", ["", "", ""]]);
  });

  test("a fetcher's form that opens later takes nothing from another form's answer, and needs no encType", async () => {
    const { page, ada, bob, stored } = await open("profile");
    await ada.email.fill("taken@example.com");
    await ada.button("Save").click();
    await soon(ada.errors).toContain("Schon vergeben.");
    await page.getByRole("button", { name: "Edit Bob" }).click();
    expect([await bob.email.inputValue(), await bob.errors()]).toEqual(["bob@example.com", ["", "", ""]]);
    await bob.photo.setInputFiles({ name: "b.png", mimeType: "image/png", buffer: Buffer.from("png") });
    await bob.button("Save").click();
    await soon(bob.state).toBe("isSubmitSuccessful");
    expect((await stored())["bob"]).toMatchObject({ portrait: "png" });
    expect(await ada.email.inputValue()).toBe("taken@example.com");
  });
});
