import { spawn } from "node:child_process";
import { cpSync, mkdirSync, mkdtempSync, realpathSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { fromRoot } from "./vite-plugins.js";

/** A temporary folder outside the checkout, in which to run commands. */
export class Scratch {
  readonly path: string;

  constructor(parent = tmpdir()) {
    this.path = realpathSync(mkdtempSync(join(parent, "fieldproof-")));
  }

  /** Copies files or folders of the repository to the same place in here. */
  copy(...paths: string[]): this {
    for (const path of paths) cpSync(fromRoot(path), join(this.path, path), { recursive: true });
    return this;
  }

  write(path: string, text: string): this {
    mkdirSync(dirname(join(this.path, path)), { recursive: true });
    writeFileSync(join(this.path, path), text);
    return this;
  }

  /** Lends the repository's installed packages. */
  linkDependencies(): this {
    symlinkSync(fromRoot("node_modules"), join(this.path, "node_modules"), "junction");
    return this;
  }

  /** Runs a command to its end, however that is. `output` is both of its streams. */
  attempt(command: string, ...args: string[]): Promise<{ status: number | null; stdout: string; output: string }> {
    return new Promise((resolve, reject) => {
      const env = { ...process.env, NO_COLOR: "1", FORCE_COLOR: undefined };
      const child = spawn(command, args, { cwd: this.path, env, stdio: ["ignore", "pipe", "pipe"] });
      let stdout = "";
      let stderr = "";
      child.stdout.setEncoding("utf8").on("data", (text: string) => (stdout += text));
      child.stderr.setEncoding("utf8").on("data", (text: string) => (stderr += text));
      child.on("error", reject).on("close", (status) => resolve({ status, stdout, output: stdout + stderr }));
    });
  }

  /** Gives what a command printed, and throws if it failed. */
  async run(command: string, ...args: string[]): Promise<string> {
    const { status, stdout, output } = await this.attempt(command, ...args);
    if (status !== 0) throw new Error(`${command} ${args.join(" ")} exited with ${status}:\n${output}`);
    return stdout.trim();
  }

  remove(): void {
    rmSync(this.path, { recursive: true, force: true });
  }
}

/** The path of an installed command-line tool. */
export const tool = (name: string): string => fromRoot(`node_modules/.bin/${name}`);
