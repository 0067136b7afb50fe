// Playwright drives only builds of Firefox and WebKit that it has patched. This lets Vitest drive the system's own.
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { defineBrowserProvider, parseKeyDef } from "@vitest/browser";
import type { BrowserProviderOption } from "vitest/node";
import type { PageActions } from "./page-actions.ts";
import type { Session } from "./session.ts";

/** WebDriver's characters for the keys that type none. */
const keyCodes: Record<string, string> = {
  Backspace: "\uE003",
  Tab: "\uE004",
  Enter: "\uE006",
  Shift: "\uE008",
  Control: "\uE009",
  Alt: "\uE00A",
  Escape: "\uE00C",
  Space: " ",
  PageUp: "\uE00E",
  PageDown: "\uE00F",
  End: "\uE010",
  Home: "\uE011",
  ArrowLeft: "\uE012",
  ArrowUp: "\uE013",
  ArrowRight: "\uE014",
  ArrowDown: "\uE015",
  Delete: "\uE017",
  Meta: "\uE03D",
};

type ClickOptions = { position?: { x: number; y: number }; delay?: number };
type Keyboard = { unreleased: string[] };

/** The commands behind `userEvent` of `vitest/browser`. Keys and clicks are real input. */
function commandsOf(session: () => Session) {
  const inPage = <Name extends keyof PageActions>(name: Name, ...args: Parameters<PageActions[Name]>) =>
    session().execute(`return window.pageActions.${name}(...arguments)`, args) as ReturnType<PageActions[Name]>;

  async function point(selector: string, clicks: number, { position, delay = 0 }: ClickOptions = {}) {
    const click = [
      { type: "pointerDown", button: 0 },
      { type: "pause", duration: delay },
      { type: "pointerUp", button: 0 },
    ];
    const move = { type: "pointerMove", duration: 0, ...(await inPage("pointOf", selector, position)) };
    const actions = [move, ...Array.from({ length: clicks }, () => click).flat()];
    await session().perform([{ type: "pointer", id: "mouse", parameters: { pointerType: "mouse" }, actions }]);
  }

  async function keyboard(text: string, { unreleased }: Keyboard = { unreleased: [] }): Promise<Keyboard> {
    await inPage("focus");
    const held = new Set(unreleased);
    const actions = (text ? parseKeyDef(text) : []).flatMap(
      ({ keyDef: { key = "" }, releasePrevious, releaseSelf, repeat }) => {
        const value = keyCodes[key] ?? key;
        const [down, up] = ["keyDown", "keyUp"].map((type) => ({ type, value }));
        const before = held.delete(key) ? [up] : [];
        if (releasePrevious) return before;
        if (!releaseSelf) held.add(key);
        return [...before, ...Array.from({ length: repeat }, () => down), ...(releaseSelf ? [up] : [])];
      },
    );
    if (actions.length) await session().perform([{ type: "key", id: "keyboard", actions }]);
    return { unreleased: [...held] };
  }

  const release = (state: Keyboard) => keyboard(state.unreleased.map((key) => `{/${key}}`).join(""), state);
  return {
    click: (selector: string, options?: ClickOptions) => point(selector, 1, options),
    dblClick: (selector: string, options?: ClickOptions) => point(selector, 2, options),
    tripleClick: (selector: string, options?: ClickOptions) => point(selector, 3, options),
    hover: (selector: string, options?: ClickOptions) => point(selector, 0, options),
    keyboard,
    cleanup: release,
    // WebKitGTK's driver sends Shift+Tab as a key that the page cannot identify, so focus stays where it is.
    tab: ({ shift }: { shift?: boolean }) => keyboard(shift ? "{Shift>}{Tab}{/Shift}" : "{Tab}"),
    async type(selector: string, text: string, state: Keyboard) {
      await inPage("focus", selector);
      return release(await keyboard(text, state));
    },
    clear: (selector: string) => inPage("fill", selector, ""),
    fill: (selector: string, text: string) => inPage("fill", selector, text),
    selectOptions: (...[selector, options]: Parameters<PageActions["select"]>) => inPage("select", selector, options),
    upload: (...[selector, files]: Parameters<PageActions["upload"]>) => inPage("upload", selector, files),
  };
}

// The instances of a project share their page's scripts, and these locators need nothing of Playwright's.
const locators = join(dirname(createRequire(import.meta.url).resolve("@vitest/browser-playwright")), "locators.js");

/** A provider for Vitest's browser mode. A test that acts through it needs page-actions.ts as a setup file. */
export const webDriver = (open: () => Promise<Session>): BrowserProviderOption =>
  defineBrowserProvider({
    name: "webdriver",
    providerFactory(project) {
      let session: Session | undefined;
      for (const [name, command] of Object.entries(commandsOf(() => session!))) {
        project.browser!.registerCommand(
          `__vitest_${name}` as never,
          ((_: unknown, ...args: unknown[]): unknown => Reflect.apply(command, undefined, args)) as never,
        );
      }
      return {
        name: "webdriver",
        initScripts: [locators],
        supportsParallelism: false,
        getCommandsContext: () => ({}),
        async openPage(_, url) {
          session ??= await open();
          await session.navigate(url);
        },
        close: () => session?.close(),
      };
    },
  });
