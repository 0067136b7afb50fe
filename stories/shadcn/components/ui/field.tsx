import type { ComponentProps } from "react";

// These stand in for the `Field` parts of a shadcn app. They take the same props, and know nothing of any form.

export const Field = (props: ComponentProps<"div">) => <div role="group" className="field" {...props} />;

export const FieldLabel = (props: ComponentProps<"label">) => <label {...props} />;

export const FieldDescription = (props: ComponentProps<"p">) => <p className="hint" {...props} />;

export function FieldError({ errors }: { errors: ({ message?: string } | undefined)[] }) {
  return (
    <p role="alert" className="error">
      {errors[0]?.message}
    </p>
  );
}
