import { useCallback, useEffect, useRef } from "react";
import type { ValidatedField } from "../react/field-types.js";
import type { Focusable } from "../react/types.js";
import { misuse } from "../violation/misuse.js";
import { announce, moveReaderTo, withLabel } from "./screen-reader.js";

interface ControlProps {
  readonly ref: (control: Focusable | null) => void;
  readonly accessibilityLabel: string;
  /** The error that is shown. React Native has no state "invalid", and nothing like `aria-describedby`. */
  readonly accessibilityHint?: string;
}

/** To spread on React Native's `TextInput`. */
export interface TextInputProps extends ControlProps {
  readonly value: string;
  readonly onChangeText: (text: string) => void;
  readonly onBlur: () => void;
  readonly placeholder?: string;
  readonly readOnly?: true;
  readonly inputMode?: "email" | "url" | "tel" | "numeric" | "decimal";
  readonly autoCapitalize?: "none";
  readonly autoCorrect?: false;
  readonly spellCheck?: false;
  readonly secureTextEntry?: true;
}

/** To spread on React Native's `Switch`. */
export interface SwitchProps extends ControlProps {
  readonly value: boolean;
  readonly onValueChange: (value: boolean) => void;
  readonly disabled?: true;
}

/** What every control has: a name, its error spoken when it appears, and focus when it is the first with one. */
function useControl<T>({ label, error, focusRef }: ValidatedField<T>): ControlProps {
  // An error that is there on mount is no news.
  const announced = useRef(error);
  useEffect(() => {
    if (error && error !== announced.current) announce(withLabel(label, error));
    announced.current = error;
  }, [label, error]);

  const ref = useCallback(
    (control: Focusable | null) =>
      focusRef(
        control && {
          focus() {
            control.focus();
            moveReaderTo(control);
          },
        },
      ),
    [focusRef],
  );
  return { ref, accessibilityLabel: label, ...(error && { accessibilityHint: error }) };
}

/**
 * The props that bind a `TextInput` to a field of any kind that is typed, with the keyboard that suits its schema.
 * @example
 * const email = useValidatedField(form, "email");
 * <TextInput {...useTextInput(email)} />;
 */
export function useTextInput<T>(field: ValidatedField<T>): TextInputProps {
  const { type, inputMode, autoCapitalize, autoCorrect, placeholder, value } = field.inputProps;
  const control = useControl(field);
  if (typeof value !== "string") {
    throw misuse(
      "argument:useTextInput",
      process.env.NODE_ENV !== "production" &&
        `useTextInput(): "${field.name}" is not typed as text. For a boolean, call useSwitch().`,
    );
  }
  const isSecure = type === "password";
  return {
    ...control,
    value,
    onChangeText: field.setText,
    onBlur: field.touch,
    ...(placeholder && { placeholder }),
    ...(field.isReadOnly && { readOnly: true }),
    ...(inputMode && { inputMode }),
    ...(isSecure && { secureTextEntry: true }),
    // Where a browser leaves such text alone by the input's type, React Native must be told.
    ...((autoCapitalize || autoCorrect || isSecure) && {
      autoCapitalize: "none",
      autoCorrect: false,
      spellCheck: false,
    }),
  };
}

/**
 * The props that bind a `Switch` to a boolean field.
 * @example
 * <Switch {...useSwitch(useValidatedField(form, "terms"))} />;
 */
export function useSwitch<T extends boolean | null | undefined>(field: ValidatedField<T>): SwitchProps {
  const onValueChange = (value: boolean): void => {
    field.setValue(value as T);
    // A switch has no blur.
    field.touch();
  };
  return {
    ...useControl(field),
    value: field.inputProps.checked === true,
    onValueChange,
    ...(field.isReadOnly && { disabled: true }),
  };
}
