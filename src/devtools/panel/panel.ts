import { loadCatalog } from "../../catalogs/index.js";
import { mountedForms, mountListeners } from "../../form/checks/observer.js";
import { listen, type Store } from "../../form/store.js";
import type { Field } from "../../form/tree/field.js";
import type { Catalog } from "../../messages/catalog.js";
import { obstaclesOf, type Obstacle } from "../explain.js";
import { languageOf, providedOf } from "../language.js";
import { recorderOf } from "../recorder.js";
import { maskOf } from "../show.js";
import { h, patch } from "./dom.js";
import { STYLES } from "./styles.js";
import type { Scene } from "./tabs.js";
import { draw, type Choices } from "./view.js";

// Long enough for React to have rendered the change, since the panel says what the page displays.
const MIN_DELAY_MS = 50;
/** It waits this many times as long as it took to draw, so that a large form stays quick to type in. */
const IDLE_FACTOR = 10;
const MAX_DELAY_MS = 1000;
const CLOCK_MS = 500;

/** The panel may stand inside the `<form>`, whose handlers must not take these for its own. */
const OWN_EVENTS = ["click", "input", "change", "keydown", "keyup", "focusin", "focusout"];

function addStyles(shadow: ShadowRoot): void {
  const { CSSStyleSheet: Sheet } = shadow.ownerDocument.defaultView!;
  // A content security policy that forbids style elements allows this.
  if (shadow.adoptedStyleSheets) {
    const sheet = new Sheet();
    sheet.replaceSync(STYLES);
    shadow.adoptedStyleSheets = [sheet];
  } else shadow.append(h("style", {}, STYLES));
}

/** The inspector in the page: a shadow root that is drawn again soon after its forms or the page have changed. */
export class Panel {
  readonly #element = h("section", { "aria-label": "Form inspector", lang: "en" });
  readonly #host: HTMLElement;
  readonly #watched = new Map<Store, () => void>();
  readonly #folded = new WeakSet<Field>();
  #choices: Choices;
  #catalogs: readonly Catalog[] = [];
  /** The shipped catalog of the language that is previewed. */
  #loaded: readonly Catalog[] = [];
  /** Kept until the form or the page changes, so that a key in the search box does not look at every error again. */
  readonly #obstacles = new Map<Store, Obstacle[]>();
  #timer: ReturnType<typeof setTimeout> | undefined;
  #clock: ReturnType<typeof setTimeout> | undefined;
  #delay = MIN_DELAY_MS;
  #isWatching = false;
  #openDialogs: number | undefined;

  constructor(host: HTMLElement, isOpen: boolean) {
    const element = this.#element;
    const shadow = host.attachShadow({ mode: "open" });
    this.#host = host;
    this.#choices = {
      isOpen,
      isLeft: false,
      tab: "Blockers",
      search: "",
      page: 0,
      store: undefined,
      locale: undefined,
    };
    addStyles(shadow);
    shadow.append(element);
    for (const type of OWN_EVENTS) shadow.addEventListener(type, (event) => event.stopPropagation());
    // A press on a button leaves the focus in the form, where a blur would reveal an error.
    element.addEventListener("mousedown", (event) => {
      if ((event.target as Element).closest("button")) event.preventDefault();
    });
    element.addEventListener("keydown", (event) => {
      if (event.key !== "Escape" || !this.#choices.isOpen) return;
      event.preventDefault();
      this.#choose({ isOpen: false });
      shadow.getElementById("toggle")!.focus();
    });
  }

  /** Watches one form, or all that are mounted, until the function that it returns is called. */
  watch(only: Store | undefined): () => void {
    const follow = (): void => this.#follow(only ? [only] : [...mountedForms].map(({ store }) => store));
    const stop = listen(mountListeners, follow);
    // A class or an attribute may hide a field, and the form hears nothing of it.
    const page = new MutationObserver((changes) => {
      if (changes.some(({ attributeName }) => attributeName === "open")) this.#raise();
      this.#drawSoon();
    });
    page.observe(this.#host.ownerDocument.body, { subtree: true, childList: true, attributes: true });
    this.#isWatching = true;
    follow();
    this.#draw();
    return () => {
      this.#isWatching = false;
      stop();
      page.disconnect();
      this.#follow([]);
      this.#stopTimers();
    };
  }

  setCatalogs(catalogs: readonly Catalog[] = []): void {
    this.#catalogs = catalogs;
    this.#drawSoon();
  }

  #follow(stores: readonly Store[]): void {
    const wanted = new Set(stores);
    for (const [store, stop] of this.#watched) if (!wanted.has(store) && this.#watched.delete(store)) stop();
    for (const store of wanted) {
      if (!this.#watched.has(store)) this.#watched.set(store, recorderOf(store).subscribe(this.#drawSoon));
    }
    this.#drawSoon();
  }

  readonly #choose = (changes: Partial<Choices>): void => {
    const { locale } = (this.#choices = { ...this.#choices, ...changes });
    // A style sheet may have hidden a field with no change that can be observed.
    if (changes.tab ?? changes.isOpen) this.#obstacles.clear();
    this.#draw();
    const content = this.#element.querySelector("#content");
    if (content && "page" in changes) content.scrollTop = 0;
    if (!changes.locale) return;
    loadCatalog(changes.locale).then((catalog) => {
      if (this.#choices.locale === locale) this.#loaded = [catalog];
      this.#drawSoon();
    }, console.error);
  };

  readonly #drawSoon = (): void => {
    this.#obstacles.clear();
    if (this.#isWatching) this.#timer ??= setTimeout(this.#draw, this.#delay);
  };

  #stopTimers(): void {
    clearTimeout(this.#timer);
    clearTimeout(this.#clock);
    this.#timer = undefined;
  }

  /** The top layer is out of reach of an ancestor's transform or overflow. What enters it last is in front. */
  #raise(): void {
    const element = this.#element;
    const { length } = element.ownerDocument.querySelectorAll("dialog[open]");
    if (length === this.#openDialogs || !element.isConnected || !("togglePopover" in element)) return;
    this.#openDialogs = length;
    element.popover = "manual";
    element.togglePopover(false);
    element.togglePopover(true);
  }

  #sceneOf(store: Store): Scene {
    const { locale, search } = this.#choices;
    // The form's own language is shown as its users get it, with no catalog that only the inspector has.
    const extra = locale ? [...this.#loaded, ...this.#catalogs] : [];
    if (!this.#obstacles.has(store)) this.#obstacles.set(store, obstaclesOf(store));
    return {
      recorder: recorderOf(store),
      obstacles: this.#obstacles.get(store)!,
      language: languageOf(store, locale ?? store.locale.localizer.locale, extra),
      mask: maskOf(store.tree),
      query: search.trim().toLowerCase(),
      folded: this.#folded,
      redraw: this.#draw,
    };
  }

  readonly #draw = (): void => {
    this.#stopTimers();
    const start = performance.now();
    const choices = this.#choices;
    const stores = [...this.#watched.keys()];
    // A lone field is a form too, but seldom the one that is meant.
    const store =
      stores.find((own) => own === choices.store) ?? stores.findLast(({ root }) => root.schema.shape) ?? stores[0];
    const catalogs = [...this.#catalogs, ...((store && providedOf(store).catalogs) ?? [])];
    const locales = catalogs.filter(({ builtIn }) => !builtIn).map(({ locale }) => locale);
    const isOpen = choices.isOpen && !!store;
    this.#element.className = `panel${isOpen ? " open" : ""}${choices.isLeft ? " left" : ""}`;
    patch(this.#element, draw({ choices, choose: this.#choose, stores, locales }, store && this.#sceneOf(store)));
    this.#raise();
    this.#delay = Math.min(MAX_DELAY_MS, Math.max(MIN_DELAY_MS, IDLE_FACTOR * (performance.now() - start)));
    if (isOpen && choices.tab === "Checks" && store.tree.checks.pending.size)
      this.#clock = setTimeout(this.#drawSoon, CLOCK_MS);
  };
}
