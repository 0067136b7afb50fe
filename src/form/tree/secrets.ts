import type { Field, Tree } from "./field.js";
import { propertyOf } from "./structure.js";
import { childrenOf } from "./walk.js";

const textsOf = ({ input, text }: Field): string[] =>
  [text, input].filter((own): own is string => typeof own === "string" && !!own.trim());

/** What stands in the fields that only their control, a password input, says are secret. */
export const controlSecrets = ({ secrets = new Set() }: Tree): string[] => [...secrets].flatMap(textsOf);

/** The secrets that a form's schema marks, and all secrets among the values that it has `sent`. */
export function schemaSecrets(tree: Tree, sent: unknown): string[] {
  const secrets: string[] = [];
  const visit = (field: Field, own: unknown): void => {
    const { schema, list, input, text } = field;
    const isSecret = schema.isSecret || tree.secrets?.has(field);
    for (const value of [text, input, own]) {
      for (const found of schema.findSecrets?.(value) ?? []) secrets.push(found);
      if (isSecret) for (const item of [value].flat()) if (typeof item === "string" && item.trim()) secrets.push(item);
    }
    const hasMoved = list && list.changedAt > tree.sentAt!;
    const places = new Map((hasMoved ? list.sentRows : field.rows)?.map((row, index) => [row, `${index}`]));
    for (const child of new Set([...childrenOf(field), ...places.keys()])) {
      visit(child, propertyOf(own, (!schema.key && places.get(child)) || child.name));
    }
  };
  visit(tree.root, sent);
  return secrets;
}
