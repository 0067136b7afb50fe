import { build } from "esbuild";
import { once } from "node:events";
import { createServer, type Server } from "node:http";
import type { AddressInfo } from "node:net";
import { type Browser, chromium, type Locator, type Page } from "playwright";
import { afterAll, beforeAll, expect, onTestFinished, test } from "vitest";
import { chromiumLaunchOptions } from "../support/chromium.js";
import { fromRoot } from "../support/vite-plugins.js";

declare global {
  /** Set by the app below. */
  var checkout: {
    orders: { total: string }[];
    hold(): void;
    release(): void;
    mount(): void;
    unmount(): void;
    tryEval(): void;
  };
}

const app = `
  import { flushSync } from "react-dom";
  import { createRoot } from "react-dom/client";
  import "./stories/styles.css";
  import { Checkout } from "./stories/checkout/checkout.js";
  import { cart, mockApi } from "./stories/checkout/mock-api.js";

  const locale = new URLSearchParams(location.search).get("locale");
  const root = createRoot(document.getElementById("root"));
  const server = mockApi(150);
  const orders = [];
  let held;
  const api = {
    ...server,
    async placeOrder(order) {
      orders.push(order);
      await held;
      return server.placeOrder(order);
    },
  };
  globalThis.checkout = {
    orders,
    hold: () => void (held = new Promise((resolve) => (checkout.release = resolve))),
    mount: () => flushSync(() => root.render(<Checkout {...{ api, cart, locale }} draftKey="draft" />)),
    unmount: () => flushSync(() => root.render(null)),
    // In a timer, since the page's policy does not bind what the test itself runs.
    tryEval: () => void setTimeout(() => new Function("document.title = 'ran'")()),
  };
  checkout.mount();
`;

const html = `<!doctype html><html lang="en"><meta charset="utf-8"><title>Checkout</title>
  <meta name="viewport" content="width=device-width"><link rel="stylesheet" href="/app.css">
  <div id="root" class="story"></div><script type="module" src="/app.js"></script>`;

const policy = "default-src 'self'; img-src 'self' data:";
const nextYear = new Date().getFullYear() + 1;

let server: Server | undefined;
let browser: Browser | undefined;
let origin: string;

beforeAll(async () => {
  const { outputFiles } = await build({
    stdin: { contents: app, loader: "tsx", resolveDir: fromRoot("") },
    absWorkingDir: fromRoot(""),
    define: { "process.env.NODE_ENV": '"production"' },
    jsx: "automatic",
    bundle: true,
    minify: true,
    format: "esm",
    outfile: "app.js",
    write: false,
  });
  const output = (extension: string) => outputFiles.find(({ path }) => path.endsWith(extension))!.text;
  const files = new Map([
    ["/", ["text/html", html]],
    ["/app.js", ["text/javascript", output(".js")]],
    ["/app.css", ["text/css", output(".css")]],
  ]);
  server = createServer((request, response) => {
    const [type, body] = files.get(request.url!.split("?")[0]!) ?? ["text/plain", ""];
    response.writeHead(200, { "content-type": `${type}; charset=utf-8`, "content-security-policy": policy }).end(body);
  }).listen(0, "127.0.0.1");
  await once(server, "listening");
  origin = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
  const { executablePath, args } = chromiumLaunchOptions();
  // Optimized code lives on the heap, and would look like a leak.
  browser = await chromium.launch({ executablePath, args: [...args, "--js-flags=--jitless"] });
});

afterAll(async () => {
  await browser?.close();
  server?.close();
});

/** `problems` gets what the page throws or logs as an error, which includes each breach of its policy. */
async function open(locale = "en", width = 1200): Promise<{ page: Page; problems: string[] }> {
  const page = await browser!.newPage({ viewport: { width, height: 740 }, locale: "en-US" });
  onTestFinished(() => page.close());
  const problems: string[] = [];
  page.on("pageerror", (error) => problems.push(error.message));
  page.on("console", (message) => message.type() === "error" && problems.push(message.text()));
  await page.exposeFunction("reportBreach", (directive: string) => problems.push(`Breach of ${directive}`));
  // A breach is reported even where the code catches the exception.
  await page.addInitScript(`addEventListener("securitypolicyviolation", (e) => reportBreach(e.violatedDirective))`);
  await page.goto(`${origin}/?locale=${locale}`);
  return { page, problems };
}

const hasFocus = (target: Locator) => target.evaluate((element) => element === document.activeElement);
const expectFocus = (target: Locator) => expect.poll(() => hasFocus(target), { timeout: 20_000 }).toBe(true);
const named = (page: Page, name: string) => page.locator(`[name="${name}"]`);

async function tabTo(target: Locator, key = "Tab"): Promise<void> {
  for (let presses = 0; presses < 30 && !(await hasFocus(target)); presses++) await target.page().keyboard.press(key);
  expect(await hasFocus(target)).toBe(true);
}

/** Types each text, with Tab between them. */
async function type({ keyboard }: Page, ...texts: string[]): Promise<void> {
  for (const [index, text] of texts.entries()) {
    if (index) await keyboard.press("Tab");
    await keyboard.type(text);
  }
}

async function fillDetails(page: Page): Promise<void> {
  await named(page, "contact.name").fill("Ada Lovelace");
  await named(page, "contact.email").fill("ada@example.com");
  await named(page, "shipping.street").fill("Kaistraße 12");
  await named(page, "shipping.postcode").fill("20457");
  await named(page, "shipping.city").fill("Hamburg");
  await named(page, "shipping.country").selectOption("DE");
}

test("an order is placed by keyboard alone, past the form's errors and the server's, within the policy", async () => {
  const { page, problems } = await open();
  const { keyboard } = page;
  const button = (name: string, scope: Page | Locator = page) => scope.getByRole("button", { name, exact: true });
  const line = (row: number) => page.getByRole("group", { name: `Line ${row}` });

  await keyboard.press("Tab");
  await type(page, "Ada Lovelace", "taken@example.com", "Kaistraße 12", "20457", "Hamburg", "Ger", "", "Harbour Café");
  await keyboard.press("Enter");
  await expectFocus(page.getByRole("group", { name: "Correct 2 errors" }));
  await tabTo(page.getByRole("link", { name: "Email: This email already has an account." }));
  await keyboard.press("Enter");
  await expectFocus(named(page, "contact.email"));
  await keyboard.press("ControlOrMeta+a");
  await keyboard.type("ada@example.com");
  await tabTo(named(page, "vat"));
  await keyboard.type("de123456789\n");

  await expectFocus(page.getByRole("heading", { name: "What would you like?" }));
  await tabTo(button("Add a line"));
  await keyboard.press("Space");
  await expectFocus(named(page, "lines[2].sku"));
  await type(page, "ken-330", "2", "30");
  await tabTo(button("Move up", line(3)));
  await keyboard.press("Enter");
  await expectFocus(button("Move up", line(2)));
  await keyboard.press("Enter");
  await tabTo(button("Move down", line(1)));
  await keyboard.press("Enter");
  await expectFocus(button("Move down", line(2)));
  await tabTo(button("Remove", line(1)), "Shift+Tab");
  await keyboard.press("Enter");
  await expectFocus(named(page, "lines[0].sku"));
  expect(await page.getByLabel("Total").textContent()).toBe("€1,344.00");
  await tabTo(button("Continue"));
  await keyboard.press("Enter");

  await expectFocus(page.getByRole("heading", { name: "When should it arrive?" }));
  await tabTo(named(page, "delivery.from"));
  await keyboard.type(`0309${nextYear}`);
  await tabTo(named(page, "delivery.until"));
  await keyboard.type(`0312${nextYear}`);
  const choosing = page.waitForEvent("filechooser");
  await tabTo(named(page, "purchaseOrder"));
  await keyboard.press("Space");
  await (await choosing).setFiles({ name: "order.pdf", mimeType: "application/pdf", buffer: Buffer.from("%PDF") });
  await page.getByText("order.pdf").waitFor();
  await tabTo(named(page, "terms"));
  await keyboard.type(" \n");

  await expectFocus(page.getByRole("group", { name: "Correct 1 error" }));
  await tabTo(page.getByRole("link", { name: "Quantity in line 2: Only 40 kg in stock." }));
  await keyboard.press("Enter");
  await expectFocus(named(page, "lines[1].quantity"));
  await keyboard.press("ControlOrMeta+a");
  await keyboard.type("40\n");
  await tabTo(button("Place order"));
  await keyboard.press("Enter");
  await expectFocus(page.getByRole("heading", { name: /^Thank you/ }));
  expect(await page.evaluate(() => sessionStorage.length)).toBe(0);
  expect(problems).toEqual([]);
});

test("the page's policy does refuse generated code", async () => {
  const { page, problems } = await open();
  await page.evaluate(() => checkout.tryEval());
  await expect.poll(() => problems, { timeout: 20_000 }).toContain("Breach of script-src");
  expect(await page.title()).toBe("Checkout");
});

test.each(["en", "de", "ar"])(
  "in %s no step scrolls sideways on a narrow phone, with errors showing",
  async (locale) => {
    const { page } = await open(locale, 320);
    const submit = () => page.locator(".actions > :last-child").click();
    async function expectErrorsToFit(): Promise<void> {
      await submit();
      await page.locator(".summary").waitFor();
      const { scrollWidth, clientWidth } = await page
        .locator("html")
        .evaluate(({ scrollWidth, clientWidth }) => ({ scrollWidth, clientWidth }));
      expect([scrollWidth, clientWidth]).toEqual([320, 320]);
    }

    await named(page, "hasBilling").check();
    await expectErrorsToFit();
    await named(page, "hasBilling").uncheck();
    await fillDetails(page);
    await submit();

    await named(page, "lines[0].sku").fill("X".repeat(80));
    await named(page, "lines[0].price").fill("9".repeat(30));
    await expectErrorsToFit();
    await named(page, "lines[0].sku").fill("BRA-210");
    await named(page, "lines[0].price").fill("9");
    await submit();

    const file = { name: `${"long".repeat(30)}.txt`, mimeType: "text/plain", buffer: Buffer.from("text") };
    await named(page, "purchaseOrder").setInputFiles(file);
    await expectErrorsToFit();
  },
);

test("the draft survives a reload, with its row order and unreadable text, and is read in another language", async () => {
  const { page, problems } = await open();
  await fillDetails(page);
  await page.getByRole("button", { name: "Continue" }).click();
  await named(page, "lines[0].price").fill("about 15");
  await named(page, "lines[0].quantity").fill("1,250");
  await page.getByRole("button", { name: "Move down" }).first().click();

  const valueOf = (name: string) => expect.poll(() => named(page, name).inputValue(), { timeout: 20_000 });
  await page.reload();
  await valueOf("lines[0].sku").toBe("ETH-104");
  await valueOf("lines[1].price").toBe("about 15");
  await valueOf("lines[1].quantity").toBe("1,250");

  await page.goto(`${origin}/?locale=de`);
  // As typed, it would mean 1.25 in German.
  await valueOf("lines[1].quantity").toBe("1250");
  await page.getByRole("button", { name: "Zurück" }).click();
  await valueOf("contact.name").toBe("Ada Lovelace");
  await valueOf("shipping.country").toBe("DE");
  expect(problems).toEqual([]);
});

async function openLastStep() {
  const opened = await open();
  const { page } = opened;
  await fillDetails(page);
  await page.getByRole("button", { name: "Continue" }).click();
  await named(page, "lines[1].quantity").fill("40");
  await page.getByRole("button", { name: "Continue" }).click();
  await named(page, "delivery.from").fill(`${nextYear}-03-09`);
  await named(page, "delivery.until").fill(`${nextYear}-03-12`);
  await named(page, "terms").check();
  return opened;
}

const sentTotals = (page: Page) => page.evaluate(() => checkout.orders.map(({ total }) => total));

test("a reload returns to its step, and asks for the attachment until it is chosen again", async () => {
  const { page, problems } = await openLastStep();
  const file = { name: "order.pdf", mimeType: "application/pdf", buffer: Buffer.from("%PDF") };
  const notice = page.getByRole("status").getByText(/Choose it again/);
  await named(page, "purchaseOrder").setInputFiles(file);
  expect(await notice.count()).toBe(0);
  for (let reloads = 0; reloads < 2; reloads++) {
    await page.reload();
    await notice.waitFor();
    expect(await named(page, "delivery.until").inputValue()).toBe(`${nextYear}-03-12`);
  }
  await named(page, "purchaseOrder").setInputFiles(file);
  await notice.waitFor({ state: "detached" });
  expect(problems).toEqual([]);
});

test("an order that is being sent takes no edit and goes once, and the thanks show it", async () => {
  const { page, problems } = await openLastStep();
  await page.evaluate(() => checkout.hold());
  await page.getByRole("button", { name: "Place order" }).dblclick();
  await page.getByRole("button", { name: "Sending…" }).waitFor();
  for (const target of [page.getByRole("button", { name: "Back" }), named(page, "terms")]) {
    await target.click({ force: true });
  }
  await page.keyboard.press("Enter");
  expect(await named(page, "terms").isChecked()).toBe(true);

  await page.evaluate(() => checkout.release());
  await expectFocus(page.getByRole("heading", { name: /^Thank you/ }));
  expect(await sentTotals(page)).toEqual(["1041.00"]);
  expect(await page.getByLabel("Total").textContent()).toBe("€1,041.00");

  await page.reload();
  await page.getByRole("heading", { name: "Who is ordering?" }).waitFor();
  expect(await named(page, "contact.name").inputValue()).toBe("");
  expect(problems).toEqual([]);
});

test("a reload while the order is being sent says that it may have gone out", async () => {
  const { page } = await openLastStep();
  await page.evaluate(() => checkout.hold());
  await page.getByRole("button", { name: "Place order" }).click();
  await expect.poll(() => sentTotals(page), { timeout: 20_000 }).toHaveLength(1);
  await page.reload();
  await page.getByText(/before you order again/).waitFor();
  expect(await sentTotals(page)).toEqual([]);
});

test("a double click on Remove takes one line, and one on Continue places no order", async () => {
  const { page } = await openLastStep();
  await page.getByRole("button", { name: "Back" }).click();
  await page.getByRole("button", { name: "Remove" }).first().dblclick();
  expect(await page.locator(".line").count()).toBe(1);
  expect(await named(page, "lines[0].sku").inputValue()).toBe("ETH-104");

  // Wherever the next step puts its button, the second click is on it.
  await page.getByRole("button", { name: "Continue" }).click();
  await page.getByRole("button", { name: "Place order" }).hover();
  await page.mouse.down({ clickCount: 2 });
  await page.mouse.up({ clickCount: 2 });
  expect(await page.getByRole("button", { name: "Place order" }).count()).toBe(1);
  expect(await sentTotals(page)).toEqual([]);
});

test(
  "200 mounts and unmounts, each with errors showing and a check pending, do not grow the heap",
  { timeout: 600_000 },
  async () => {
    const { page, problems } = await open();
    // Each mount restores this, and so starts the email's check.
    await named(page, "contact.email").fill("ada@example.com");
    const devtools = await page.context().newCDPSession(page);
    async function measureAfter(cycles: number) {
      const busyCycles = await page.evaluate(async (cycles) => {
        const pause = (time = 0) => new Promise((resolve) => setTimeout(resolve, time));
        let shown = 0;
        for (let cycle = 0; cycle < cycles; cycle++) {
          checkout.unmount();
          checkout.mount();
          await pause();
          document.forms[0]!.requestSubmit();
          await pause();
          if (document.querySelector("[aria-invalid]") && document.body.textContent.includes("Checking…")) shown++;
        }
        checkout.unmount();
        await pause(500);
        return shown;
      }, cycles);
      expect(busyCycles).toBeGreaterThan(cycles / 2);
      for (let pass = 0; pass < 3; pass++) await devtools.send("HeapProfiler.collectGarbage");
      return { ...(await devtools.send("Runtime.getHeapUsage")), ...(await devtools.send("Memory.getDOMCounters")) };
    }

    // The first rounds compile code and fill caches.
    const before = await measureAfter(50);
    const after = await measureAfter(200);
    // The browser and React hold on to a page or two of about 200 nodes, and which ones varies.
    expect(after.usedSize - before.usedSize).toBeLessThan(100 * 1024);
    expect(after.nodes - before.nodes).toBeLessThan(1000);
    expect(after.jsEventListeners - before.jsEventListeners).toBeLessThan(100);
    expect(problems).toEqual([]);
  },
);
