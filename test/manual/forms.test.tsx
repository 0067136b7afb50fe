import { act, cleanup, render, renderHook, screen, waitFor } from "@testing-library/react";
import userEvent from "@testing-library/user-event";
import * as v from "fieldproof";
import { useForm } from "fieldproof/hook-form";
import { useValidatedForm, type Form } from "fieldproof/react";
import type { ReactNode } from "react";
import { createMemoryRouter, Link, RouterProvider, type RouteObject } from "react-router";
import { afterEach, expect, test, vi } from "vitest";
import { api } from "./orders-api.js";
import { AccountForm } from "./recipes/account-form.js";
import { Places, shop } from "./recipes/address.js";
import { City } from "./recipes/city.js";
import { Account, account } from "./recipes/conditional.js";
import { Coupon, FormProvider, order } from "./recipes/context.js";
import { Drink, drink } from "./recipes/controls.js";
import { DollarField } from "./recipes/dollar-field.js";
import { DraftNotice } from "./recipes/draft-notice.js";
import { EditProfile } from "./recipes/edit-profile.js";
import { Email } from "./recipes/email.js";
import { ErrorSummary } from "./recipes/error-summary.js";
import { useAddressForm } from "./recipes/field-change.js";
import { page } from "./recipes/german.js";
import { useRepositoryForm } from "./recipes/guarantees.js";
import { Guests, party } from "./recipes/guests.js";
import { Booking } from "./recipes/inspector.js";
import { LeaveGuard } from "./recipes/leave-guard.js";
import { Localized } from "./recipes/localized.js";
import { NewOrder } from "./recipes/new-order.js";
import { useOrderForm } from "./recipes/order-form.js";
import { TextInput } from "./recipes/mui-text.js";
import { Party } from "./recipes/party.js";
import { Prices, product } from "./recipes/prices.js";
import { SignUp as ReadmeSignUp } from "./recipes/readme.js";
import { Review } from "./recipes/review.js";
import RouteSignUp, { action } from "./recipes/route.js";
import { SaveStatus } from "./recipes/save-status.js";
import { Profile } from "./recipes/shadcn-profile.js";
import { Title } from "./recipes/shadcn-title.js";
import { POST } from "./recipes/sign-up-route.js";
import { SignUp } from "./recipes/sign-up.js";
import { SignUp as SlimSignUp } from "./recipes/slim.js";
import { Task } from "./recipes/task.js";
import { TextField } from "./recipes/text-field.js";
import { invoice, Total } from "./recipes/total.js";
import { UndoButtons } from "./recipes/undo-buttons.js";
import { Username } from "./recipes/username.js";
import { useOrderForm as useVirtualForm } from "./recipes/virtual-list.js";
import { Wizard } from "./recipes/wizard.js";
import { ZodProfile } from "./recipes/zod-profile.js";

vi.setConfig({ testTimeout: 60_000 });

afterEach(() => {
  cleanup();
  vi.unstubAllGlobals();
  vi.restoreAllMocks();
  sessionStorage.clear();
});

const control = (label: string) => screen.getByLabelText(label);
const press = (name: string) => userEvent.click(screen.getByRole("button", { name }));
const expectError = (label: string, error: string) =>
  waitFor(() => expect(control(label)).toHaveAccessibleDescription(error));

async function enter(texts: Record<string, string>): Promise<void> {
  for (const [label, text] of Object.entries(texts)) {
    await userEvent.clear(control(label));
    if (text) await userEvent.paste(text);
  }
}

function recorder() {
  const sent: unknown[] = [];
  return { sent, send: async (value: unknown) => void sent.push(value) };
}

/** A form around a recipe that is only a part of one. */
function around<S extends v.AnySchema>(schema: S, part: (form: Form<S>) => ReactNode, defaultValues?: unknown) {
  const { sent, send } = recorder();
  function Page() {
    const form = useValidatedForm(schema, ...([{ defaultValues, onSubmit: send }] as never));
    return (
      <form {...form.formProps}>
        {part(form)}
        <button>Send</button>
      </form>
    );
  }
  return { sent, element: <Page /> };
}

function show<S extends v.AnySchema>(...args: Parameters<typeof around<S>>): unknown[] {
  const { sent, element } = around(...args);
  render(element);
  return sent;
}

/** One text field, and the recipe beside it. */
const named = v.object({ name: v.string() });
const besideName = (part: (form: Form<typeof named>) => ReactNode) =>
  around(named, (form) => (
    <>
      <TextField of={form.field("name")} />
      {part(form)}
    </>
  )).element;

const showRoutes = (...routes: RouteObject[]) => render(<RouterProvider router={createMemoryRouter(routes)} />);

test("the README's form shows what its picture shows, and sends a number", async () => {
  const { sent, send } = recorder();
  render(<ReadmeSignUp register={send} />);
  await enter({ Email: "ada@example", Age: "17" });
  await press("Sign up");
  await expectError("Email", "Enter a valid email address.");
  await expectError("Age", "Enter 18 or more.");
  await enter({ Email: "ada@example.com", Age: "36" });
  await press("Sign up");
  expect(sent).toEqual([{ email: "ada@example.com", age: 36 }]);
});

test("the first form shows a refusal, and then signs up at its server", async () => {
  const fetch = vi.fn((url: string, init: RequestInit) => POST(new Request(`http://localhost${url}`, init)));
  vi.stubGlobal("fetch", fetch.mockResolvedValueOnce(new Response("<html></html>", { status: 502 })));
  render(<SignUp />);
  await enter({ Email: "ada@example.com", Password: "correct horse battery" });
  await press("Sign up");
  await waitFor(() => expect(screen.getByRole("alert")).not.toBeEmptyDOMElement());
  await press("Sign up");
  await screen.findByText("Welcome!");
});

test("its server refuses a body that is no JSON", async () => {
  expect((await POST(new Request("http://localhost/users", { method: "POST", body: "{" }))).status).toBe(422);
});

test("it is worded in German by both catalogs", async () => {
  render(page);
  await enter({ "E-Mail": "ada", Alter: "17" });
  await press("Sign up");
  await expectError("E-Mail", "Geben Sie eine gültige E-Mail-Adresse ein.");
  await expectError("Alter", "Erst ab 18 Jahren.");
});

test("a catalog loads lazily", async () => {
  // It has no labels, which development warns of.
  vi.spyOn(console, "warn").mockImplementation(() => {});
  await act(async () => void render(<Localized locale="de">{<SignUp />}</Localized>));
  await screen.findByLabelText("Email", {}, { timeout: 30_000 });
  await enter({ Email: "ada" });
  await press("Sign up");
  await expectError("Email", "Geben Sie eine gültige E-Mail-Adresse ein.");
});

test("a box that no control shows is not sent", async () => {
  const { sent, send } = recorder();
  const form = renderHook(() => useRepositoryForm(send)).result.current;
  act(() => form.setValue("description", "Notes"));
  await act(() => form.submit());
  expect(sent).toStrictEqual([{ description: "Notes" }]);
});

test("a taken username is refused, and the user's own is not asked about", async () => {
  const { sent, send } = recorder();
  const exists = vi.fn(async () => true);
  render(<Username api={{ exists, save: send }} savedName="ada" />);
  await press("Save");
  await waitFor(() => expect(sent).toEqual([{ username: "ada" }]));
  expect(exists).not.toHaveBeenCalled();
  await enter({ Username: "grace" });
  await press("Save");
  await expectError("Username", "This username is taken.");
});

test("radios, checkboxes and a select send typed values", async () => {
  const sent = show(drink, (form) => <Drink form={form} />);
  expect(screen.getByRole("radiogroup", { name: "Cup size" })).toBeVisible();
  for (const label of ["Medium", "sugar", "Iced"]) await userEvent.click(control(label));
  await userEvent.selectOptions(control("Shots"), "Double");
  await press("Send");
  expect(sent).toEqual([{ size: "m", extras: ["sugar"], shots: 2, iced: true }]);
});

test("fields in place send their rows", async () => {
  const { sent, send } = recorder();
  render(<Party save={send} />);
  await enter({ Guest: "Ada" });
  await press("Save");
  expect(sent).toEqual([{ guests: [{ name: "Ada" }] }]);
});

test("a shared block binds to the form and to a part of it", () => {
  show(shop, (form) => <Places form={form} />);
  const names = screen.getAllByRole<HTMLInputElement>("textbox").map(({ name }) => name);
  expect(names).toEqual(["street", "city", "depot.street", "depot.city"]);
});

test("a form is found in context", () => {
  show(order, (form) => <FormProvider form={form}>{<Coupon />}</FormProvider>, { coupon: "TEN" });
  expect(screen.getByRole("status")).toHaveTextContent("TEN");
});

test("rows are added, moved and removed", async () => {
  const sent = show(party, (form) => <Guests form={form} />, { guests: ["a@example.com", "b@example.com"] });
  await press("Add a guest");
  await userEvent.paste("c@example.com");
  await userEvent.click(screen.getAllByText("Up")[2]!);
  await userEvent.click(screen.getAllByText("Remove")[0]!);
  await press("Send");
  expect(sent).toEqual([{ guests: ["c@example.com", "b@example.com"] }]);
});

test("a row's key is edited", async () => {
  const sent = show(product, (form) => <Prices form={form} />);
  await press("Add a price");
  await enter({ Currency: "usd", Price: "9.50" });
  await press("Send");
  expect(sent).toEqual([{ prices: { USD: "9.50" } }]);
});

test("a virtual list is asked for the row with the error", async () => {
  const scrollToRow = vi.fn();
  const form = renderHook(() => useVirtualForm(scrollToRow)).result.current;
  act(() => form.setValue("lines", [{ qty: 1 }, {}]));
  await act(() => form.submit());
  expect(scrollToRow.mock.calls).toEqual([[1]]);
});

test("only the fields that apply are shown and sent", async () => {
  const sent = show(account, (form) => <Account form={form} />);
  expect(screen.getAllByRole("textbox")).toEqual([control("Name")]);
  await userEvent.click(control("Wants post"));
  await userEvent.selectOptions(control("Payer"), "Company");
  await enter({ Street: "High Street", Name: "Acme", Vat: "DE1" });
  await userEvent.click(control("Wants post"));
  await press("Send");
  expect(sent).toEqual([{ wantsPost: false, payer: { kind: "company", name: "Acme", vat: "DE1" } }]);
});

test("a wizard checks each step, and comes back at its step after a reload", async () => {
  const { sent, send } = recorder();
  const { unmount } = render(<Wizard register={send} />);
  await press("Next");
  await expectError("Email", "This field is required.");
  await enter({ Email: "ada@example.com" });
  await press("Next");
  await enter({ City: "London" });
  unmount();
  render(<Wizard register={send} />);
  await userEvent.click(await screen.findByLabelText("Terms"));
  await press("Sign up");
  expect(sent).toEqual([{ email: "ada@example.com", city: "London", terms: true }]);
});

test("a total is shown and takes no edit", () => {
  const lines = [1, 2].map((quantity) => ({ cents: 150, quantity }));
  show(invoice, (form) => <Total of={form} />, { lines });
  expect(control("Total")).toHaveValue("450");
  expect(control("Total")).toHaveAttribute("readonly");
});

test("a record that loads late is patched with what changed", async () => {
  const patch = vi.fn(async (_: unknown) => ({ name: "Ada L.", bio: null }));
  const { rerender } = render(<EditProfile patch={patch} />);
  rerender(<EditProfile patch={patch} loaded={{ name: "Ada", bio: "Counts." }} />);
  await enter({ Bio: "" });
  await press("Save");
  await waitFor(() => expect(control("Name")).toHaveValue("Ada L."));
  expect(patch.mock.calls).toEqual([[{ bio: null }]]);
});

test("a draft comes back, and names the file that does not", async () => {
  const application = v.object({ name: v.string(), attachment: v.file() });
  const { element } = around(application, (form) => (
    <>
      <TextField of={form.field("name")} />
      <TextField of={form.field("attachment")} />
      <DraftNotice form={form} />
    </>
  ));
  const { unmount } = render(element);
  await enter({ Name: "Ada" });
  await userEvent.upload(control("Attachment"), new File(["x"], "cv.pdf"));
  unmount();
  render(element);
  await screen.findByText("Choose the attachment again.");
  expect(control("Name")).toHaveValue("Ada");
});

test("autosave shows a refusal on its field, and then saves", async () => {
  const fetch = vi.fn(async (_: string, __: RequestInit) => new Response("{}"));
  const refusal = Response.json({ errors: { name: ["Taken."] } }, { status: 422 });
  vi.stubGlobal("fetch", fetch.mockResolvedValueOnce(refusal));
  render(besideName((form) => <SaveStatus form={form} />));
  await enter({ Name: "Ada" });
  await press("Save now");
  await expectError("Name", "Taken.");
  await enter({ Name: "Grace" });
  await press("Save now");
  await screen.findByText("saved");
  expect(fetch.mock.lastCall![1].body).toBe('{"name":"Grace"}');
});

test("a link asks before it loses edits", async () => {
  const element = besideName((form) => (
    <>
      <LeaveGuard form={form} />
      <Link to="/away">Away</Link>
    </>
  ));
  showRoutes({ path: "/", element }, { path: "/away", element: "Gone" });
  await enter({ Name: "Ada" });
  await userEvent.click(screen.getByRole("link"));
  await press("Stay");
  await userEvent.click(screen.getByRole("link"));
  await press("Leave");
  await screen.findByText("Gone");
});

test("an edit is undone and redone", async () => {
  render(besideName((form) => <UndoButtons form={form} />));
  await enter({ Name: "Ada" });
  await press("Undo");
  expect(control("Name")).toHaveValue("");
  await press("Redo");
  expect(control("Name")).toHaveValue("Ada");
});

test("the user's change of country clears the city, and a record's does not", async () => {
  const form = renderHook(useAddressForm).result.current;
  render(<TextField of={form.field("country")} />);
  act(() => form.reset({ country: "FR", city: "Lyon" }));
  expect(form.getValue("city")).toBe("Lyon");
  await enter({ Country: "DE" });
  expect(form.getValue("city")).toBeUndefined();
});

test("a masked amount is sent as a decimal", async () => {
  const sent = show(v.object({ price: v.decimal(v.currency("USD")) }), (form) => (
    <DollarField of={form.field("price")} />
  ));
  await userEvent.type(control("Price"), "1200.5");
  await press("Send");
  expect(sent).toEqual([{ price: "1200.5" }]);
});

test("a field is described by its hint and error, and the summary leads to it", async () => {
  show(v.object({ email: v.string(v.email()) }), (form) => (
    <>
      <ErrorSummary form={form} />
      <Email of={form.field("email")} />
    </>
  ));
  await press("Send");
  await expectError("Email", "We send the receipt here. This field is required.");
  await userEvent.click(screen.getByRole("link", { name: "Email: This field is required." }));
  expect(control("Email")).toHaveFocus();
});

test("a backend's error lands on its field", async () => {
  vi.stubGlobal("fetch", async () => Response.json({ first_name: ["Too plain."] }, { status: 400 }));
  const form = renderHook(useOrderForm).result.current;
  render(<TextField of={form.field("firstName")} />);
  act(() => form.reset({ email: "ada@example.com", firstName: "Ada" }));
  await act(() => form.submit());
  await expectError("First name", "Too plain.");
});

test("a server action's reply shows on its field", async () => {
  vi.stubGlobal("createAccount", async () => false);
  render(<AccountForm />);
  await enter({ Email: "ada@example.com" });
  await press("Save");
  await expectError("Email", "This email is taken.");
});

test("a route's action refuses, and then redirects", async () => {
  vi.stubGlobal("createAccount", async (email: string) => email !== "ada@example.com");
  showRoutes({ path: "/", action, Component: RouteSignUp }, { path: "/welcome", element: "Welcome" });
  await enter({ Email: "ada@example.com" });
  await press("Sign up");
  await expectError("Email", "This email is taken.");
  await enter({ Email: "grace@example.com" });
  await press("Sign up");
  await screen.findByText("Welcome");
});

test("a fetcher's form takes its own reply", async () => {
  showRoutes({
    path: "/",
    element: <Task id="7" title="Read" />,
    async action({ request }) {
      const data = await request.formData();
      const result = await v.validateFormData(v.object({ title: v.string() }), data);
      return { id: data.get("id"), reply: v.reply(result, [{ path: "title", message: "Done already." }]) };
    },
  });
  await userEvent.type(control("Title"), "{Enter}");
  await expectError("Title", "Done already.");
});

test("a Zod schema keeps its message, takes blank text and reads a number", async () => {
  const { sent, send } = recorder();
  render(<ZodProfile save={send} />);
  await press("Save");
  await expectError("Name", "Name it.");
  await enter({ Name: "Ada", Age: "36" });
  await press("Save");
  expect(sent).toEqual([{ name: "Ada", bio: "", age: 36 }]);
});

test("a form is generated from an OpenAPI body", async () => {
  const { sent, send } = recorder();
  render(<NewOrder api={api} create={send} />);
  await userEvent.type(screen.getByRole("textbox"), "ada@example.com{Enter}");
  expect(sent).toEqual([{ email: "ada@example.com" }]);
});

test("generated fields are ordered, hidden and replaced", () => {
  const { container } = render(<Review id="7" />);
  const inputs = [...container.querySelectorAll("input")].map(({ name, type }) => `${name} ${type}`);
  expect(inputs).toEqual(["stars range", "text text"]);
});

test("a kit's text field shows its error, and takes the focus", async () => {
  show(named, (form) => <TextInput of={form.field("name")} />);
  await press("Send");
  await expectError("Name", "This field is required.");
  expect(control("Name")).toHaveFocus();
});

test("an autocomplete with text that is no option blocks the submit", async () => {
  const sent = show(
    v.object({ city: v.string() }),
    (form) => <City of={form.field("city")} cities={["Lyon", "Paris"]} />,
    { city: "Lyon" },
  );
  await userEvent.type(screen.getByRole("combobox"), "x{Enter}");
  expect(sent).toEqual([]);
  expect(screen.getByRole("combobox")).toBeInvalid();
  await userEvent.clear(screen.getByRole("combobox"));
  await userEvent.keyboard("Pa");
  await userEvent.click(screen.getByRole("option", { name: "Paris" }));
  await press("Send");
  expect(sent).toEqual([{ city: "Paris" }]);
});

test("a shadcn form shows its schema's message, and saves", async () => {
  const { sent, send } = recorder();
  render(<Profile save={send} />);
  await press("Save");
  await expectError("Name", "Enter at least two letters.");
  await enter({ Name: "Ada" });
  await press("Save");
  await waitFor(() => expect(sent).toEqual([{ name: "Ada" }]));
});

test("shadcn's Field shows an error", () => {
  const form = renderHook(() => useForm({ defaultValues: { title: "" } })).result.current;
  render(<Title control={form.control} />);
  act(() => form.setError("title", { message: "Name it." }));
  expect(screen.getByText("Name it.")).toBeVisible();
});

test("the inspector says what its guide quotes", async () => {
  const { container } = render(<Booking />);
  const allText = () =>
    [...container.ownerDocument.querySelectorAll("*")].map((element) => (element.shadowRoot ?? element).textContent);
  await waitFor(() =>
    expect(allText().join()).toContain(
      "roomId is required and empty. Its field is not mounted, so the user cannot correct it here.",
    ),
  );
});

test("a slim form shows a server's violation", async () => {
  const taken = { path: "email", message: "Taken.", constraint: { id: "Taken", details: {} } };
  render(<SlimSignUp register={async () => [taken]} />);
  await enter({ Email: "ada@example.com" });
  await press("Sign up");
  await expectError("Email", "Taken.");
});
