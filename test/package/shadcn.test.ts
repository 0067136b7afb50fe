import { readFileSync } from "node:fs";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { join } from "node:path";
import { expect, onTestFinished, test, vi } from "vitest";
import { Scratch } from "../support/scratch.js";
import { fromRoot } from "../support/vite-plugins.js";

const components = {
  style: "new-york",
  rsc: true,
  tsx: true,
  tailwind: { config: "", css: "src/app.css", baseColor: "", cssVariables: true },
  aliases: { components: "~/parts", ui: "~/parts/ui", utils: "~/helpers/cn" },
};

test("the shadcn CLI installs form.tsx from the local file, in the place of the old one", async () => {
  const app = new Scratch().copy("shadcn");
  // Stands in for shadcn's own registry, which the item must not need.
  const registry = createServer((_, response) => response.writeHead(404).end());
  await new Promise<void>((resolve) => registry.listen(0, "127.0.0.1", resolve));
  vi.stubEnv("REGISTRY_URL", `http://127.0.0.1:${(registry.address() as AddressInfo).port}/r`);
  onTestFinished(() => {
    vi.unstubAllEnvs();
    registry.close();
    app.remove();
  });
  app.write("package.json", JSON.stringify({ private: true }));
  await app.run("npm", "install", "--no-audit", "--no-fund", "shadcn@4.24.1");
  const { dependencies } = JSON.parse(readFileSync(join(app.path, "package.json"), "utf8"));
  app
    .write("package.json", JSON.stringify({ private: true, dependencies: { ...dependencies, "radix-ui": "^1.4.0" } }))
    .write("components.json", JSON.stringify(components))
    .write("tsconfig.json", JSON.stringify({ compilerOptions: { baseUrl: ".", paths: { "~/*": ["./src/*"] } } }))
    .write("src/app.css", '@import "tailwindcss";\n')
    .write("src/parts/ui/form.tsx", "export {};\n");

  await app.run(join(app.path, "node_modules/.bin/shadcn"), "add", "./shadcn/form.json", "--overwrite", "--yes");

  const source = readFileSync(fromRoot("shadcn/form.tsx"), "utf8");
  expect(readFileSync(join(app.path, "src/parts/ui/form.tsx"), "utf8")).toBe(
    source.replace("@/lib/utils", "~/helpers/cn"),
  );
});
