import { readFileSync } from "node:fs";
import { format } from "prettier";
import { expect, test } from "vitest";
import { fromRoot } from "../support/vite-plugins.js";

// The shadcn CLI takes a file's text only from the item itself. Run this with `-u` after a change to auto-form.tsx.
test("the registry item holds auto-form.tsx as it is, and asks for the components that it imports", async () => {
  const content = readFileSync(fromRoot("shadcn/auto-form.tsx"), "utf8");
  const item = {
    $schema: "https://ui.shadcn.com/schema/registry-item.json",
    name: "auto-form",
    type: "registry:ui",
    title: "AutoForm",
    description: "A form from any schema, on Fieldproof.",
    registryDependencies: Array.from(content.matchAll(/"@\/components\/ui\/(.+)"/g), ([, name]) => name),
    files: [{ path: "ui/auto-form.tsx", type: "registry:ui", content }],
  };
  const text = await format(JSON.stringify(item, null, 2), { parser: "json", printWidth: 120 });
  await expect(text).toMatchFileSnapshot(fromRoot("shadcn/auto-form.json"));
});
