import type { ComponentProps } from "react";

// Stands in for the file of this name in a shadcn app.
export const Input = (props: ComponentProps<"input">) => <input {...props} />;
