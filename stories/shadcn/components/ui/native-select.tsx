import type { ComponentProps } from "react";

// Stands in for the file of this name in a shadcn app.
export const NativeSelect = (props: Omit<ComponentProps<"select">, "size">) => <select {...props} />;

export const NativeSelectOption = (props: ComponentProps<"option">) => <option {...props} />;
