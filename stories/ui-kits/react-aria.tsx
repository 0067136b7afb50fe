import { parseDate } from "@internationalized/date";
import { useValidatedField, type FieldRef, type ValidatedField } from "fieldproof/react";
import { useContext, useLayoutEffect, useMemo, useRef, useState } from "react";
import * as Aria from "react-aria-components";

type Props<T> = { of: FieldRef<T>; label: string };

/** A value that is no longer an option is still listed, since it would be sent. */
const offered = <T,>(options: readonly T[], value: T | undefined) =>
  value === undefined || options.includes(value) ? options : [value, ...options];

/** What every React Aria field takes. With `"aria"`, the browser's own validation stays out of it. */
const frame = <T,>(field: ValidatedField<T>) =>
  ({
    name: field.name,
    isRequired: field.isRequired,
    isReadOnly: field.isReadOnly,
    isDisabled: field.isDisabled,
    isInvalid: !!field.error,
    onBlur: field.touch,
    validationBehavior: "aria",
    "aria-describedby": field.errorProps.id,
  }) as const;

const message = <T,>(field: ValidatedField<T>) => (
  <p className="error" {...field.errorProps}>
    {field.error}
  </p>
);

export function TextInput<T extends string | number>({ of, label }: Props<T>) {
  const field = useValidatedField(of, { label });
  return (
    <Aria.TextField className="field" {...frame(field)} id={field.inputProps.id} value={field.text}>
      <Aria.Label>{label}</Aria.Label>
      <Aria.Input {...field.inputProps} />
      {message(field)}
    </Aria.TextField>
  );
}

export function SelectInput<T extends string>({ of, label, options }: Props<T> & { options: readonly T[] }) {
  const field = useValidatedField(of, { label });
  return (
    <Aria.Select
      className="field"
      {...frame(field)}
      value={field.value ?? null}
      onChange={(key) => field.setText(`${key ?? ""}`)}
    >
      <Aria.Label>{label}</Aria.Label>
      <Aria.Button ref={field.focusRef}>
        <Aria.SelectValue />
      </Aria.Button>
      <Aria.Popover>
        <Aria.ListBox>
          {offered(options, field.value).map((option) => (
            <Aria.ListBoxItem key={option} id={option}>
              {option}
            </Aria.ListBoxItem>
          ))}
        </Aria.ListBox>
      </Aria.Popover>
      {message(field)}
    </Aria.Select>
  );
}

const isIncomplete = ({ value, text }: ValidatedField<string>) => !value && !!text;

/** React Aria reports no change while a segment is blank or the day does not exist, so this reads the segments. */
function Segments({ of: field }: { of: ValidatedField<string> }) {
  const { segments, value, setValue } = useContext(Aria.DateFieldStateContext)!;
  const showsValue = (["year", "month", "day"] as const).every((part) =>
    segments.some((own) => own.type === part && (own.isPlaceholder ? !value : own.value === value?.[part])),
  );
  const typed = showsValue ? "" : segments.map(({ text }) => text).join("");
  const reported = useRef("");
  useLayoutEffect(() => {
    if (typed && typed !== reported.current) field.setIncomplete(typed);
    // The form was reset.
    else if (typed && !isIncomplete(field)) setValue(value);
    // The date from before was typed again.
    else if (!typed && isIncomplete(field)) field.setValue(value?.toString());
    reported.current = typed;
  });
  return <Aria.DateInput ref={field.focusRef}>{(segment) => <Aria.DateSegment segment={segment} />}</Aria.DateInput>;
}

export function DateInput({ of, label }: Props<string>) {
  const field = useValidatedField(of, { label });
  const date = useMemo(() => (field.value ? parseDate(field.value) : null), [field.value]);
  // Another date would overwrite the segments that are being typed.
  const [kept, keep] = useState(date);
  if (kept !== date && !isIncomplete(field)) keep(date);
  return (
    <Aria.DateField
      className="field"
      {...frame(field)}
      value={kept}
      onChange={(own) => field.setValue(own?.toString())}
    >
      <Aria.Label>{label}</Aria.Label>
      <Segments of={field} />
      {message(field)}
    </Aria.DateField>
  );
}

export function CheckboxInput({ of, label }: Props<boolean>) {
  const field = useValidatedField(of, { label });
  return (
    <Aria.CheckboxField
      className="field"
      {...frame(field)}
      isSelected={!!field.value}
      onChange={field.setValue}
      inputRef={field.focusRef}
    >
      <Aria.CheckboxButton>{label}</Aria.CheckboxButton>
      {message(field)}
    </Aria.CheckboxField>
  );
}
