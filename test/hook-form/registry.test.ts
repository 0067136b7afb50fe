import { readFileSync } from "node:fs";
import { format } from "prettier";
import { expect, test } from "vitest";
import { fromRoot } from "../support/vite-plugins.js";

// The shadcn CLI takes a file's text only from the item itself. Run this with `-u` after a change to form.tsx.
test("the registry item holds form.tsx as it is", async () => {
  const item = {
    $schema: "https://ui.shadcn.com/schema/registry-item.json",
    name: "form",
    type: "registry:ui",
    title: "Form",
    description: "Form, FormField and their parts, on Fieldproof.",
    dependencies: ["radix-ui"],
    files: [{ path: "ui/form.tsx", type: "registry:ui", content: readFileSync(fromRoot("shadcn/form.tsx"), "utf8") }],
  };
  const text = await format(JSON.stringify(item, null, 2), { parser: "json", printWidth: 120 });
  await expect(text).toMatchFileSnapshot(fromRoot("shadcn/form.json"));
});
