import { execFileSync } from "node:child_process";
import { existsSync } from "node:fs";
import { join } from "node:path";
import type { TestProject } from "vitest/node";
import { Scratch } from "../support/scratch.js";
import { fromRoot } from "../support/vite-plugins.js";

declare module "vitest" {
  interface ProvidedContext {
    /** A git repository with the checkout's files, and the tarball that was packed from it. */
    packed: { repository: string; tarball: string };
  }
}

/** Packs once for all test files. Packing builds, so it happens in a copy and leaves the checkout's dist alone. */
export async function setup(project: TestProject): Promise<() => void> {
  const listing = execFileSync("git", ["ls-files", "-z", "--cached", "--others", "--exclude-standard"], {
    cwd: fromRoot(""),
    encoding: "utf8",
  });
  const source = new Scratch().copy(...listing.split("\0").filter((file) => file && existsSync(fromRoot(file))));
  await source.run("git", "init");
  await source.run("git", "add", ".");
  await source.run("git", "-c", "user.name=Test", "-c", "user.email=test@example.com", "commit", "-m", "Copy");
  const name = (await source.linkDependencies().run("npm", "pack")).split("\n").at(-1)!;
  project.provide("packed", { repository: source.path, tarball: join(source.path, name) });
  return () => source.remove();
}
