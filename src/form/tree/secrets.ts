import type { Field, Tree } from "./field.js";
import { walk } from "./walk.js";

const textsOf = ({ input, text }: Field): string[] =>
  [text, input].filter((own): own is string => typeof own === "string" && !!own.trim());

/** What stands in the fields that only their control, a password input, says are secret. */
export const controlSecrets = ({ secrets = new Set() }: Tree): string[] => [...secrets].flatMap(textsOf);

/** What stands in the fields whose schema says that they are secret. */
export function schemaSecrets(tree: Tree): string[] {
  const secrets: string[] = [];
  walk(tree.root, (field) => {
    if (field.schema.isSecret) secrets.push(...textsOf(field));
  });
  return secrets;
}
