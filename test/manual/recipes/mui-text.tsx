import { TextField } from "@mui/material";
import { useValidatedField, type FieldRef } from "fieldproof/react";

export function TextInput<T extends string | number>({ of }: { of: FieldRef<T> }) {
  const { label, error, inputProps, errorProps } = useValidatedField(of);
  const slotProps = { htmlInput: { ...inputProps, "aria-describedby": errorProps.id }, formHelperText: errorProps };
  return <TextField id={inputProps.id} label={label} error={!!error} helperText={error ?? " "} slotProps={slotProps} />;
}
