import * as v from "fieldproof";
import { useFieldArray, useValidatedField, useValidatedForm, ValidationProvider } from "fieldproof/react";
import { Suspense, useLayoutEffect, useState } from "react";
import { FormErrors } from "../../support/forms.js";

export interface Context {
  isFree(name: string): boolean;
  mostItems: number;
}

/** Two schemas that differ in a limit, and in what an async check refuses. `slowly` delays that check's answer. */
export const schemasOf = (slowly: (passes: boolean) => Promise<boolean>) =>
  [
    { shortest: 2, reserved: "root" },
    { shortest: 3, reserved: "admin" },
  ].map(({ shortest, reserved }) =>
    v.object({
      name: v.string(
        v.size({ min: shortest }),
        v.checkAsync<string, Context>((name, _, context) => slowly(name !== reserved && context.isFree(name))),
      ),
      price: v.optional(v.decimal()),
      note: v.optional(v.string(), "none"),
      day: v.optional(v.date(v.future())),
      city: v.optional(v.string()),
      pickUp: v.optional(v.string()),
      notify: v.optional(v.boolean(), true),
      isPrivate: v.optional(v.boolean()),
      tags: v.optional(v.array(v.oneOf(["a", "b"]))),
      labels: v.optional(v.array(v.string(), v.size({ min: 1 }))),
      lines: v.array(v.integer(v.check<number, Context>((count, _, context) => count <= context.mostItems))),
    }),
  );

/** All that the page is rendered from. */
export interface Props {
  schema: v.AnySchema;
  context: Context;
  now: Date;
  defaultValues: object | undefined;
  cities: string[];
  mounted: string[];
  /** A render with this suspends until it has settled. */
  loading?: { promise: Promise<void>; isDone: boolean } | undefined;
}

const TYPES: Record<string, string> = { day: "date", notify: "checkbox", isPrivate: "checkbox" };

function Control({ of, cities }: { of: any; cities: string[] }) {
  const { name, inputProps, optionProps, errorProps, error } = useValidatedField<any>(of);
  const props = inputProps as object;
  const group = { pickUp: cities, tags: ["a", "b"] }[name];
  return (
    <p data-path={name}>
      {name === "city" ? (
        <select {...props}>
          {cities.map((city) => (
            <option key={city}>{city}</option>
          ))}
        </select>
      ) : (
        (group?.map((own) => <input key={own} {...optionProps(own)} />) ?? <input {...props} type={TYPES[name]} />)
      )}
      <output {...errorProps}>{error}</output>
    </p>
  );
}

function Lines({ form }: { form: any }) {
  const list = useFieldArray<any, string>(form, "lines") as any;
  return (
    <div>
      {list.rows.map((row: any, index: number) => (
        <div key={row.key}>
          <Control of={row} cities={[]} />
          <button type="button" className="rows" onClick={() => list.remove(index)} />
        </div>
      ))}
      <button type="button" className="rows" onClick={() => list.append(1)} />
      <output {...list.errorProps}>{list.error}</output>
    </div>
  );
}

function Loading({ loading }: Pick<Props, "loading">) {
  if (loading && !loading.isDone) throw loading.promise;
  return null;
}

interface Handlers {
  onSubmit(value: any): unknown;
  onCommit(props: Props, form: any, setProps: (change: (props: Props) => Props) => void): void;
}

function Owner({ initial, onSubmit, onCommit }: Handlers & { initial: Props }) {
  const [props, setProps] = useState(initial);
  const { schema, context, now, defaultValues, cities, mounted, loading } = props;
  const form = useValidatedForm<any>(schema, { context, now, defaultValues, onSubmit, onError() {} });
  // oxlint-disable-next-line react/exhaustive-deps -- the setter is only handed on, and each commit must be reported
  useLayoutEffect(() => onCommit(props, form, setProps));
  return (
    <form {...form.formProps}>
      {mounted.map((path) =>
        path === "lines" ? (
          <Lines key={path} form={form} />
        ) : (
          <Control key={path} of={form.field(path)} cities={cities} />
        ),
      )}
      <output>
        <FormErrors form={form} />
      </output>
      <button type="submit" />
      <Loading loading={loading} />
    </form>
  );
}

export const Page = (props: Handlers & { initial: Props }) => (
  <ValidationProvider locale="en-GB" timeZone="UTC">
    <Suspense>
      <Owner {...props} />
    </Suspense>
  </ValidationProvider>
);

export const all = <T extends Element = HTMLInputElement>(selector: string) => [
  ...document.querySelectorAll<T>(selector),
];

/** What a person would read off the mounted controls, by path, as the values that they mean. */
export function displayed(): Record<string, unknown> {
  const read = (path: string, controls: HTMLInputElement[]): unknown => {
    const chosen = controls.filter(({ checked }) => checked).map(({ value }) => value);
    if (path === "tags" || path === "pickUp") return path === "tags" ? chosen : chosen[0];
    const { type, checked, value, placeholder } = controls[0]!;
    if (type === "checkbox") return checked;
    const text = value || placeholder;
    if (!text) return undefined;
    return type === "date" ? new Date(text) : /^(price|lines)/.test(path) ? Number(text) : text;
  };
  return Object.fromEntries(
    all<HTMLElement>("[data-path]:has(input, select)").map(({ dataset: { path } }) => [
      path,
      read(path!, all(`[data-path="${path}"] :is(input, select)`)),
    ]),
  );
}

/** The parts of a sent value at the paths of `displayed()`. */
export function partsOf(value: any, paths: string[]): Record<string, unknown> {
  const part = (path: string): unknown => {
    if (path.startsWith("lines")) return value.lines[parseInt(path.slice("lines[".length))];
    return path === "price" && value.price ? Number(value.price) : value[path];
  };
  return Object.fromEntries(paths.map((path) => [path, part(path)]));
}

export const hasVisibleError = (): boolean => all("output").some(({ textContent }) => textContent);
