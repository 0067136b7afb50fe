import type { ComponentProps } from "react";

type Props = ComponentProps<"button"> & { variant?: "default" | "outline"; size?: "default" | "sm" };

// Stands in for the file of this name in a shadcn app.
export const Button = ({ variant, size, ...props }: Props) => (
  <button data-variant={variant} data-size={size} {...props} />
);
