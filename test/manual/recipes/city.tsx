import { Autocomplete, TextField } from "@mui/material";
import { useValidatedField, type FieldRef } from "fieldproof/react";

export function City({ of, cities }: { of: FieldRef<string>; cities: string[] }) {
  const field = useValidatedField(of);
  const type = (text: string) => (!text || cities.includes(text) ? field.setText(text) : field.setIncomplete(text));
  return (
    <Autocomplete
      options={cities}
      value={field.value ?? null}
      onChange={(_, city) => field.setValue(city)}
      inputValue={field.text}
      onInputChange={(_, text, reason) => reason === "input" && type(text)}
      onBlur={field.touch}
      renderInput={(params) => (
        <TextField
          {...params}
          label={field.label}
          inputRef={field.focusRef}
          error={!!field.error}
          helperText={field.error ?? " "}
          slotProps={{ ...params.slotProps, formHelperText: { "aria-live": "polite" } }}
        />
      )}
    />
  );
}
