import {
  Autocomplete,
  Checkbox,
  FormControl,
  FormControlLabel,
  FormHelperText,
  MenuItem,
  TextField,
} from "@mui/material";
import { useValidatedField, type FieldRef, type ValidatedField } from "fieldproof/react";

type Props<T> = { of: FieldRef<T>; label: string };
type Choices<T> = Props<T> & { options: readonly T[] };

/** A value that is no longer an option is still listed, since it would be sent. */
const offered = <T,>(options: readonly T[], value: T | undefined) =>
  value === undefined || options.includes(value) ? options : [value, ...options];

/** What every `TextField` takes. A space keeps the live region in the page while there is no error. */
const frame = <T,>({ label, error, isRequired, isDisabled }: ValidatedField<T>) => ({
  label,
  required: isRequired,
  disabled: isDisabled,
  error: !!error,
  helperText: error ?? " ",
});

export function TextInput<T extends string | number>({ of, label }: Props<T>) {
  const field = useValidatedField(of, { label });
  const htmlInput = { ...field.inputProps, "aria-describedby": field.errorProps.id };
  return <TextField {...frame(field)} id={htmlInput.id} slotProps={{ htmlInput, formHelperText: field.errorProps }} />;
}

export function SelectInput<T extends string>({ of, label, options }: Choices<T>) {
  const field = useValidatedField(of, { label });
  const { ref, id, name, value, onChange, onBlur } = field.inputProps;
  const select = { readOnly: field.isReadOnly, "aria-describedby": field.errorProps.id };
  return (
    <TextField
      select
      {...frame(field)}
      {...{ id, name, value, onChange, onBlur }}
      inputRef={ref}
      slotProps={{ select, formHelperText: field.errorProps }}
    >
      {offered(options, field.value).map((option) => (
        <MenuItem key={option} value={option}>
          {option}
        </MenuItem>
      ))}
    </TextField>
  );
}

export function AutocompleteInput<T extends string>({ of, label, options }: Choices<T>) {
  const field = useValidatedField(of, { label });
  // Text that is no option yet blocks a submit, which would otherwise send the option chosen before.
  function type(text: string) {
    const option = options.find((own) => own === text);
    if (option || !text) field.setValue(option);
    else field.setIncomplete(text);
  }
  return (
    <Autocomplete
      options={offered(options, field.value)}
      value={field.value ?? null}
      onChange={(_, option) => field.setValue(option)}
      inputValue={field.text}
      onInputChange={(_, text, reason) => reason === "input" && type(text)}
      onBlur={field.touch}
      readOnly={field.isReadOnly}
      disabled={field.isDisabled}
      renderInput={(params) => (
        <TextField
          {...params}
          {...frame(field)}
          inputRef={field.focusRef}
          slotProps={{ ...params.slotProps, formHelperText: { "aria-live": "polite" } }}
        />
      )}
    />
  );
}

export function CheckboxInput({ of, label }: Props<boolean>) {
  const field = useValidatedField(of, { label });
  const { checked = false, onChange, ...input } = field.inputProps;
  return (
    <FormControl error={!!field.error} disabled={field.isDisabled}>
      <FormControlLabel label={label} control={<Checkbox {...{ checked, onChange }} slotProps={{ input }} />} />
      <FormHelperText {...field.errorProps}>{field.error ?? " "}</FormHelperText>
    </FormControl>
  );
}
