import { render, screen, within } from "@testing-library/react";
import userEvent from "@testing-library/user-event";
import type { AnySchema, Schema } from "fieldproof";
import { AutoForm, type AutoFormProps } from "fieldproof/auto";
import type { Form } from "fieldproof/react";
import type { ComponentType, ReactNode } from "react";

type Props = Partial<AutoFormProps<Schema>>;

/** Renders an `AutoForm`. `submit` presses its button, and gives what that sent. */
export function show(schema: AnySchema, props: Props = {}, wrapper?: ComponentType<{ children: ReactNode }>) {
  const sent: unknown[] = [];
  let form!: Form<Schema>;
  const element = (more: Props = {}) => (
    <AutoForm schema={schema as Schema} onSubmit={(value) => void sent.push(value)} {...props} {...more}>
      {(own) => void (form = own)}
    </AutoForm>
  );
  const { container, rerender } = render(element(), wrapper && { wrapper });
  async function submit(): Promise<unknown> {
    sent.length = 0;
    await userEvent.click(container.querySelector("button[type=submit]")!);
    return sent[0];
  }
  return { form, container, submit, update: (more: Props) => rerender(element(more)) };
}

const named = (name: string) => (own: string) => own.replace(" (optional)", "") === name;

export const group = (name: string): HTMLElement => screen.getByRole("group", { name: named(name) });

export const control = (label: string, inside = document.body): HTMLInputElement =>
  within(inside).getByLabelText(named(label));

export const has = (label: string): boolean => !!screen.queryByLabelText(named(label));

export const button = (name: string): HTMLElement => screen.getByRole("button", { name });

export const press = (name: string): Promise<void> => userEvent.click(button(name));

export const type = (label: string, text: string, inside?: HTMLElement): Promise<void> =>
  userEvent.type(control(label, inside), text);

export const choose = (label: string, option: string): Promise<void> => userEvent.selectOptions(control(label), option);

export const optionsOf = (label: string): string[] => [...control(label).children].map((own) => own.textContent);
