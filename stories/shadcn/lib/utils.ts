/** Stands in for the `cn` of a shadcn app, which also merges Tailwind's classes. */
export const cn = (...classes: (string | false | undefined)[]): string => classes.filter(Boolean).join(" ");
