import { act, fireEvent, render, screen, userEvent } from "@testing-library/react-native";
import * as v from "fieldproof";
import de from "fieldproof/locales/de";
import { useErrorAnnouncements, useSwitch, useTextInput } from "fieldproof/native";
import {
  type FieldRef,
  type FormOptions,
  useValidatedField,
  useValidatedForm,
  ValidationProvider,
} from "fieldproof/react";
import { AccessibilityInfo, Button, Switch, Text, TextInput } from "react-native";
import { SignUp } from "./sign-up";

const schema = v.object({
  email: v.string(v.email()),
  password: v.string(v.password({ minLength: 4 })),
  price: v.optional(v.number(v.min(0))),
  terms: v.boolean(v.assertTrue()),
});
const labels = { email: "E-Mail", password: "Passwort", price: "Preis", terms: "Bedingungen" };
const valid = { email: "ada@example.com", password: "Correct-Horse-42", terms: true };

function Input<T>({ at }: { at: FieldRef<T> }) {
  const field = useValidatedField(at);
  return (
    <>
      <TextInput {...useTextInput(field)} />
      <Text>{field.error}</Text>
    </>
  );
}

function Screen(options: FormOptions<typeof schema>) {
  const form = useValidatedForm(schema, options);
  useErrorAnnouncements(form);
  return (
    <>
      <Input at={form.field("email")} />
      <Input at={form.field("password")} />
      <Input at={form.field("price")} />
      <Switch {...useSwitch(useValidatedField(form, "terms"))} />
      <Button title="Send" onPress={() => void form.submit()} />
      <Button title="Reset" onPress={() => form.reset()} />
    </>
  );
}

const control = (label: string) => screen.getByLabelText(label);
const settle = () => act(async () => {});
async function press(name: string) {
  await userEvent.press(screen.getByRole("button", { name }));
  await settle();
}

const said = () => jest.mocked(AccessibilityInfo.announceForAccessibilityWithOptions).mock.calls.map(([text]) => text);
const labelOf = (view: unknown) => (view as TextInput).props.accessibilityLabel;
const readerFocus = () =>
  jest.mocked(AccessibilityInfo.sendAccessibilityEvent).mock.calls.map(([view]) => labelOf(view));
const keyboardFocus = () => jest.mocked(TextInput.prototype.focus).mock.contexts.map(labelOf);

// The first test waits for Babel to compile React Native.
jest.setTimeout(120_000);

const logs = [jest.spyOn(console, "warn"), jest.spyOn(console, "error")];
beforeEach(() => jest.clearAllMocks());
afterEach(() => expect(logs.flatMap((log) => log.mock.calls)).toEqual([]));

test("the manual's form refuses, and then sends, what is typed", async () => {
  const register = jest.fn();
  render(<SignUp register={register} />);
  await press("Sign up");
  expect(screen.getByText("This field is required.")).toBeOnTheScreen();
  await userEvent.type(control("Email"), "ada@example.com");
  fireEvent(control("Terms"), "valueChange", true);
  await press("Sign up");
  expect(register.mock.calls.map(([user]) => user)).toEqual([{ email: "ada@example.com", terms: true }]);
});

test("each input has the keyboard that suits its schema", () => {
  render(<Screen />);
  const verbatim = { autoCapitalize: "none", autoCorrect: false };
  expect(control("Email").props).toMatchObject({ inputMode: "email", ...verbatim });
  expect(control("Email").props.secureTextEntry).toBeUndefined();
  expect(control("Password").props).toMatchObject({ secureTextEntry: true, ...verbatim });
  expect(control("Price").props.inputMode).toBe("decimal");
});

test("text stays as typed, is read in the user's locale, and goes with a reset", async () => {
  const onSubmit = jest.fn();
  render(
    <ValidationProvider locale="de" catalogs={[de, { locale: "de", labels }]}>
      <Screen defaultValues={valid} onSubmit={onSubmit} />
    </ValidationProvider>,
  );
  await userEvent.type(control("Preis"), "1.234,50");
  expect(control("Preis")).toHaveDisplayValue("1.234,50");
  await press("Send");
  expect(onSubmit.mock.lastCall[0]).toEqual({ ...valid, price: 1234.5 });
  fireEvent(control("Bedingungen"), "valueChange", false);
  await press("Reset");
  expect([control("Bedingungen").props.value, control("Preis").props.value]).toEqual([true, ""]);
});

test("an error shows and is said once the user leaves the field, and is its hint until it is corrected", async () => {
  render(<Screen />);
  await userEvent.type(control("Email"), "ada", { skipBlur: true });
  expect(said()).toEqual([]);
  fireEvent(control("Email"), "blur");
  await settle();
  const error = control("Email").props.accessibilityHint;
  expect(screen.getByText(/email address/)).toHaveTextContent(error);
  expect(said()).toEqual([`Email: ${error}`]);
  await userEvent.paste(control("Email"), valid.email);
  expect([control("Email").props.accessibilityHint, said().length]).toEqual([undefined, 1]);
});

test("each failed submit focuses the first error, and says it alone, after their number", async () => {
  render(<Screen defaultValues={{ email: valid.email }} />);
  await press("Send");
  await press("Send");
  expect([keyboardFocus(), readerFocus()]).toEqual([
    ["Password", "Password"],
    ["Password", "Password"],
  ]);
  expect(said()).toEqual(Array(2).fill("Correct 2 errors\nPassword: This field is required."));
});

test("a switch that must be on takes the screen reader's focus, and says its error when it is turned off", async () => {
  render(<Screen defaultValues={valid} />);
  fireEvent(control("Terms"), "valueChange", false);
  await settle();
  expect(said()).toEqual([`Terms: ${control("Terms").props.accessibilityHint}`]);
  await press("Send");
  expect(jest.mocked(AccessibilityInfo.sendAccessibilityEvent).mock.calls).toEqual([[expect.anything(), "focus"]]);
});

test.each([
  ["a field", "email", ["Correct 1 error\nEmail: Try another."], ["Email"]],
  ["the whole form", "", ["Try another."], []],
])("a server's error about %s is said once", async (_, path, texts, focused) => {
  render(
    <Screen
      defaultValues={valid}
      onSubmit={async (_, { form }) => form.setViolations([{ path, message: "Try another." }])}
    />,
  );
  await press("Send");
  expect([said(), keyboardFocus()]).toEqual([texts, focused]);
});

test("a submit that succeeds says nothing", async () => {
  render(<Screen defaultValues={valid} onSubmit={async () => {}} />);
  await press("Send");
  expect([said(), readerFocus()]).toEqual([[], []]);
});

test("a boolean in a text input is refused by name", () => {
  function Wrong() {
    return <Input at={useValidatedForm(schema).field("terms")} />;
  }
  expect(() => render(<Wrong />)).toThrow('useTextInput(): "terms" is not typed as text.');
});
