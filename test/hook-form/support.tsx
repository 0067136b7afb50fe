import { zodResolver } from "@hookform/resolvers/zod";
import { render } from "@testing-library/react";
import userEvent from "@testing-library/user-event";
import * as ours from "fieldproof/hook-form";
import type { ReactNode } from "react";
import * as theirs from "react-hook-form";
import { vi } from "vitest";

export type Library = typeof ours;

/** A test that runs on both holds us to what React Hook Form does. */
export const libraries: [string, Library][] = [
  ["Fieldproof", ours],
  ["React Hook Form", { ...theirs, zodResolver } as unknown as Library],
];

type Form = ours.UseFormReturn;

/** Renders a form with a "Save" button. `options` may depend on a prop, which `setProp` changes. */
export function renderForm<Prop = undefined>(
  { useForm, FormProvider }: Library,
  options: ours.UseFormProps | ((prop: Prop | undefined) => ours.UseFormProps),
  fields: (form: Form, prop: Prop | undefined) => ReactNode,
) {
  const onValid = vi.fn<(values: unknown) => unknown>();
  const onInvalid = vi.fn<(errors: unknown) => unknown>();
  const onRender = vi.fn<(form: Form) => void>();
  function Page({ prop }: { prop?: Prop }) {
    const form = useForm(typeof options === "function" ? options(prop) : options);
    onRender(form);
    return (
      <FormProvider {...form}>
        <form
          onSubmit={form.handleSubmit(
            (values) => onValid(values),
            (errors) => onInvalid(errors),
          )}
        >
          {fields(form, prop)}
          <button>Save</button>
        </form>
      </FormProvider>
    );
  }
  const { rerender, getByText } = render(<Page />);
  const user = userEvent.setup();
  const form = onRender.mock.lastCall![0];
  const save = () => user.click(getByText("Save"));
  return { form, user, save, onValid, onInvalid, onRender, setProp: (prop: Prop) => rerender(<Page prop={prop} />) };
}

/** A text input that is labelled by its name, and its error. */
export function textOf({ Controller }: Library) {
  return function Text({ name, type }: { name: string; type?: string }) {
    return (
      <Controller
        name={name}
        render={({ field, fieldState }) => (
          <>
            <input aria-label={name} type={type} {...field} />
            {fieldState.error && <p role="alert">{fieldState.error.message}</p>}
          </>
        )}
      />
    );
  };
}
