import type { ComponentProps } from "react";

// Stands in for the file of this name in a shadcn app.
export const Label = (props: ComponentProps<"label">) => <label data-slot="label" {...props} />;
