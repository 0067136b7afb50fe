import { act, render, screen, waitFor } from "@testing-library/react";
import * as v from "fieldproof";
import { useFieldArray, useValidatedForm, type FieldArray, type FieldRef } from "fieldproof/react";
import { useEffect, type ReactElement } from "react";
import { renderToString } from "react-dom/server";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { page, userEvent } from "vitest/browser";
import { Input } from "./action-support.js";

const line = v.object({ sku: v.string(), qty: v.integer() });
const order = v.object({
  lines: v.array(line),
  prices: v.record(v.string(), v.array(v.integer())),
  flags: v.array(v.boolean()),
});
const defaultValues = { lines: ["a", "b", "c"].map((sku) => ({ sku, qty: 1 })), flags: [true, false, false] };

interface Props {
  options?: { reply?: v.Reply | undefined; onReveal?: (path: string) => void };
  onList?: (list: FieldArray<v.Input<typeof line>>) => void;
  hasFocusRef?: boolean;
  hasEnter?: boolean;
  /** How many lines are rendered. */
  limit?: number;
}

function Items<T>({ of }: { of: FieldRef<T[]> }) {
  const list = useFieldArray(of);
  return (
    <div>
      {list.rows.map((row) => (
        <Input key={row.key} of={row} />
      ))}
      <button {...list.appendProps()}>Add to {list.name}</button>
    </div>
  );
}

function Order({ options, onList, hasFocusRef = true, hasEnter = true, limit }: Props) {
  const form = useValidatedForm(order, { defaultValues, ...options });
  const lines = useFieldArray(form, "lines");
  const prices = useFieldArray(form, "prices");
  useEffect(() => onList?.(lines));
  return (
    <form {...form.formProps}>
      {hasEnter && <button {...lines.enterProps} />}
      <section aria-label="Lines">
        {lines.rows.slice(0, limit).map((row, index) => (
          <div key={row.key}>
            <Input of={row.field("sku")} />
            <Input of={row.field("qty")} />
            <button {...lines.moveProps(row, index + 1)}>Down {index}</button>
            <button {...lines.insertProps(index)}>Insert {index}</button>
            <button {...lines.removeProps(row)}>Remove {index}</button>
          </div>
        ))}
      </section>
      <button ref={hasFocusRef ? lines.focusRef : undefined} {...lines.appendProps({ qty: 7 })}>
        Add a line
      </button>
      {prices.rows.map((row) => (
        <div key={row.key}>
          <Input of={row.keyField} />
          <Items of={row} />
        </div>
      ))}
      <button {...prices.appendProps()}>Add a price</button>
      <Items of={form.field("flags")} />
      <button name="intent" value="save">
        Save
      </button>
    </form>
  );
}

const button = (name: string) => page.getByRole("button", { name, exact: true });
const textsOf = (pattern: RegExp) => screen.queryAllByLabelText<HTMLInputElement>(pattern).map(({ value }) => value);
const expectFocus = (label: string) => waitFor(() => expect(screen.getByLabelText(label)).toHaveFocus());

async function pressByKey(name: string) {
  screen.getByRole("button", { name }).focus();
  await userEvent.keyboard("{Enter}");
}

function renderOrder(props: Props = {}) {
  const own = { list: undefined as unknown as FieldArray<v.Input<typeof line>> };
  const element = (more?: Props) => <Order {...props} {...more} onList={(list) => void (own.list = list)} />;
  const { rerender } = render(element());
  return Object.assign(own, { update: (more: Props) => rerender(element(more)) });
}

describe("focus", () => {
  test("goes to a new row's first control only when asked", async () => {
    const own = renderOrder();
    act(() => own.list.append({ sku: "d" }));
    expect(document.body).toHaveFocus();
    act(() => own.list.append({ sku: "e" }, { sku: "f" }, { focus: true }));
    await expectFocus("lines[4].sku");
    act(() => own.list.insert(1, { focus: true }));
    await expectFocus("lines[1].sku");
    expect(textsOf(/sku/)).toEqual(["a", "", "b", "c", "d", "e", "f"]);
  });

  test("goes to the key of a new entry", async () => {
    renderOrder();
    await button("Add a price").click();
    await expectFocus('prices.keys[""]');
  });

  test("waits for a new row that a virtual list has yet to render", async () => {
    const onReveal = vi.fn();
    const own = renderOrder({ limit: 3, options: { onReveal } });
    await button("Add a line").click();
    await waitFor(() => expect(onReveal).toHaveBeenCalledExactlyOnceWith("lines[3]"));
    own.update({ limit: 4 });
    await expectFocus("lines[3].sku");
  });

  test("goes from a removed row to the next, else the previous, else the list", async () => {
    renderOrder();
    await pressByKey("Remove 1");
    await expectFocus("lines[1].sku");
    await button("Remove 1").click();
    await expectFocus("lines[0].sku");
    await pressByKey("Remove 0");
    await waitFor(() => expect(screen.getByText("Add a line")).toHaveFocus());
  });

  test("goes to the element around the last row if the list has no focusRef, and Tab goes on from there", async () => {
    const own = renderOrder({ hasFocusRef: false });
    screen.getByLabelText("lines[2].qty").focus();
    act(() => own.list.replace([]));
    await expectFocus("Lines");
    await userEvent.keyboard("{Tab}");
    expect(screen.getByText("Add a line")).toHaveFocus();
    expect(screen.getByLabelText("Lines")).not.toHaveAttribute("tabindex");
  });

  test("stays where it is when code removes a row that does not have it", async () => {
    const own = renderOrder();
    await act(async () => own.list.remove(0));
    expect(document.body).toHaveFocus();
    screen.getByLabelText("lines[1].qty").focus();
    await act(async () => own.list.remove(0));
    await expectFocus("lines[0].qty");
  });

  test("stays on the button of a row that has moved to the end", async () => {
    renderOrder();
    await pressByKey("Down 0");
    await userEvent.keyboard("{Enter}{Enter}");
    expect(textsOf(/sku/)).toEqual(["b", "c", "a"]);
    expect(screen.getByText("Down 2")).toHaveFocus();
    expect(screen.getByText("Down 2")).toHaveAttribute("aria-disabled", "true");
  });
});

test.each([
  ["Remove 0", ["b", "c"]],
  ["Down 0", ["b", "a", "c"]],
])("a double click on %s acts once, though another button slides under the pointer", async (name, skus) => {
  renderOrder();
  await button(name).dblClick();
  expect(textsOf(/sku/)).toEqual(skus);
});

describe("without JavaScript", () => {
  /** Serves the page as HTML, and answers each post that the browser would send with the next page. */
  function serve(props: Props = {}) {
    const container = document.body.appendChild(document.createElement("div"));
    onTestFinished(() => container.remove());
    const posts: { data: FormData; result: v.Result<v.Output<typeof order>> }[] = [];
    let element: ReactElement;
    let answered: Promise<void> | undefined;
    const show = (reply?: v.Reply) => {
      container.innerHTML = renderToString((element = <Order {...props} options={{ reply }} />));
    };
    container.onsubmit = (event) => {
      event.preventDefault();
      const data = new FormData(event.target as HTMLFormElement, event.submitter);
      answered = v.validateFormData(order, data).then((result) => {
        posts.push({ data, result });
        show(JSON.parse(JSON.stringify(v.reply(result))) as v.Reply);
      });
    };
    show();
    return {
      posts,
      press: (name: string) =>
        button(name)
          .click()
          .then(() => answered),
      hydrate() {
        container.onsubmit = null;
        render(element, { container, hydrate: true });
      },
    };
  }

  test("rows are added, moved and removed, and what was typed stays, unchecked and unsaved", async () => {
    const { press, posts } = serve();
    await page.getByLabelText("lines[0].qty").fill("many");
    await press("Add a line");
    expect(screen.getByText("Add a line")).toHaveAttribute("autofocus");
    await press("Down 0");
    await press("Remove 2");
    await press("Insert 0");
    expect(textsOf(/^lines\[/)).toEqual(["", "", "b", "1", "a", "many", "", "7"]);
    expect(document.querySelector("[aria-invalid]")).toBeNull();
    expect(posts.map(({ result }) => result.isValid)).toEqual([false, false, false, false]);
  });

  test("rows that send nothing are kept", async () => {
    await serve().press("Add to flags");
    const ticks = screen.getAllByRole<HTMLInputElement>("checkbox").map(({ checked }) => checked);
    expect(ticks).toEqual([true, false, false, false]);
  });

  test("entries with blank or equal keys stay apart, and so do the lists in them", async () => {
    const { press, posts } = serve();
    await press("Add a price");
    await press("Add a price");
    for (const key of page.getByLabelText("prices.keys").all()) await key.fill("EUR");
    screen.getAllByText(/Add to prices/)[1]!.textContent = "Second";
    await press("Second");
    await page.getByLabelText("prices[EUR][0]").fill("5");
    await press("Save");
    const keys = screen.getAllByLabelText<HTMLInputElement>("prices.keys[EUR]");
    await page.elementLocator(keys[0]!).fill("USD");
    await press("Save");
    expect(posts.at(-1)!.result).toMatchObject({ isValid: true, value: { prices: { USD: [], EUR: [5] } } });
  });

  test("Enter in a text field submits, and presses no row button", async () => {
    const { posts } = serve();
    await userEvent.type(page.getByLabelText("lines[1].sku"), "{Enter}");
    await waitFor(() => expect(posts[0]?.result).toMatchObject({ isValid: true, value: { lines: { length: 3 } } }));
  });

  test("once hydrated, the buttons post nothing and Enter presses the form's own button", async () => {
    const logged = [vi.spyOn(console, "error"), vi.spyOn(console, "warn")];
    const { press, hydrate } = serve();
    await press("Add a price");
    await press("Add a price");
    hydrate();
    const submitters: unknown[] = [];
    document.forms[0]!.addEventListener("submit", ({ submitter }) => submitters.push(submitter?.textContent));
    await button("Remove 0").click();
    await userEvent.keyboard("{Enter}");
    expect([textsOf(/sku/), submitters]).toEqual([["b", "c"], ["Save"]]);
    for (const spy of logged) expect(spy).not.toHaveBeenCalled();
  });

  test("a page on which Enter would press a row button is warned of", () => {
    const warn = vi.spyOn(console, "warn").mockImplementation(() => {});
    onTestFinished(() => warn.mockRestore());
    serve({ hasEnter: false }).hydrate();
    expect(warn).toHaveBeenCalledWith(expect.stringContaining("enterProps"));
  });
});
