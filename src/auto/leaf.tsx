import { useState, type ReactNode } from "react";
import type { Definition } from "../engine/definition.js";
import type { Field } from "../form/tree/field.js";
import { shownInput } from "../form/tree/leaf.js";
import { holdsAnything } from "../input/packing.js";
import { formWord } from "../messages/form-words.js";
import { optionText } from "../react/dom/content.js";
import { AnyValue } from "./any-value.js";
import { forgetIfEmptied, Labelled, missingValue, textsOf, useBound } from "./bound.js";
import type { ViewProps } from "./settings.js";
import { mayBeAbsent, useFacts } from "./shape.js";
import type { Choice } from "./types.js";

const MAX_RADIOS = 4;
// Text that may be longer than this is rarely one line.
const MAX_LINE = 1000;

const NATIVE_TYPES = new Map([
  ["plainDate", "date"],
  ["plainTime", "time"],
  ["date", "datetime-local"],
]);

function isProse({ kind, meta, control, constraints, isSecret }: Definition): boolean {
  if (kind !== "string" || isSecret || control?.inputMode) return false;
  const max = constraints.find(({ name }) => name === "Size")?.info.details["max"] as number | undefined;
  return (meta?.["multiline"] as boolean | undefined) ?? (max ?? 0) >= MAX_LINE;
}

function Text(props: ViewProps): ReactNode {
  const { field, schema, settings } = props;
  const { Input, Textarea } = settings.parts;
  const bound = useBound(props);
  // An input would drop the line breaks of a saved text. It stays a textarea when the user deletes them.
  const [hadLines, setHadLines] = useState(false);
  const hasLines = typeof bound.value === "string" && bound.value.includes("\n") && !field.schema.isSecret;
  if (hasLines && !hadLines) setHadLines(true);
  const { placeholder, autoComplete } = schema.meta ?? {};
  const inputProps = { placeholder, autoComplete, ...bound.inputProps } as typeof bound.inputProps;
  const words = field.schema.anyOf?.flatMap((own) => own.options ?? (own.empty === false ? [true, false] : [])) ?? [];
  const suggested = words.filter((word) => word !== null).map((word) => optionText(field, word));
  const list = suggested.length ? `${inputProps.id}-list` : undefined;
  const type = inputProps.type ?? NATIVE_TYPES.get(field.schema.kind) ?? "text";
  return (
    <Labelled {...props} bound={bound}>
      {hasLines || hadLines || isProse(schema) ? (
        <Textarea inputProps={inputProps as never} />
      ) : (
        <Input inputProps={{ ...inputProps, type, ...(list && { list }) } as never} />
      )}
      {list && (
        <datalist id={list}>
          {[...new Set(suggested)].map((word) => (
            <option key={word} value={word} />
          ))}
        </datalist>
      )}
    </Labelled>
  );
}

function Checkbox(props: ViewProps): ReactNode {
  const { parts } = props.settings;
  const bound = useBound(props);
  return (
    <Labelled {...props} bound={bound} isCheckbox>
      <parts.Checkbox field={bound as never} />
    </Labelled>
  );
}

const answerOf = (field: Field) => [shownInput(field)] as const;

/** A checkbox cannot tell "no" from "not answered", and a PATCH must. */
function YesOrNo(props: ViewProps): ReactNode {
  const { field, schema, localizer, settings } = props;
  const bound = useBound(props);
  const [answer] = useFacts(field, answerOf);
  const options: Choice[] = [
    { value: "", label: formWord(localizer, schema.fallback ? "Form.none" : "Form.choose") },
    { value: "true", label: formWord(localizer, "Form.yes") },
    { value: "false", label: formWord(localizer, "Form.no") },
  ];
  const { ref: _, checked: __, type: ___, ...shared } = bound.inputProps;
  const selectProps = {
    ...shared,
    ref: bound.focusRef,
    disabled: bound.isReadOnly,
    value: typeof answer === "boolean" ? `${answer}` : "",
    onChange: ({ target }: { target: HTMLSelectElement }) =>
      bound.setValue(target.value ? target.value === "true" : missingValue(field)),
  };
  return (
    <Labelled {...props} bound={bound}>
      <settings.parts.Select selectProps={selectProps as never} options={options} />
    </Labelled>
  );
}

function Select(props: ViewProps): ReactNode {
  const { field, schema, localizer, settings } = props;
  const bound = useBound(props);
  const allowed = schema === field.schema || !schema.options ? undefined : new Set(schema.options);
  const options = bound
    .options!.filter(({ value }) => !allowed || allowed.has(value))
    .map(({ value, label }): Choice => ({ value: optionText(field, value), label }));
  // With no blank option, the only one is taken unasked.
  if (schema.fallback ? mayBeAbsent(schema) || schema.isNullable : options.length !== 1) {
    options.unshift({ value: "", label: formWord(localizer, schema.fallback ? "Form.none" : "Form.choose") });
  }
  // A saved value that is no option any more is shown with its error, and not swapped for another.
  const { value = "" } = bound.inputProps;
  if (value && !options.some((own) => own.value === value) && !allowed) options.push({ value, label: value });
  return (
    <Labelled {...props} bound={bound}>
      <settings.parts.Select selectProps={bound.inputProps as never} options={options} />
    </Labelled>
  );
}

/** Radios, or the checkboxes of a list. */
export function Choices(props: ViewProps): ReactNode {
  const { field, settings } = props;
  const { collection } = field.schema;
  const bound = useBound(props);
  const options = bound.options!;
  const onChoose = (value: unknown, isChosen: boolean): void => {
    if (!collection) return bound.setValue(value);
    const held = new Set(field.rows?.map(shownInput));
    const chosen = options.filter((option) => (option.value === value ? isChosen : held.has(option.value)));
    bound.setValue(collection.build(chosen.map((option) => [undefined, option.value])));
    forgetIfEmptied(field);
  };
  return (
    <settings.parts.Group {...textsOf(props, bound)} groupProps={bound.groupProps}>
      <settings.parts.Choices field={bound} options={options} isMultiple={!!collection} onChoose={onChoose} />
    </settings.parts.Group>
  );
}

/** Any field that one control holds. */
export function Leaf(props: ViewProps): ReactNode {
  const { field, schema } = props;
  const { empty, options, item, kind } = field.schema;
  if (empty === false) return mayBeAbsent(field.schema) ? <YesOrNo {...props} /> : <Checkbox {...props} />;
  if (options && !item) {
    // A radio cannot be unchosen, and a select cannot tell the option "" from none.
    const isFew = options.length > 1 && options.length <= MAX_RADIOS && !schema.isNullable && !mayBeAbsent(schema);
    return schema === field.schema && (isFew || options.includes("")) ? <Choices {...props} /> : <Select {...props} />;
  }
  return holdsAnything(field.schema) && kind !== "union" ? <AnyValue {...props} text={Text} /> : <Text {...props} />;
}
