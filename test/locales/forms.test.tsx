import { act, render, screen } from "@testing-library/react";
import user from "@testing-library/user-event";
import * as v from "fieldproof";
import ar from "fieldproof/locales/ar";
import de from "fieldproof/locales/de";
import { useValidatedForm, ValidationProvider } from "fieldproof/react";
import { startTransition, useEffect, useState, type ReactNode } from "react";
import { expect, test, vi } from "vitest";
import { input, Input } from "../support/forms.js";

const order = v.object({ price: v.number(v.min(18)), day: v.plainDate() });

function Order({ onSubmit = () => {} }: { onSubmit?: (value: unknown) => void }) {
  const form = useValidatedForm(order, { onSubmit: (value) => onSubmit(value) });
  return (
    <form {...form.formProps}>
      <Input at={form} path="price" />
      <Input at={form} path="day" />
      <button>Send</button>
    </form>
  );
}

async function submit(texts: Record<string, string>) {
  for (const [path, text] of Object.entries(texts)) {
    await user.clear(input(path));
    await user.type(input(path), text);
  }
  await user.click(screen.getByRole("button"));
}

test.each([
  ["de", "1,5", "Geben Sie mindestens 18 ein.", /1 bis 30/, "1.234,56", "9.3.2031", 1234.56],
  ["ar-EG", "١٫٥", "أدخل ١٨ أو أكثر.", /٣٠/, "١٢٣", "٩/٣/٢٠٣١", 123],
])("one form reads and answers a user in %s", async (locale, low, error, lastDay, price, day, value) => {
  const onSubmit = vi.fn();
  render(
    <ValidationProvider locale={locale} catalogs={[de, ar]}>
      <Order onSubmit={onSubmit} />
    </ValidationProvider>,
  );
  await submit({ price: low, day: "31.4.2031" });
  expect(input("price")).toHaveAccessibleDescription(error);
  expect(input("day")).toHaveAccessibleDescription(lastDay);
  await submit({ price, day });
  expect(onSubmit).toHaveBeenCalledExactlyOnceWith({ price: value, day: "2031-03-09" });
});

test("errors are English until a lazy catalog arrives, and are then reworded", async () => {
  let arrive = () => {};
  const arrival = new Promise<void>((resolve) => (arrive = resolve)).then(() => import("fieldproof/locales/ja"));
  function Localized({ children }: { children: ReactNode }) {
    const [catalogs, setCatalogs] = useState<v.Catalog[]>([]);
    useEffect(() => void arrival.then((module) => startTransition(() => setCatalogs([module.default]))), []);
    return (
      <ValidationProvider locale="ja" catalogs={catalogs}>
        {children}
      </ValidationProvider>
    );
  }
  render(
    <Localized>
      <Order />
    </Localized>,
  );
  await submit({ price: "１７" });
  expect(input("price")).toHaveAccessibleDescription("Enter 18 or more.");
  await act(async () => {
    arrive();
    await arrival;
  });
  expect(input("price")).toHaveAccessibleDescription(/18.*ください/);
  expect(input("price")).toHaveValue("１７");
});

test("an error names an instant in the provider's time zone, and follows a change of it", async () => {
  const booking = v.object({ at: v.date(v.after(new Date("2031-03-09T23:30Z"))) });
  function Booking() {
    const form = useValidatedForm(booking, { defaultValues: { at: new Date(0) } });
    return (
      <form {...form.formProps}>
        <Input at={form} path="at" />
        <button>Send</button>
      </form>
    );
  }
  const page = (timeZone: string) => (
    <ValidationProvider locale="de" catalogs={[de]} timeZone={timeZone}>
      <Booking />
    </ValidationProvider>
  );
  const { rerender } = render(page("Asia/Tokyo"));
  await submit({});
  expect(input("at")).toHaveAccessibleDescription(/10\.03\.2031, 08:30/);
  rerender(page("UTC"));
  expect(input("at")).toHaveAccessibleDescription(/09\.03\.2031, 23:30/);
});
