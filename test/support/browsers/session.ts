import { type ChildProcess, spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { setTimeout } from "node:timers/promises";

/** A browser under WebDriver's control. */
export interface Session {
  navigate(url: string): Promise<unknown>;
  /** Runs a function's body in the page, and waits for a promise that it returns. */
  execute(script: string, args: unknown[]): Promise<unknown>;
  /** Sends real input, as in https://w3c.github.io/webdriver/#actions. */
  perform(actions: object[]): Promise<unknown>;
  close(): Promise<void>;
}

/** The program that the environment variable `setting` names, else the first of these on `PATH`. */
export function findProgram(setting: string, names: string[]): string {
  const folders = (process.env.PATH ?? "").split(delimiter);
  const onPath = names.flatMap((name) => folders.map((folder) => join(folder, name)));
  const found = process.env[setting] || onPath.find((file) => existsSync(file));
  if (!found) throw new Error(`${names[0]} is not on PATH. Install it, or set ${setting} to its full path.`);
  return found;
}

/** Starts a program that ends with this process at the latest. */
export function start(file: string, args: string[], env: object = {}): ChildProcess {
  const child = spawn(file, args, { env: { ...process.env, ...env }, stdio: ["ignore", "pipe", "ignore"] });
  child.stdout.resume();
  const end = () => child.kill();
  process.once("exit", end);
  return child.once("exit", () => process.off("exit", end));
}

export async function stop(child: ChildProcess): Promise<void> {
  if (child.exitCode === null && child.kill()) await once(child, "exit");
}

/** Tries to reach a program until it has started. */
export async function reach<Result>(child: ChildProcess, attempt: () => Promise<Result>): Promise<Result> {
  for (const deadline = Date.now() + 120_000; ; await setTimeout(200)) {
    try {
      return await attempt();
    } catch (cause) {
      if (child.exitCode !== null || Date.now() > deadline)
        throw new Error(`${child.spawnfile} did not start.`, { cause });
    }
  }
}
