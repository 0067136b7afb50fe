import { once } from "node:events";
import { freePort } from "../free-port.ts";
import { findProgram, reach, type Session, start, stop } from "./session.ts";

/** Starts WebKitGTK's browser through its driver, on a display of its own, since it cannot run headless. */
export async function openWebKit(): Promise<Session> {
  const program = findProgram("WEBKIT_DRIVER", ["WebKitWebDriver"]);
  const display = start(findProgram("XVFB", ["Xvfb"]), [
    "-displayfd",
    "1",
    "-nolisten",
    "tcp",
    "-screen",
    "0",
    "1400x1100x24",
  ]);
  const [number] = (await once(display.stdout!, "data")) as [Buffer];
  const port = await freePort();
  const driver = start(program, ["--host=127.0.0.1", `--port=${port}`], {
    DISPLAY: `:${number.toString().trim()}`,
    GDK_BACKEND: "x11",
    // There is no GPU, and emulating one is slower than doing without.
    WEBKIT_DISABLE_COMPOSITING_MODE: "1",
    WEBKIT_SKIA_ENABLE_CPU_RENDERING: "1",
    NO_AT_BRIDGE: "1",
  });

  async function send(method: string, path: string, body?: object): Promise<unknown> {
    const response = await fetch(`http://127.0.0.1:${port}/${path}`, {
      method,
      body: body ? JSON.stringify(body) : null,
    });
    const { value } = (await response.json()) as { value: { error: string; message: string } };
    if (!response.ok) throw new Error(value.message || value.error);
    return value;
  }

  await reach(driver, () => send("GET", "status"));
  const { sessionId } = (await send("POST", "session", { capabilities: {} })) as { sessionId: string };
  const session = `session/${sessionId}`;
  return {
    navigate: (url) => send("POST", `${session}/url`, { url }),
    execute: (script, args) => send("POST", `${session}/execute/sync`, { script, args }),
    perform: (actions) => send("POST", `${session}/actions`, { actions }),
    async close() {
      try {
        await send("DELETE", session);
      } finally {
        await stop(driver);
        await stop(display);
      }
    },
  };
}
