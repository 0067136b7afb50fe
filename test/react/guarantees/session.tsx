import { fireEvent, render } from "@testing-library/react";
import * as v from "fieldproof";
import { startTransition } from "react";
import { expect } from "vitest";
import type { Random } from "../../form/model/random.js";
import { run } from "../../support/forms.js";
import { all, displayed, hasVisibleError, Page, partsOf, schemasOf, type Props } from "./page.js";

const PATHS = ["name", "price", "note", "day", "city", "pickUp", "notify", "isPrivate", "tags", "lines"];
const CITIES = [["Bonn", "Ulm"], ["Ulm", "Lyon"], ["Nice"], []];
const CLOCKS = [new Date("2030-01-01"), new Date("2032-01-01")];
const TEXTS: Record<string, string[]> = {
  name: ["ada", "grace", "alan", "admin", "root", "al"],
  price: ["12.5", "3", "7.", "", "", "much"],
  note: ["ring twice", ""],
  day: ["2031-03-09", "2033-10-30", ""],
  lines: ["1", "2", "2", "5"],
};
const VALUES: Record<string, unknown[]> = {
  name: ["ada", "grace", "admin"],
  price: ["9.99", undefined],
  day: [new Date("2033-03-09"), new Date("2031-01-02"), undefined],
  city: ["Bonn", "Lyon", "Atlantis"],
  pickUp: ["Ulm", "Nice", undefined],
  notify: [false],
  lines: [[1, 2], [], [5]],
};

/** A page, a person who uses it, and an app and a server around it. It knows nothing of the store. */
export class Session {
  readonly log: string[] = [];
  sentCount = 0;
  #form: any;
  #committed!: Props;
  #setProps!: (change: (props: Props) => Props) => void;
  #isSlow = true;
  readonly #answers: (() => void)[] = [];
  readonly #schemas = schemasOf(async (passes) => {
    if (this.#isSlow) await new Promise<void>((resolve) => this.#answers.push(resolve));
    return passes;
  });
  /** What the controls showed when the user asked to submit, until that is sent or the user edits. */
  #meant: Record<string, unknown> | undefined;
  /** The paths that had a control, or were given a value. */
  readonly #known = new Set<string>();
  readonly #sent: { value: any; props: Props; shown: object; meant: object | undefined; isRepeat: boolean }[] = [];
  #request: { end(): void; wasReset?: boolean } | undefined;
  #endTransition: (() => void) | undefined;
  #unsubscribe: (() => void) | undefined;
  readonly #random: Random;

  constructor(random: Random) {
    this.#random = random;
    const initial = {
      schema: this.#schemas[0]!,
      context: this.#context(),
      now: CLOCKS[0]!,
      defaultValues: random.chance(0.7) ? this.#values() : undefined,
      cities: random.pick(CITIES),
      mounted: PATHS.filter((path) => path === "name" || random.chance(0.6)),
    };
    const onCommit = (props: Props, form: any, setProps: any) => {
      [this.#committed, this.#form, this.#setProps] = [props, form, setProps];
      for (const path of props.mounted) this.#known.add(path);
    };
    render(<Page initial={initial} onCommit={onCommit} onSubmit={this.#onSubmit} />);
  }

  readonly #onSubmit = (value: any) => {
    this.#sent.push({
      value,
      props: this.#committed,
      shown: displayed(),
      meant: this.#meant,
      isRepeat: !!this.#request,
    });
    this.#meant = undefined;
    return new Promise<void>((end) => (this.#request = { end }));
  };

  #pick<T>(items: readonly T[]): T {
    const item = this.#random.pick(items);
    this.log.push(`  ${item instanceof Element ? item.outerHTML.slice(0, 90) : JSON.stringify(item)}`);
    return item;
  }

  #context() {
    const taken = this.#pick(["nobody", "nobody", "ada", "grace"]);
    return { isFree: (name: string) => name !== taken, mostItems: this.#pick([9, 9, 4]) };
  }

  #values(): object {
    const paths = Object.keys(VALUES).filter((path) => path === "name" || this.#random.chance(0.4));
    for (const path of paths) this.#known.add(path);
    const values = Object.fromEntries(paths.map((path) => [path, this.#random.pick(VALUES[path]!)]));
    return this.#pick([values]);
  }

  #otherChecks = (): Partial<Props> =>
    this.#random.pick<() => Partial<Props>>([
      () => ({ schema: this.#schemas[this.#pick([0, 1])]! }),
      () => ({ context: this.#context() }),
      () => ({ now: this.#pick(CLOCKS) }),
    ])();

  #render(changes: Partial<Props>) {
    return run(() => this.#setProps((props) => ({ ...props, ...changes })));
  }

  /** An edit withdraws a submit that waits, with no error and no move of focus. */
  async #edit(selector: string, act: (control: HTMLInputElement) => void) {
    const controls = all(selector);
    if (!controls.length) return;
    const control = this.#pick(controls);
    const content = () => JSON.stringify(all("input, select").map(({ value, checked }) => [value, checked]));
    await run(() => control.focus());
    const [before, meant] = [content(), this.#meant];
    this.#meant = undefined;
    await run(() => act(control));
    if (content() === before) this.#meant = meant;
    if (control.isConnected && control.type !== "button") expect(control).toHaveFocus();
  }

  async #submit(start: () => unknown) {
    const isNew = !this.#form.getState().isSubmitting;
    if (isNew) this.#meant = displayed();
    await run(() => void start());
    if (isNew && !this.#form.getState().isSubmitting) expect(hasVisibleError(), "never silent: blocked").toBe(true);
  }

  readonly #type = () =>
    this.#edit("input:not([type=checkbox], [type=radio])", (control) =>
      fireEvent.change(control, { target: { value: this.#pick(TEXTS[/^\w+/.exec(control.name)![0]]!) } }),
    );

  readonly #answerCheck = () => run(() => this.#answers.splice(this.#random.below(this.#answers.length), 1)[0]?.());

  readonly #answerRequest = async (path = this.#pick([undefined, undefined, "name", "lines[0]", "price", "nmae"])) => {
    const request = this.#request;
    if (!request) return;
    this.#request = undefined;
    await run(() => {
      if (path) this.#form.setViolations([{ path, message: "Refused." }]);
      request.end();
    });
    if (request.wasReset) return;
    expect(this.#form.getState().isSubmitSuccessful, "once: the outcome is the server's").toBe(!path);
    if (path) expect(hasVisibleError(), "never silent: refused").toBe(true);
  };

  readonly #operations: [name: string, weight: number, perform: () => unknown][] = [
    ["type", 5, this.#type],
    ["tick", 2, () => this.#edit("[type=checkbox], [type=radio], .rows", (control) => control.click())],
    [
      "choose",
      1,
      () =>
        this.#edit("select:not(:empty)", (control) => {
          const value = this.#pick(this.#committed.cities);
          if (value !== control.value) fireEvent.change(control, { target: { value } });
        }),
    ],
    ["other options", 1, () => this.#render({ cities: this.#pick(CITIES) })],
    [
      "mount or unmount",
      2,
      () => {
        const path = this.#pick(PATHS);
        return this.#render({
          mounted: PATHS.filter((own) => this.#committed.mounted.includes(own) !== (own === path)),
        });
      },
    ],
    ["other checks", 3, () => this.#render(this.#otherChecks())],
    [
      "start or end a transition",
      1,
      () =>
        run(() => {
          if (this.#endTransition) return this.#endTransition();
          const promise = new Promise<void>((resolve) => {
            this.#endTransition = () => ((loading.isDone = true), (this.#endTransition = undefined), resolve());
          });
          const loading = { promise, isDone: false };
          const changes = { ...this.#otherChecks(), loading };
          startTransition(() => this.#setProps((props) => ({ ...props, ...changes })));
        }),
    ],
    ["answer a check", 6, this.#answerCheck],
    ["late defaults", 1, () => this.#render({ defaultValues: this.#values() })],
    [
      "write by code",
      1,
      () => {
        const path = this.#pick(Object.keys(VALUES));
        this.#known.add(path);
        return run(() => this.#form.setValue(path, this.#pick(VALUES[path]!)));
      },
    ],
    [
      "reset",
      1,
      () => {
        this.#meant = undefined;
        if (this.#request) this.#request.wasReset = true;
        const values = this.#random.chance(0.5) ? this.#values() : undefined;
        return run(() => this.#form.reset(values, { keepEdits: this.#pick([true, false]) }));
      },
    ],
    [
      "add or drop a subscriber that throws",
      1,
      () => {
        const fail = () => expect.unreachable("The storage is full.");
        this.#unsubscribe?.();
        this.#unsubscribe = this.#unsubscribe ? undefined : this.#form.subscribe(fail);
      },
    ],
    ["press the button", 4, () => this.#submit(() => all("[type=submit]")[0]!.click())],
    ["submit by code", 1, () => this.#submit(this.#form.submit)],
    ["answer the request", 4, this.#answerRequest],
  ];

  async step(): Promise<void> {
    const weighted = this.#operations.flatMap((operation) => Array.from({ length: operation[1] }, () => operation));
    const [name, , perform] = this.#random.pick(weighted);
    this.log.push(name);
    await perform();
    await this.#assertGuarantees();
  }

  /** A form that never sent anything would keep all five, so a valid one must go out. */
  async finish(): Promise<void> {
    this.log.push("finish");
    const drain = async () => {
      while (this.#answers.length) await this.#answerCheck();
      await this.#assertGuarantees();
      await this.#answerRequest("");
    };
    await drain();
    this.#meant = undefined;
    await run(() => this.#form.reset({ name: "alan" }));
    const { sentCount } = this;
    await this.#submit(this.#form.submit);
    await drain();
    expect(this.sentCount).toBe(sentCount + 1);
  }

  async #assertGuarantees(): Promise<void> {
    for (const { value, props, shown, meant, isRepeat } of this.#sent.splice(0)) {
      this.sentCount++;
      this.#isSlow = false;
      const { violations } = await v.validateAsync<any>(props.schema, value, props as never);
      this.#isSlow = true;
      expect(violations, "checked").toEqual([]);
      expect(partsOf(value, Object.keys(shown)), "shown").toEqual(shown);
      expect(meant, "meant: the user asked, and has not edited since").toBeDefined();
      expect(partsOf(value, Object.keys(meant!)), "meant").toEqual(meant);
      const unknown = ["isPrivate", "tags", "labels", "notify"].filter((path) => !this.#known.has(path));
      const untouched = partsOf({ notify: true }, unknown);
      expect(partsOf(value, unknown), "not invented").toEqual(untouched);
      expect(isRepeat, "once").toBe(false);
    }
  }
}
