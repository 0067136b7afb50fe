import { useState, type ReactNode } from "react";
import { UNREADABLE } from "../engine/codec.js";
import { deepEqual } from "../engine/deep-equal.js";
import { isBlank } from "../engine/values.js";
import type { Field } from "../form/tree/field.js";
import { shownInput } from "../form/tree/leaf.js";
import { readText, writeText } from "../input/read-text.js";
import { formWord } from "../messages/form-words.js";
import { Labelled, useBound, type Bound } from "./bound.js";
import type { ViewProps } from "./settings.js";
import { useFacts } from "./shape.js";
import { TypeSelect } from "./type-select.js";

export function toJson(value: unknown): string {
  try {
    return JSON.stringify(value, undefined, 2) ?? "";
  } catch {
    // A bigint, or an object that holds itself.
    return String(value);
  }
}

/** A textarea that is the field's control, though its text is not the field's. */
const jsonProps = ({ inputProps, focusRef }: Bound, value: string, onChange: (text: string) => void): never =>
  ({
    ...inputProps,
    type: undefined,
    multiple: undefined,
    ref: focusRef,
    value,
    spellCheck: false,
    onChange: ({ target }: { target: HTMLTextAreaElement }) => onChange(target.value),
  }) as never;

function Json(props: ViewProps): ReactNode {
  const bound = useBound(props);
  const [typed, setTyped] = useState<[text: string, value: unknown]>();
  const isUnread = props.field.input === UNREADABLE;
  const text = isUnread ? bound.text : typed && deepEqual(typed[1], bound.value) ? typed[0] : toJson(bound.value);
  const onChange = (next: string): void => {
    let value: unknown;
    try {
      value = isBlank(next) ? undefined : (JSON.parse(next) ?? undefined);
    } catch {
      return bound.setIncomplete(next);
    }
    setTyped([next, value]);
    bound.setValue(value);
  };
  return (
    <Labelled {...props} bound={bound}>
      <props.settings.parts.Textarea inputProps={jsonProps(bound, text, onChange)} />
    </Labelled>
  );
}

/** Whether plain text would not give the field's value back. */
function needsJson(field: Field) {
  const { schema, text } = field;
  const value = shownInput(field);
  if (value == null || text !== undefined) return [false] as const;
  return [!deepEqual(readText(schema, writeText(schema, value, {}), {}), value)] as const;
}

/** A value of any type. Typed text stays text, unless the user says that it is JSON. */
export function AnyValue({ text: Text, ...props }: ViewProps & { text: (props: ViewProps) => ReactNode }): ReactNode {
  const { field, localizer } = props;
  const [mustBeJson] = useFacts(field, needsJson);
  const [isJson, setIsJson] = useState(false);
  if (mustBeJson && !isJson) setIsJson(true);
  const choose = (index: number, write: (value: unknown) => void): void => {
    // What stood there is kept as text.
    if (!index && (mustBeJson || field.input === UNREADABLE)) write(field.text ?? JSON.stringify(field.input));
    setIsJson(!!index);
  };
  const labels = [formWord(localizer, "Form.value"), "JSON"];
  return (
    <>
      {field.schema.kind !== "custom" && <TypeSelect {...props} labels={labels} chosen={+isJson} onChoose={choose} />}
      {isJson ? <Json {...props} /> : <Text {...props} />}
    </>
  );
}

/** A saved value that the field's controls cannot hold, such as text where a list is usual. It is sent, so it is shown. */
export function Misfit(props: ViewProps): ReactNode {
  const { field, label, localizer, settings } = props;
  const { Textarea, Button } = settings.parts;
  const bound = useBound(props);
  const remove = formWord(localizer, "Form.remove");
  const buttonProps = {
    type: "button",
    disabled: bound.isReadOnly,
    "aria-label": formWord(localizer, "Form.action", { action: remove, target: label }),
    onClick: () => bound.setValue(undefined),
  } as const;
  const shown: object = jsonProps(bound, toJson(field.standIn?.[0]), () => {});
  return (
    <Labelled {...props} bound={bound}>
      <Textarea inputProps={{ ...shown, readOnly: true } as never} />
      <Button action="remove" buttonProps={buttonProps}>
        {remove}
      </Button>
    </Labelled>
  );
}
