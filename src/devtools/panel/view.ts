import { catalogLocales } from "../../catalogs/index.js";
import type { Store } from "../../form/store.js";
import { childrenOf } from "../../form/tree/walk.js";
import { viewOf } from "../../react/dom/form-view.js";
import { blockerOf } from "../explain.js";
import { listed } from "../show.js";
import { h, type Child } from "./dom.js";
import { TABS, type Scene, type Tab } from "./tabs.js";

declare const process: { env: { NODE_ENV?: string } };

/** What the developer has chosen in the panel. */
export interface Choices {
  readonly isOpen: boolean;
  readonly isLeft: boolean;
  readonly tab: Tab;
  readonly search: string;
  readonly page: number;
  readonly store: Store | undefined;
  /** `undefined` follows the form. */
  readonly locale: string | undefined;
}

export interface Frame {
  readonly choices: Choices;
  readonly choose: (changes: Partial<Choices>) => void;
  readonly stores: readonly Store[];
  /** Those of the app's own catalogs. */
  readonly locales: readonly string[];
}

const PAGE_SIZE = 50;

const button = (text: string, onclick: () => void, props = {}): HTMLElement =>
  h("button", { type: "button", onclick, ...props }, text);

function headline(scene: Scene | undefined): string {
  if (!scene) {
    return process.env.NODE_ENV === "production"
      ? "In a production build, give FormInspector a form."
      : "No form is mounted.";
  }
  const { obstacles, language, mask, recorder } = scene;
  const [first] = obstacles;
  if (first) {
    const more = obstacles.length > 1 ? ` (+${(obstacles.length - 1).toLocaleString("en")} more)` : "";
    return blockerOf(first, language.localizer, mask).cause + more;
  }
  const { root, options } = recorder.store;
  const isLoose = root.schema.shape && !viewOf(root).element;
  return `Nothing blocks ${options.step ? "this step" : "the submit"}.${isLoose ? " No <form> has its formProps." : ""}`;
}

function tabList({ choices, choose }: Frame): HTMLElement {
  const names = Object.keys(TABS) as Tab[];
  const open = (tab: Tab): void => choose({ tab, page: 0, search: "" });
  const onkeydown = (event: KeyboardEvent): void => {
    const at = names.indexOf(choices.tab);
    const to = { ArrowLeft: at - 1, ArrowRight: (at + 1) % names.length, Home: 0, End: -1 }[event.key];
    if (to === undefined) return;
    event.preventDefault();
    const list = event.currentTarget as HTMLElement;
    open(names.at(to)!);
    list.querySelector<HTMLElement>('[aria-selected="true"]')!.focus();
  };
  const tabs = names.map((name) => {
    const isOpen = name === choices.tab;
    const props = { role: "tab", id: name, "aria-selected": `${isOpen}`, tabindex: isOpen ? "0" : "-1" };
    return button(name, () => open(name), { ...props, "aria-controls": "content" });
  });
  return h("div", { role: "tablist", "aria-label": "Views", onkeydown }, ...tabs);
}

function select(
  label: string,
  options: [value: string, text: string][],
  chosen: string,
  pick: (value: string) => void,
) {
  const onchange = (event: Event): void => pick((event.target as HTMLSelectElement).value);
  const items = options.map(([value, text]) => h("option", { value, selected: value === chosen }, text));
  return h("select", { "aria-label": label, onchange }, ...items);
}

const languageNames: Map<string, string> = /* @__PURE__ */ new Map();

function languageName(tag: string): string {
  if (!languageNames.has(tag)) languageNames.set(tag, new Intl.DisplayNames("en", { type: "language" }).of(tag) ?? tag);
  return languageNames.get(tag)!;
}

function formName({ root }: Store, index: number): string {
  const { element } = viewOf(root);
  const own = ["aria-label", "name", "id"].map((name) => element?.getAttribute(name)).find(Boolean);
  const keys = childrenOf(root).map(({ name }) => name);
  return `${index + 1}: ${own ?? (listed(keys, 2) || root.schema.kind)}`;
}

function tools({ choices, choose, stores, locales }: Frame, { recorder: { store } }: Scene): HTMLElement {
  const oninput = (event: Event): void => choose({ search: (event.target as HTMLInputElement).value, page: 0 });
  const languages = [...new Set([...locales, ...catalogLocales])].map((tag): [string, string] => [
    tag,
    languageName(tag),
  ]);
  const forms = stores.map((own, index): [string, string] => [`${index}`, formName(own, index)]);
  return h(
    "div",
    { class: "tools" },
    h("input", { type: "search", "aria-label": "Search", placeholder: "Search", value: choices.search, oninput }),
    select(
      "Language",
      [["", `As the form (${store.locale.localizer.locale})`], ...languages],
      choices.locale ?? "",
      (tag) => choose({ locale: tag || undefined }),
    ),
    stores.length > 1 &&
      select("Form", forms, `${stores.indexOf(store)}`, (index) => choose({ store: stores[+index], page: 0 })),
  );
}

function content({ choices, choose }: Frame, scene: Scene): Child[] {
  const { length, rows, note } = TABS[choices.tab](scene);
  const last = Math.max(0, Math.ceil(length / PAGE_SIZE) - 1);
  const page = Math.min(choices.page, last);
  const [from, to] = [page * PAGE_SIZE, Math.min(length, (page + 1) * PAGE_SIZE)];
  // Not `disabled`, which would drop the focus on the last page.
  const turn = (text: string, next: number): HTMLElement => {
    const isBeyond = next < 0 || next > last;
    return button(text, () => isBeyond || choose({ page: next }), { "aria-disabled": `${isBeyond}` });
  };
  const range = [from + 1, to, length].map((number) => number.toLocaleString("en"));
  return [
    h(
      "div",
      { role: "tabpanel", id: "content", "aria-labelledby": choices.tab, tabindex: "0" },
      note && h("p", {}, note),
      length > 0 && h("ul", {}, ...rows(from, to)),
    ),
    last > 0 &&
      h("footer", {}, turn("Previous", page - 1), `${range[0]}–${range[1]} of ${range[2]}`, turn("Next", page + 1)),
  ];
}

/** The children of the panel. */
export function draw(frame: Frame, scene: Scene | undefined): Node[] {
  const { choices, choose } = frame;
  const { isOpen, isLeft } = choices;
  const header = h(
    "header",
    { class: scene?.obstacles.length ? "" : "clear" },
    h("p", {}, headline(scene)),
    button(isLeft ? "→" : "←", () => choose({ isLeft: !isLeft }), { "aria-label": "Move to the other side" }),
    button(isOpen ? "Close" : "Inspect", () => choose({ isOpen: !isOpen }), {
      id: "toggle",
      "aria-expanded": `${isOpen}`,
    }),
  );
  const rest = isOpen && scene ? [tabList(frame), tools(frame, scene), ...content(frame, scene)] : [];
  return [header, ...rest].filter((child) => typeof child === "object");
}
